"""The rows that a case cites. Each fact is a few rows of one table, and may build on another."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from bidtrace.lineage.keys import key_text
from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import Connection, identifier, literal, records

SUBJECT, RULES = "case", "rules"
_SUBQUERY = re.compile(r"\(select .+? from (\w+)")
_CITATION = re.compile(r"\{(\w+)\.(\w+)\}")

Row = dict[str, Any]
# SQL for the rows of a table, or None if it is not at hand.
Tables = Callable[[str], str | None]


@dataclass(frozen=True)
class Fact:
    """The first row is the one that a sentence cites."""

    table: str
    rows: list[Row]


class Facts:
    def __init__(
        self,
        specs: Mapping[str, Mapping[str, str]],
        subject: Fact,
        catalog: Catalog,
        tables: Tables,
        connection: Connection,
    ) -> None:
        self.catalog = catalog
        self.day: date = subject.rows[0]["market_day"]
        self._specs, self._tables, self._connection = specs, tables, connection
        self._found = {SUBJECT: subject}

    def __getitem__(self, name: str) -> Fact:
        if name not in self._found:
            self._found[name] = self._rules() if name == RULES else self._read(self._specs[name])
        return self._found[name]

    def _rules(self) -> Fact:
        in_force = self._read({"from": "parameters_in_force"}).rows
        values = {row["name"]: row["value"] for row in in_force}
        return Fact("rulebook", [values | {"market_day": self.day}] if values else [])

    def _read(self, spec: Mapping[str, str]) -> Fact:
        """It has no rows if a table that it reads is absent, or a fact that it cites has none."""
        table = spec["from"]
        query = f"from {identifier(table)} where {spec.get('where', 'true')}"
        if "latest_of" in spec:
            query += f" qualify version = max(version) over (partition by {spec['latest_of']})"
        # The last terms settle ties, so that a report comes out the same each time.
        query += f" order by {spec['order']}, columns(*)" if "order" in spec else " order by all"
        read = {name: self._day_of(name) for name in (table, *_SUBQUERY.findall(query))}
        cited = (self[name].rows for name, _ in _CITATION.findall(query))
        if not (all(read.values()) and all(cited)):
            return Fact(table, [])
        named = ", ".join(f"{identifier(name)} as ({rows})" for name, rows in read.items())
        filled = _CITATION.sub(lambda found: self._literal(*found.groups()), query)
        return Fact(table, records(self._connection.sql(f"with {named} {filled}")))

    def _day_of(self, table: str) -> str | None:
        rows = self._tables(table)
        if rows and self.catalog.nodes[table].kind != "input":
            return f"from ({rows}) where market_day = date '{self.day}'"
        return rows

    def _literal(self, name: str, column: str) -> str:
        value = self[name].rows[0][column]
        return "null" if value is None else literal(key_text(value))
