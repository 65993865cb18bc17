"""A whole diff, as the data that its JSON holds."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from bidtrace.reports.diff.causes import causes, days_with_new_rules
from bidtrace.reports.diff.results import Comparison, Rows
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision

Diff = dict[str, Any]


def diff_revisions(home: Home, old: Revision, new: Revision) -> Diff:
    comparison = Comparison(home, old, new)
    diff = _diff(comparison, old, new)
    days = list(map(str, diff["days"]["restated"]))
    held_before, held_after = (
        {file.sha256: file.name for file in revision.files if file.retracted_in is None}
        for revision in (old, new)
    )
    return diff | {
        "causes": _with_bases(causes(home, old, new, days), comparison, new),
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
    return _diff(Comparison(home, old, new), old, new)


def _with_bases(found: Rows, comparison: Comparison, new: Revision) -> Rows:
    """Adds the revision that loaded each cause, and the bases whose levels it can have moved.

    Those are the bases that differ on its days; a later version reaches `corrected` alone.
    """
    loaded_in = {file.sha256: file.revision for file in new.files}
    moved = comparison.level_bases()
    for cause in found:
        bases = {basis for day in cause["days"] for basis in moved.get(day, ())}
        if cause["change"] == "corrected":
            bases -= {"as_run", "fuel_test"}
        cause["loaded_in"] = loaded_in.get(cause["source"]["sha256"])
        cause["bases"] = sorted(bases) if cause["feeds_levels"] else []
    return found


def _diff(comparison: Comparison, old: Revision, new: Revision) -> Diff:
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
