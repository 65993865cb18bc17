"""The input rows, with every version of each."""

from collections import defaultdict
from datetime import date
from fractions import Fraction
from functools import cache, wraps

from tests.second.clock import instant

KEYS = {
    "generators": "generator_id valid_from",
    "parties": "party_id valid_from",
    "bids": "generator_id market hour",
    "schedules": "generator_id market hour",
    "commitment_data": "generator_id valid_from",
    "ancillary_bids": "generator_id market hour product",
    "ancillary_schedules": "generator_id market hour product",
    "ancillary_prices": "location market hour product",
    "dispatch_intervals": "generator_id start",
    "outages": "generator_id start kind",
    "lbmps": "location market hour",
    "constraints": "area market start",
    "area_thresholds": "area market valid_from",
    "impact_studies": "study party_id market hour location product",
    "loads": "zone hour",
    "fuel_prices": "fuel date published_at",
    "fuel_blends": "blend fuel valid_from",
    "fuel_submissions": "generator_id market hour submitted_at",
    "fuel_costs": "generator_id date fuel",
    "cost_data": "generator_id agreed_on",
    "agreed_levels": "generator_id component method agreed_on",
    "new_capacity": "generator_id",
    "tccs": "tcc_id",
    "virtual_bids": "party_id zone hour",
    "lse_loads": "party_id zone hour",
    "determinations": "determination_id",
    "consultations": "party_id market market_day event occurred_on generator_id",
    "verifiable_costs": "generator_id market_day kind component",
    "penalty_history": "party_id market market_day kind",
    "parameters": "name valid_from",
}
_INSTANTS = {"hour", "start", "end", "submitted_at", "published_at"}
_WORDS = {
    "market", "zone", "ptid", "location", "area", "constrained_area", "fuel", "blend", "source",
    "sink", "affiliate_group", "similar_group", "email", "schedule_type", "commitment", "product",
    "kind", "study", "channel", "component", "method", "action", "decided_by", "reason", "event",
    "note", "name",
}  # fmt: skip


class Row:
    """A blank or absent column reads as None."""

    def __init__(self, **columns):
        self.__dict__.update(columns)

    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)

    def __repr__(self):
        return f"Row({vars(self)})"


@cache
def _parsed(column, text):
    if text == "":
        return None
    if column in _WORDS or column.endswith("_id") or text in {"split", "unified", "no"}:
        return text
    if column in _INSTANTS:
        return instant(text)
    if column in {"date", "valid_from", "valid_to"} or column.endswith(("_on", "_day")):
        return date.fromisoformat(text)
    return text == "true" if text in {"true", "false"} else Fraction(text)


class Inputs:
    """Each row has `versions`, the list of all rows that were loaded under its key."""

    def __init__(self, loads):
        self.memory = {}
        self._tables = defaultdict(dict)
        for load in loads:
            for kind, written in load.items():
                rows = [Row(**{c: _parsed(c, text) for c, text in row.items()}) for row in written]
                self._add(kind, rows)

    def _add(self, kind, rows):
        table, columns = self._tables[kind], KEYS[kind].split()
        if kind == "fuel_costs":
            days = {(row.generator_id, row.date) for row in rows}
            for key in [key for key in table if key[:2] in days]:
                del table[key]
        for row in rows:
            key = tuple(getattr(row, column) for column in columns)
            row.versions = table.pop(key).versions if key in table else []
            row.versions.append(row)
            table[key] = row

    def get(self, kind, *key):
        return self._tables[kind].get(key)

    def rows(self, kind, **wanted):
        """The latest version of each row that has these values, in the order loaded."""
        index = (kind, *wanted)
        if index not in self.memory:
            self.memory[index] = defaultdict(list)
            for row in self._tables[kind].values():
                self.memory[index][tuple(getattr(row, c) for c in wanted)].append(row)
        return self.memory[index].get(tuple(wanted.values()), [])

    def in_force(self, kind, day, **wanted):
        begun = [r for r in self.rows(kind, **wanted) if (r.valid_from or date.min) <= day]
        return max(begun, key=lambda row: row.valid_from or date.min, default=None)


def remembered(function):
    """Keeps a function's results with the inputs that are its first argument."""

    @wraps(function)
    def recalled(inputs, *arguments):
        key = (function, *arguments)
        if key not in inputs.memory:
            inputs.memory[key] = function(inputs, *arguments)
        return inputs.memory[key]

    return recalled
