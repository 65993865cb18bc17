"""What a stage may read for a day, and a fingerprint of it."""

import hashlib
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from datetime import date
from functools import cached_property
from itertools import chain

from bidtrace.project.catalog import EARLIER, Catalog
from bidtrace.project.rulebook import Override, Parameter, values_on
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.revision import REGISTER, Revision

# A mistyped year must not put centuries of days in view.
_EARLIEST_START = date(1990, 1, 1)


class Windows:
    """The revision's inputs must not change while this is in use; its results may."""

    def __init__(self, home: Home, revision: Revision, catalog: Catalog) -> None:
        self.home = home
        self.revision = revision
        self.catalog = catalog
        self._stored = {kind: revision.stored_days(kind) for kind in revision.inputs}
        self._input_days = {kind: list(days) for kind, days in self._stored.items()}
        self._rules: dict[int, dict[str, str]] = {}
        self._firsts: dict[tuple[Stage, date], dict[str, date]] = {}
        self._reads = {
            stage.name: [
                name
                for name in catalog.reads(stage.name)
                if catalog.nodes[name].kind not in {"seed", "run"} or name.startswith(EARLIER)
            ]
            for stage in catalog.stages
        }

    def first_days(self, stage: Stage, day: date) -> Mapping[str, date]:
        """The earliest day read from each table that the stage takes from the store."""
        if (stage, day) not in self._firsts:
            self._firsts[stage, day] = self._first_days(stage, day)
        return self._firsts[stage, day]

    def _first_days(self, stage: Stage, day: date) -> dict[str, date]:
        first = dict.fromkeys(self._reads[stage.name], day)
        rules = self._rules_on(day) if stage.looks_back else {}
        for lookback in stage.looks_back:
            start = lookback.first_day(day, rules)
            if lookback.since:
                start = lookback.first_day(self._oldest_start(lookback.since, start, day), rules)
            if not lookback.when or any(self._holds(c, start, day) for c in lookback.when):
                for table in first.keys() & lookback.tables:
                    first[table] = min(first[table], start)
        return first

    def files(self, table: str, first: date, last: date) -> dict[str, str]:
        """The stored file of each day or year in a window. A register is always one file."""
        low, high = first.isoformat(), last.isoformat()
        if self.catalog.nodes[table].kind == "input":
            parts = self.revision.inputs.get(table, {})
            names = [REGISTER] if REGISTER in parts else self._partitions(table, low, high)
            return {name: parts[name].rows for name in names}
        stored = table.removeprefix(EARLIER)
        if low == high and stored == table:
            days = [low]
        else:
            days = sorted(d for d in self.revision.days if low <= d <= high)
        return {
            day: record.tables[stored]
            for day in days
            if (record := self.revision.record_of(stored, day)) and (stored == table or day < high)
        }

    def count(self, table: str, name: str) -> int:
        """The rows in one of the files that `files` names."""
        if self.catalog.nodes[table].kind == "input":
            return self.revision.inputs[table][name].count
        stored = table.removeprefix(EARLIER)
        record = self.revision.record_of(stored, name)
        return record.counts[stored] if record else 0

    def fingerprints(self, stage: Stage, day: date) -> dict[str, str]:
        """A short hash of each table as the stage would read it. Empty windows are left out."""
        prints = {}
        for table, first in self.first_days(stage, day).items():
            if REGISTER in self.revision.inputs.get(table, {}):
                content = self._spans_within(table, first.isoformat(), day.isoformat())
            elif table in self._stored:
                days = self._days_within(table, first.isoformat(), day.isoformat())
                content = [name + self._stored[table][name].hash for name in days]
            else:
                content = [name + file for name, file in self.files(table, first, day).items()]
            if content:
                prints[table] = hashlib.sha256("".join(content).encode()).hexdigest()[:16]
        return prints

    def _days_within(self, kind: str, low: str, high: str) -> list[str]:
        days = self._input_days.get(kind, [])
        return days[bisect_left(days, low) : bisect_right(days, high)]

    def _partitions(self, kind: str, low: str, high: str) -> list[str]:
        return [self._stored[kind][day].partition for day in self._days_within(kind, low, high)]

    def _spans_within(self, kind: str, low: str, high: str) -> list[str]:
        spans = self.revision.inputs[kind][REGISTER].spans
        within = (own for days, own in spans.items() if days[:10] <= high and days[11:] >= low)
        return sorted(chain.from_iterable(within))

    def _oldest_start(self, kind: str, first: date, last: date) -> date:
        """When the oldest row of a register that is in force in a window began, else `last`."""
        part = self.revision.inputs.get(kind, {}).get(REGISTER)
        spans = part.spans if part else {}
        starts = (days[:10] for days in spans if days[11:] >= first.isoformat())
        return max(date.fromisoformat(min([last.isoformat(), *starts])), _EARLIEST_START)

    def _holds(self, condition: str, first: date, last: date) -> bool:
        """Whether 'kind' has rows in the window, or 'kind.column' has values there."""
        kind, _, column = condition.partition(".")
        parts = self.revision.inputs.get(kind, {})
        low, high = first.isoformat(), last.isoformat()
        if REGISTER in parts:
            is_filled = not column or column in parts[REGISTER].filled
            return is_filled and bool(self._spans_within(kind, low, high))
        names = self._partitions(kind, low, high)
        return any(not column or column in parts[name].filled for name in names)

    def _rules_on(self, day: date) -> dict[str, str]:
        edition = bisect_right(self._rule_changes, day)
        if edition not in self._rules:
            self._rules[edition] = values_on(day, self._overrides, self.catalog.rulebook)
        return self._rules[edition]

    @cached_property
    def _rule_changes(self) -> list[date]:
        rows: list[Parameter | Override] = [*self.catalog.rulebook, *self._overrides]
        return sorted({row.valid_from for row in rows if row.valid_from})

    @cached_property
    def _overrides(self) -> list[Override]:
        part = self.revision.inputs.get("parameters", {}).get(REGISTER)
        if part is None:
            return []
        # Imported here because most homes override nothing, and `status` must start fast.
        from bidtrace.store.sql import scan, shared_cursor

        rows = scan([self.home.tables.path(part.rows)], self.catalog.nodes["parameters"].types)
        with shared_cursor() as connection:
            found = connection.sql(f"select name, valid_from, value from ({rows})").fetchall()
        return [Override(*row) for row in found]
