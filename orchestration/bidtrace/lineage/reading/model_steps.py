"""The steps of every model of a catalog. Parsing is done once for each version of the rules."""

import hashlib
import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from bidtrace.lineage.caching import cached_json
from bidtrace.lineage.steps import Step, Term, step_from_json, to_json
from bidtrace.lineage.words.glossary import Entry, Glossary
from bidtrace.project.catalog import Catalog, Node

RULEBOOK = "rulebook"
# Ends the name of a step that is run again with other conditions.
_VARIANT = re.compile(r"[!?]\d+$")


class Plan:
    def __init__(self, name: str, catalog: Catalog, stored: dict[str, Any]) -> None:
        self.name = name
        self.catalog = catalog
        self.glossary = Glossary(catalog.words)
        self._stored = stored
        self._entries: dict[tuple[str, str], Entry] = {}
        self._steps: dict[str, Step] = {}
        self._plain: dict[tuple[str, str], bool] = {}

    def has_step(self, name: str) -> bool:
        return name in self._stored

    def step(self, name: str) -> Step:
        if name not in self._steps:
            self._steps[name] = step_from_json(self._stored[name])
        return self._steps[name]

    def entry(self, relation: str, column: str) -> Entry:
        """A column's label and unit."""
        if (relation, column) not in self._entries:
            step = self._stored.get(_VARIANT.sub("", relation))
            found = step and self.glossary.find(step.get("entries", {}).get(column, column))
            table = step["model"] if step else relation
            self._entries[relation, column] = found or self.glossary.entry(table, column)
        return self._entries[relation, column]

    def sources(self, name: str) -> list[str]:
        return [source["relation"] for source in self._stored[name].get("sources", ())]

    def emptied_by(self, name: str) -> list[list[str]]:
        """Groups of a step's sources. If all of one group have no rows, the step has none."""
        step = self._stored[name]
        if step["kind"] in {"union", "distinct"}:
            return [self.sources(name)]
        if step["kind"] == "group" and all(t["kind"] != "column" for t in step["columns"].values()):
            return []
        return [[s["relation"]] for s in step.get("sources", ()) if "left" not in s["join"]]

    def steps_of(self, model: str) -> list[str]:
        return [name for name, step in self._stored.items() if step["model"] == model]

    def node(self, relation: str) -> Node:
        """The model, seed or input that a relation is, or is a step of."""
        model = self._stored[relation]["model"] if relation in self._stored else relation
        return self.catalog.nodes[model]

    def columns(self, relation: str) -> list[str]:
        stored = self._stored.get(relation)
        return list(stored.get("columns", ()) if stored else self.catalog.nodes[relation].types)

    def is_opaque(self, relation: str) -> bool:
        """A trace ends at a parameter, and at the calendar."""
        return relation == RULEBOOK or bool(self.node(relation).meta.get("scaffold"))

    def is_plain(self, relation: str, column: str) -> bool:
        """Whether a column only copies what the rows behind its own row hold, such as a name."""
        if (relation, column) not in self._plain:
            if relation == RULEBOOK:
                is_plain = column == "market_day"
            elif self.is_opaque(relation) or not self.has_step(relation):
                is_plain = True
            else:
                step = self.step(relation)
                term = step.columns[column]
                parts = term.args if step.kind in {"union", "distinct"} else [term]
                is_plain = all(self.is_copy(step, part) for part in parts)
            self._plain[relation, column] = is_plain
        return self._plain[relation, column]

    def is_copy(self, step: Step, term: Term, matched: str = "") -> bool:
        """`matched` is an optional source that is known to have a row."""
        if term.kind != "column":
            return term.kind == "constant"
        source = step.source(term.alias)
        is_there = not source.is_optional or source.alias == matched
        return is_there and self.is_plain(source.relation, term.name)


_plans: dict[str, Plan] = {}


def plan_of(catalog: Catalog, cache_folder: Path | None = None) -> Plan:
    texts = [(node.name, node.sql, list(node.types)) for node in catalog.nodes.values()]
    words = [catalog.words.get(part) for part in ("columns", "tables", "values", "sides")]
    key = json.dumps([lineage_version(), catalog.rules_version, texts, words], sort_keys=True)
    name = hashlib.sha256(key.encode()).hexdigest()
    if name not in _plans:
        folder = cache_folder / "lineage" if cache_folder else None
        _plans[name] = Plan(name, catalog, cached_json(folder, name, lambda: _parse(catalog)))
    return _plans[name]


@cache
def lineage_version() -> str:
    sources = sorted(Path(__file__).parents[1].rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


def _parse(catalog: Catalog) -> Any:
    from bidtrace.lineage.reading.cutting import plan_model
    from bidtrace.lineage.reading.labelling import Labels

    schemas = {node.name: list(node.types) for node in catalog.nodes.values() if node.types}
    steps: dict[str, Step] = {}
    labels = Labels(Glossary(catalog.words))
    for node in catalog.nodes.values():
        if node.sql:
            steps |= {step.name: step for step in plan_model(node.name, node.sql, schemas, labels)}
            schemas[node.name] = list(steps[node.name].columns)
    return json.loads(json.dumps(steps, default=to_json))
