"""One version of the rules, compiled: every model's SQL, grain and section.

A home stores the catalog of each version that it ran, so an old result is read and
explained by the SQL that made it.
"""

from collections.abc import Container, Iterable
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any

from bidtrace.project.rulebook import RULEBOOK_SEED, Parameter, parse_rulebook
from bidtrace.project.stages import Stage, parse_stage

ASSESSED_DAYS = "assessed_days"
DAYS_IN_VIEW = "days_in_view"
# A source with this prefix holds a result table's rows from earlier assessed days.
EARLIER = "earlier_"


@dataclass(frozen=True)
class Node:
    """A relation that SQL can name as `main.<name>`.

    `kind` is model, seed, input, computed (by the market model) or run (supplied by the engine).
    """

    name: str
    kind: str
    description: str = ""
    stage: str | None = None
    sections: list[str] = field(default_factory=list)
    grain: list[str] = field(default_factory=list)
    parents: list[str] = field(default_factory=list)
    published: bool = False
    path: str | None = None
    sql: str | None = None
    csv: str | None = None
    types: dict[str, str] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)
    meta: dict[str, Any] = field(default_factory=dict)

    @property
    def owner(self) -> str | None:
        """The column of its grain that says whose a row is."""
        return next((name for name in ("generator_id", "party_id") if name in self.grain), None)


@dataclass(frozen=True)
class Catalog:
    """`nodes` is in dependency order. The first release's rules have no `words`."""

    rules_version: str
    nodes: dict[str, Node]
    stage_specs: list[dict[str, Any]]
    words: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def stages(self) -> list[Stage]:
        return [parse_stage(spec) for spec in self.stage_specs]

    def stage(self, name: str) -> Stage:
        return next(stage for stage in self.stages if stage.name == name)

    @property
    def rulebook(self) -> tuple[Parameter, ...]:
        return parse_rulebook(self.nodes[RULEBOOK_SEED.stem].csv or "")

    def published(self) -> list[Node]:
        return [node for node in self.nodes.values() if node.published]

    def members(self, stage: str) -> list[Node]:
        return [node for node in self.nodes.values() if node.stage == stage]

    def reads(self, stage: str) -> list[str]:
        """What a stage takes from outside itself."""
        parents = {parent for node in self.members(stage) for parent in node.parents}
        return sorted(name for name in parents if self.nodes[name].stage != stage)

    def stored(self, stage: str) -> list[str]:
        """What a stage keeps: what is published, read by a later stage, or pooled afterwards."""
        wanted = {name for spec in self.stage_specs for name in self.reads(spec["name"])}
        if plan := self.stage(stage).by_generator:
            pooled = (parent for name in plan.after for parent in self.nodes[name].parents)
            wanted.update(name for name in pooled if self.nodes[name].owner)
        return [n.name for n in self.members(stage) if n.published or n.name in wanted]

    def ancestry(self, names: Iterable[str], given: Container[str] = ()) -> set[str]:
        """These and what they are made from in SQL, back to the inputs or to what is given."""
        needed = set(names)
        for node in reversed(self.nodes.values()):
            if node.name in needed and node.kind == "model" and node.name not in given:
                needed.update(node.parents)
        return needed

    def progeny(self, names: Iterable[str]) -> set[str]:
        """These and all that is made from them."""
        made = set(names)
        for node in self.nodes.values():
            if not made.isdisjoint(node.parents):
                made.add(node.name)
        return made

    def to_json(self) -> dict[str, Any]:
        nodes = [asdict(node) for node in self.nodes.values()]
        for node in nodes:
            # Stored JSON has sorted keys, and the order of columns matters.
            node["types"] = list(node["types"].items())
        stored = {"rules_version": self.rules_version, "nodes": nodes, "stages": self.stage_specs}
        return stored | ({"words": self.words} if self.words else {})

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Catalog":
        nodes = {n["name"]: Node(**(n | {"types": dict(n["types"])})) for n in stored["nodes"]}
        return cls(stored["rules_version"], nodes, stored["stages"], stored.get("words", {}))
