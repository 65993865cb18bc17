"""Which days are due to be assessed, and why. Nothing here starts dbt."""

from dataclasses import dataclass
from datetime import date

from bidtrace.market_time import days_between
from bidtrace.project.files import market_model_version, rules_version
from bidtrace.project.stages import Stage, stages
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision, StageRecord
from bidtrace.store.windows import Windows

CODE = "the rules or the market model"


@dataclass(frozen=True)
class Due:
    """`stale` gives, by day and stage, what has changed since it was read."""

    new: list[date]
    stale: dict[date, dict[str, list[str]]]

    @property
    def days(self) -> list[date]:
        return sorted({*self.new, *self.stale})


def code_version(stage: Stage) -> str:
    return rules_version()[:16] + ("" if stage.is_dbt else market_model_version()[:16])


def changes(record: StageRecord, windows: Windows, stage: Stage, day: date) -> list[str]:
    if record.code != code_version(stage):
        return [CODE]
    now = windows.fingerprints(stage, day)
    return sorted(t for t in now.keys() | record.reads.keys() if now.get(t) != record.reads.get(t))


def stale_days(home: Home, revision: Revision) -> dict[date, dict[str, list[str]]]:
    windows: dict[str, Windows] = {}
    stale: dict[date, dict[str, list[str]]] = {}
    for day in revision.assessed_days():
        for stage in stages():
            record = revision.days[day.isoformat()].get(stage.name)
            if record is None or record.code != code_version(stage):
                changed = [CODE]
            else:
                if record.catalog not in windows:
                    windows[record.catalog] = Windows(home, revision, home.catalog(record.catalog))
                changed = changes(record, windows[record.catalog], stage, day)
            if changed:
                stale.setdefault(day, {})[stage.name] = changed
    return stale


def due_days(
    home: Home, revision: Revision, first: date | None = None, last: date | None = None
) -> Due:
    """With a range, its days that are stale or unassessed. With none, all that `run` owes."""
    assessed = revision.assessed_days()
    with_bids = revision.input_days("bids")
    stale = stale_days(home, revision)
    if first is None and last is None:
        start = assessed[0] if assessed else date.min
        return Due(sorted({day for day in with_bids if day >= start} - set(assessed)), stale)
    covered = covered_days(revision)
    if not covered:
        return Due([], {})
    first = max(first or (with_bids or covered)[0], covered[0])
    last = min(last or (with_bids or covered)[-1], covered[-1])
    new = sorted(set(days_between(first, last)) - set(assessed))
    return Due(new, {day: why for day, why in stale.items() if first <= day <= last})


def covered_days(revision: Revision) -> list[date]:
    """Days that have market data or results."""
    kinds = ("bids", "schedules", "lbmps", "lse_loads", "transmission_operations")
    loaded = {day for kind in kinds for day in revision.input_days(kind)}
    return sorted(loaded.union(revision.assessed_days()))
