"""Exact arithmetic in which None is an unknown."""

from fractions import Fraction
from math import floor


def cents(value):
    if value is None:
        return None
    rounded = Fraction(floor(abs(value) * 100 + Fraction(1, 2)), 100)
    return rounded if value >= 0 else -rounded


def total(values):
    values = list(values)
    return None if None in values else sum(values, Fraction())


def times(quantity, price):
    """No quantity is worth nothing at any price, and so is any quantity at no price."""
    if 0 in (quantity, price):
        return Fraction()
    return None if quantity is None or price is None else quantity * price


def mean(values):
    values = list(values)
    return Fraction(sum(values), len(values))


def median(values):
    ordered = sorted(values)
    return mean(ordered[(len(ordered) - 1) // 2 : len(ordered) // 2 + 1])


def any_of(truths):
    truths = list(truths)
    return True if True in truths else None if None in truths else False


def all_of(truths):
    truths = list(truths)
    return False if False in truths else None if None in truths else True


def decided(at_least, at_most):
    """The result, if both ends of what it could be agree."""
    return at_least if at_least == at_most else None
