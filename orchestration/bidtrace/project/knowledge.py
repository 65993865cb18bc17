"""From when a row that feeds reference levels was known. macros/knowledge.sql is the rule."""

from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from typing import Any

from bidtrace.market_time import NEW_YORK
from bidtrace.project.actions import actions
from bidtrace.project.inputs import InputKind


def feeds_levels(kind: InputKind, row: Mapping[str, Any]) -> bool:
    if kind.name == "determinations":
        return actions()[row["action"]].feeds_levels
    return kind.keeps_versions


def known_from(kind: InputKind, row: Mapping[str, Any]) -> datetime | None:
    """In New York time. None for a row that states no time, and so counts as known in time."""
    stated: date | None = row[kind.known_at] if kind.known_at else None
    if stated is None:
        return None
    if isinstance(stated, datetime):
        return stated.astimezone(NEW_YORK)
    return datetime.combine(stated + timedelta(days=1), time(), NEW_YORK)
