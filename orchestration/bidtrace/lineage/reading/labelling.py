"""Finds the glossary's entry for each column of each step. A copy keeps that of its original."""

import re

from bidtrace.lineage.steps import Step
from bidtrace.lineage.words.glossary import Entry, Glossary

_PART_OF_A_STEP = re.compile(r"[#+<].*")


class Labels:
    """Steps are added in order. Each keeps the keys of its entries that are not a bare name."""

    def __init__(self, glossary: Glossary) -> None:
        self.glossary = glossary
        self._keys: dict[str, dict[str, str]] = {}

    def entry(self, relation: str, column: str) -> Entry | None:
        return self.glossary.find(self._key(relation, column))

    def add(self, step: Step) -> None:
        keys = {column: self._chosen(step, column) for column in step.columns if self.glossary}
        step.entries.update({column: key for column, key in keys.items() if key != column})
        self._keys[step.name] = step.entries

    def _key(self, relation: str, column: str) -> str:
        if relation in self._keys:
            return self._keys[relation].get(column, column)
        return own if self.glossary.find(own := f"{relation}.{column}") else column

    def _chosen(self, step: Step, column: str) -> str:
        if self.glossary.find(own := f"{_PART_OF_A_STEP.sub('', step.name)}.{column}"):
            return own
        term = step.columns[column]
        parts = term.args if step.kind in {"union", "distinct"} else [term]
        if all(part.kind == "column" and part.name == column for part in parts):
            keys = {self._key(step.source(part.alias).relation, column) for part in parts}
            if len(keys) == 1:
                return keys.pop()
        return own if self.glossary.find(own := f"{step.model}.{column}") else column
