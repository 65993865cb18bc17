"""Boxes and the arrows between them, before they have places."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from graphlib import TopologicalSorter

Arrow = tuple[Hashable, Hashable]


@dataclass(frozen=True)
class Box:
    """`kind` is file, step, result or focus. `part` is the address of the graph that it opens."""

    title: str
    lines: list[str]
    kind: str
    address: str | None = None
    part: str | None = None
    is_changed: bool = False


@dataclass(frozen=True)
class Graph:
    """An arrow goes from a box to one that is made from it."""

    title: str
    boxes: dict[Hashable, Box]
    arrows: list[Arrow]
    is_tall: bool = False
    letters: int = 25


def without_shortcuts(arrows: Iterable[Arrow]) -> list[Arrow]:
    """Leaves out each arrow that a longer path implies."""
    sources: dict[Hashable, dict[Hashable, None]] = {}
    for source, made in arrows:
        sources.setdefault(made, {})[source] = None
    behind: dict[Hashable, set[Hashable]] = {}
    kept: list[Arrow] = []
    for made in TopologicalSorter(sources).static_order():
        own = sources.get(made, {})
        further = {box for source in own for box in behind[source]}
        behind[made] = further.union(own)
        kept += [(source, made) for source in own if source not in further]
    return kept
