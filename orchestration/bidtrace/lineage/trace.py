"""A trace: a figure and all that it rests on, as a graph in which nothing appears twice."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

OPERAND, CONDITION, SUPPORT, EXCLUDED = "operand", "condition", "support", "excluded"
SPENT = "This trace is very large, so far from its root a row is given once and not referred to"
_VERDICTS = {"failed", "is_inaccurate", "is_mitigated"}


class Edge(NamedTuple):
    """`label` is what the parent's formula calls the child, and `unit` its unit if that differs."""

    role: str
    label: str
    to: int
    unit: str = ""


class Lines(NamedTuple):
    file: str
    sha256: str
    numbers: list[int]


@dataclass
class Node:
    """docs/auditing.md lists the kinds. A node with a `count` stands for that many rows.

    The fields from `is_worded` on are set only by rules that have a glossary.
    """

    kind: str
    name: str
    table: str = ""
    column: str = ""
    subject: dict[str, str] = field(default_factory=dict)
    value: str = ""
    unit: str = ""
    formula: str = ""
    worked: str = ""
    section: str = ""
    note: str = ""
    count: int = 0
    is_published: bool = False
    is_inferred: bool = False
    lines: list[Lines] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    is_worded: bool = False
    is_bookkeeping: bool = False
    is_correction: bool = False
    known: str = ""
    bases: list[str] = field(default_factory=list)

    def children(self, *roles: str) -> list[Edge]:
        return [edge for edge in self.edges if edge.role in roles]


@dataclass(frozen=True)
class Trace:
    """Node 0 is the figure that was asked about."""

    nodes: list[Node]

    @property
    def root(self) -> Node:
        return self.nodes[0]

    def reach(self, start: int, *roles: str) -> Iterator[int]:
        """Nodes from `start` on, nearest first, by edges of these roles or of any."""
        order, seen = [start], {start}
        for position in order:
            yield position
            for edge in self.nodes[position].edges:
                if edge.to not in seen and (not roles or edge.role in roles):
                    seen.add(edge.to)
                    order.append(edge.to)

    def sources(self) -> list[Lines]:
        return merge_lines(lines for node in self.nodes for lines in node.lines)

    def findings(self) -> dict[tuple[str, str], list[int]]:
        """The tests and levels that the figure rests on, by table and column, nearest first."""
        found: dict[tuple[str, str], list[int]] = {}
        for position in self.reach(0):
            node = self.nodes[position]
            is_level = (node.table, node.column) == ("reference_levels", "value")
            is_finding = is_level or node.column in _VERDICTS
            if position and node.is_published and not node.count and is_finding:
                found.setdefault((node.table, node.column), []).append(position)
        return {
            key: sorted(positions, key=lambda n: self.nodes[n].value != "true")
            for key, positions in found.items()
        }

    def to_stored(self) -> list[dict[str, Any]]:
        return [{name: part for name, part in vars(node).items() if part} for node in self.nodes]

    @classmethod
    def from_stored(cls, stored: list[dict[str, Any]]) -> "Trace":
        nodes = [Node(**node) for node in stored]
        for node in nodes:
            node.lines = [Lines(*lines) for lines in node.lines]
            node.edges = [Edge(*edge) for edge in node.edges]
        return cls(nodes)


def merge_lines(parts: Iterable[Lines]) -> list[Lines]:
    merged: dict[tuple[str, str], set[int]] = {}
    for part in parts:
        merged.setdefault((part.file, part.sha256), set()).update(part.numbers)
    return [Lines(*file, sorted(numbers)) for file, numbers in sorted(merged.items())]


def tidy(nodes: list[Node]) -> Trace:
    """Drops groups of rows that came to nothing, skips those with one child, and renumbers."""
    standing: dict[int, Edge | None] = {}
    for position in children_first(nodes):
        node = nodes[position]
        edges = [_redirected(edge, standing) for edge in node.edges]
        kept: dict[tuple[int, str], Edge] = {}
        for edge in filter(None, edges):
            if edge.role == OPERAND:
                kept[edge.to, edge.label] = edge
            elif not any(edge.to == other for other, _ in kept):
                kept[edge.to, ""] = edge
        node.edges = list(kept.values())
        if node.kind == "rows" and position and len(node.edges) <= 1:
            standing[position] = node.edges[0] if node.edges else None
    numbers = {old: new for new, old in enumerate(Trace(nodes).reach(0))}
    for old in numbers:
        nodes[old].edges = [edge._replace(to=numbers[edge.to]) for edge in nodes[old].edges]
    return Trace([nodes[old] for old in numbers])


def _redirected(edge: Edge, standing: dict[int, Edge | None]) -> Edge | None:
    return standing.get(edge.to, edge)


def children_first(nodes: list[Node]) -> Iterator[int]:
    seen, path = {0}, [(0, iter(nodes[0].edges))]
    while path:
        position, edges = path[-1]
        edge = next((edge for edge in edges if edge.to not in seen), None)
        if edge is None:
            path.pop()
            yield position
        else:
            seen.add(edge.to)
            path.append((edge.to, iter(nodes[edge.to].edges)))
