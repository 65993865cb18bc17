"""Scales for the wide charts of a generator's page."""

from collections.abc import Iterable

from bidtrace.reports.charts import Number, Scale, staircase

__all__ = ["Scale", "across", "staircase", "upwards"]

WIDTH, HEIGHT = 1100, 300


def across(values: Iterable[Number]) -> Scale:
    return Scale.over(values, 60, WIDTH - 30)


def upwards(values: Iterable[Number]) -> Scale:
    return Scale.over(values, HEIGHT - 28, 12)
