"""A whole diff, as the data that its JSON holds."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from bidtrace.reports.diff.causes import causes, days_with_new_rules
from bidtrace.reports.diff.results import Comparison
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision

Diff = dict[str, Any]


def diff_revisions(home: Home, old: Revision, new: Revision) -> Diff:
    diff = diff_results(home, old, new)
    days = list(map(str, diff["days"]["restated"]))
    held_before, held_after = (
        {file.sha256: file.name for file in revision.files if file.retracted_in is None}
        for revision in (old, new)
    )
    return diff | {
        "causes": causes(home, old, new, days),
        "days_with_new_rules": _dates(days_with_new_rules(old, new)),
        "files": [
            {
                "file": name,
                "sha256": sha256,
                "change": "loaded" if sha256 in held_after else "retracted",
            }
            for sha256, name in (held_before | held_after).items()
            if (sha256 in held_before) != (sha256 in held_after)
        ],
    }


def diff_results(home: Home, old: Revision, new: Revision) -> Diff:
    comparison = Comparison(home, old, new)
    touched = {day for days in comparison.tables.values() for day in days}
    return {
        "old": old.number,
        "new": new.number,
        "days": {
            "restated": _dates(touched & old.days.keys() & new.days.keys()),
            "added": _dates(new.days.keys() - old.days.keys()),
            "removed": _dates(old.days.keys() - new.days.keys()),
        },
        "tables": {table: _dates(days) for table, days in comparison.tables.items()},
        "failed_flags": comparison.failed_flags(),
        "parties": comparison.parties(),
        "unknown_settlements": comparison.unknown_settlements(),
        "penalties": comparison.penalties(),
        "bids": comparison.bids(),
    }


def _dates(days: Iterable[str]) -> list[date]:
    return sorted(map(date.fromisoformat, days))
