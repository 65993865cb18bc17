"""Fills in a sentence. `{fact.column}` is a figure, and `{fact|hours}` says when it held."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any

from bidtrace.lineage.keys import key_text
from bidtrace.lineage.words.glossary import Glossary
from bidtrace.lineage.words.wording import IN_COMPONENT_UNIT, is_quantity
from bidtrace.market_time import NEW_YORK
from bidtrace.reports.cases.facts import Fact, Facts, Row

_PLACEHOLDER = re.compile(r"\{(\?)?(\w+)(?:\.(\w+))?(?:\|(\w+))?\}")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_LISTED = 4
_HOUR = timedelta(hours=1)


@dataclass(frozen=True)
class Span:
    """Words, or a figure of a table. `key` names its row, or what all its rows have in common."""

    text: str
    table: str = ""
    column: str = ""
    key: dict[str, str] = field(default_factory=dict)
    label: str = ""
    line: tuple[str, int] | None = None
    is_figure: bool = False
    is_single: bool = False


Phrase = list[Span]


def text_of(phrase: Phrase) -> str:
    return "".join(span.text for span in phrase)


class Phrases:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.glossary = Glossary(facts.catalog.words)

    def first(self, choices: str | list[str]) -> Phrase | None:
        """The first whose facts all have rows."""
        filled = map(self.fill, [choices] if isinstance(choices, str) else choices)
        return next((phrase for phrase in filled if phrase is not None), None)

    def fill(self, template: str, **own: Fact) -> Phrase | None:
        phrase, end = [], 0
        for found in _PLACEHOLDER.finditer(template):
            is_silent, name, column, manner = found.groups()
            fact = own.get(name) or self.facts[name]
            if not fact.rows or (is_silent and column and not fact.rows[0][column]):
                return None
            phrase.append(Span(template[end : found.start()]))
            phrase += [] if is_silent else [self._span(fact, column or "", manner or "")]
            end = found.end()
        return [span for span in (*phrase, Span(template[end:])) if span.text]

    def _span(self, fact: Fact, column: str, manner: str) -> Span:
        if manner == "hours":
            return Span(hours_words([row["hour"] for row in fact.rows]))
        if manner == "line":
            row = fact.rows[0]
            place = f"{row['source_file']}:{row['source_line']}"
            return Span(place, fact.table, line=(row["source_sha256"], row["source_line"]))
        rows = fact.rows if manner in {"sum", "range", "list", "count"} else fact.rows[:1]
        if manner == "count":
            key = self._key(fact.table, rows)
            return Span(f"{len(rows):,}", fact.table, "", key, "number", is_figure=True)
        values = [_typed(fact.table, row[column]) for row in rows]
        unit = self.unit(fact.table, column, rows[0])

        def written(value: Any) -> str:
            if manner == "percent":
                return f"{(value * 100).normalize():f}%"
            return self.written(column, value, unit)

        first = rows[0]
        is_line = len(rows) == 1 and "source_line" in first
        return Span(
            _SUMMARIES.get(manner, _list)(values, written),
            fact.table,
            column,
            self._key(fact.table, rows),
            ("total " if manner == "sum" else "") + self.glossary.entry(fact.table, column).label,
            (first["source_sha256"], first["source_line"]) if is_line else None,
            is_figure=manner == "figure" or bool(unit) or any(map(is_quantity, values)),
            is_single=len(set(values)) == 1,
        )

    def _key(self, table: str, rows: list[Row]) -> dict[str, str]:
        names = (n for n in ("market_day", *self.facts.catalog.nodes[table].grain) if n in rows[0])
        shared = (name for name in names if all(row[name] == rows[0][name] for row in rows))
        return {name: key_text(rows[0][name]) for name in shared}

    def unit(self, table: str, column: str, row: Row) -> str:
        unit = self.glossary.entry(table, column).shown_unit
        if unit != IN_COMPONENT_UNIT:
            return unit
        if "component" in row:
            seed = (self.facts.catalog.nodes["bid_components"].csv or "").splitlines()
            cells = (line.split(",") for line in seed)
            position = seed[0].split(",").index("unit")
            return next((own[position] for own in cells if own[0] == row["component"]), "")
        return {"energy": "$/MWh", None: "$"}.get(row.get("product"), "$/MW")

    def written(self, column: str, value: Any, unit: str) -> str:
        if value is None:
            return "an unknown amount" if unit else "unknown"
        if is_quantity(value):
            return quantity(value, unit)
        if isinstance(value, datetime):
            return f"{value.astimezone(NEW_YORK):%H:%M}"
        if isinstance(value, date):
            return f"{value.day} {value:%B %Y}"
        return self.glossary.value(column, key_text(value))


def quantity(value: Decimal | float, unit: str) -> str:
    if unit.startswith("$"):
        return f"{'-' * (value < 0)}${abs(value):,.2f}{unit[1:]}"
    return f"{value:,.3f}".rstrip("0").rstrip(".") + (f" {unit}" if unit else "")


def hours_words(hours: list[datetime]) -> str:
    known = sorted(set(hours))
    start, end = (f"{at.astimezone(NEW_YORK):%H:%M}" for at in (known[0], known[-1] + _HOUR))
    end = end.replace("00:00", "24:00")
    if len(known) == 1:
        return f"the hour from {start} to {end}"
    if (known[-1].timestamp() - known[0].timestamp()) / _HOUR.seconds == len(known) - 1:
        return f"the {len(known)} hours from {start} to {end}"
    return f"{len(known)} hours between {start} and {end}"


def _typed(table: str, value: Any) -> Any:
    """Parameters are stored as text."""
    is_number = table == "rulebook" and _NUMBER.fullmatch(value)
    return Decimal(value) if is_number else value


def _sum(values: list[Any], written: Callable[[Any], str]) -> str:
    return written(None if None in values else sum(values))


def _range(values: list[Any], written: Callable[[Any], str]) -> str:
    if None in values:
        return written(None)
    return " to ".join(dict.fromkeys((written(min(values)), written(max(values)))))


def _list(values: list[Any], written: Callable[[Any], str]) -> str:
    texts = list(dict.fromkeys(map(written, values)))
    if len(texts) > _LISTED:
        texts[_LISTED - 1 :] = [f"{len(texts) - _LISTED + 1} more"]
    return " and ".join(filter(None, (", ".join(texts[:-1]), texts[-1])))


_SUMMARIES = {"sum": _sum, "range": _range}
