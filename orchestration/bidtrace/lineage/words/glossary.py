"""A catalog's labels and units. Rules that were stored with none are shown by their names."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from bidtrace.lineage.words.wording import plain_name, unit_of

BOOKKEEPING, NAME = "bookkeeping", "name"
UNITLESS = {BOOKKEEPING, NAME, "number", "yes or no", "text", "time"}
_NUMBERED = re.compile(r"(.*_)(\d+)")
_VERB = re.compile(r"\b(is|are|was|may|would)\b")


class Entry(NamedTuple):
    """`formula` replaces one that nobody would recognise, and calls each operand `parts`.

    `section` replaces those of its model.
    """

    label: str
    unit: str
    formula: str = ""
    parts: str = ""
    section: str = ""

    @property
    def shown_unit(self) -> str:
        return "" if self.unit in UNITLESS else self.unit


class Glossary:
    def __init__(self, words: Mapping[str, Any]) -> None:
        self._words = words
        self._columns: Mapping[str, Mapping[str, str]] = words.get("columns", {})

    def __bool__(self) -> bool:
        return bool(self._columns)

    def find(self, key: str) -> Entry | None:
        """`key` is `column`, `model.column` or `model/step.column`."""
        if key in self._columns:
            return Entry(**self._columns[key])
        numbered = _NUMBERED.fullmatch(key)
        if numbered and (found := self.find(f"{numbered[1]}N")):
            return found._replace(label=found.label.replace("N", numbered[2]))
        return None

    def entry(self, table: str, column: str) -> Entry:
        found = self.find(f"{table}.{column}") or self.find(column)
        return found or Entry(plain_name(column), unit_of(table, column))

    def table(self, name: str) -> str:
        return str(self._words.get("tables", {}).get(name) or plain_name(name))

    def value(self, column: str, text: str) -> str:
        """Only the values of a listed column are words. The rest are names, and stay as given."""
        known = self._words.get("values", {}).get(column)
        return text if known is None else known.get(text) or text.replace("_", " ")

    def side(self, model: str, alias: str) -> str:
        return str(self._words.get("sides", {}).get(model, {}).get(alias) or plain_name(alias))


def denied(statement: str) -> str:
    if _VERB.search(statement):
        return _VERB.sub(r"\1 not", statement, count=1)
    return f"it is not so that {statement}"
