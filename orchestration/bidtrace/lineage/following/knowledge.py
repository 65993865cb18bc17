"""When each input behind a reference level became known, and which bases used it."""

from collections import defaultdict

from bidtrace.lineage.recomputing.relation import Relation
from bidtrace.lineage.trace import OPERAND, Node
from bidtrace.lineage.words.wording import moment
from bidtrace.project.inputs import input_kinds
from bidtrace.project.knowledge import feeds_levels, known_from

LEVELS = "reference_levels"


def date_leaf(node: Node, relation: Relation, row: int) -> None:
    kind = input_kinds().get(relation.name)
    cells = {name: relation.value(name, row) for name in relation.columns}
    node.is_correction = (cells.get("version") or 1) > 1
    if kind and kind.known_at in {None, *cells} and feeds_levels(kind, cells):
        since = known_from(kind, cells)
        node.known = f"known from {moment(since)}" if since else "undated, so known in time"


def mark_bases(nodes: list[Node], bases: dict[int, set[str]]) -> None:
    """A basis uses the lines in its arithmetic. `bases` has each level's, by its `id`."""
    starts: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        for basis in bases.get(id(node), ()):
            starts[basis].append(node)
    for basis, waiting in sorted(starts.items()):
        seen: set[int] = set()
        for node in waiting:
            if node.known:
                node.bases.append(basis)
            for edge in node.children(OPERAND):
                below = nodes[edge.to]
                if edge.to not in seen and bases.get(id(below), {basis}) == {basis}:
                    seen.add(edge.to)
                    waiting.append(below)
