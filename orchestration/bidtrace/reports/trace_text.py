"""A trace as a tree of text."""

from collections.abc import Iterator
from typing import NamedTuple

from bidtrace.lineage.trace import EXCLUDED, OPERAND, Edge, Node, Trace
from bidtrace.lineage.wording import plain_name
from bidtrace.reports import outline
from bidtrace.reports.trace_json import spans

_FEW = 3
_ROLE_WORDS = {"condition": "given ", "support": "rests on "}
_KINDS_WITH_NOTES = {"absence", "parameter", "determination", "penalty", "why_not", "given"}


def trace_text(trace: Trace, depth: int | None = None, *, whole: bool = False) -> str:
    """By default: the arithmetic, one of each test and level behind it, and the files."""
    tree = _Tree(trace, depth, whole)
    lines = list(tree.lines(Edge(OPERAND, outline.title(trace.root), 0)))
    if depth is not None or (trace.root.kind == "why_not" and not whole):
        return "\n".join(lines)
    for (table, column), found in ({} if whole else trace.findings()).items():
        if tree.seen.isdisjoint(found):
            heading = f"It rests on {len(found)} of the {plain_name(table)}"
            lines += ["", heading + (", such as:" if len(found) > 1 else ":")]
            lines += tree.lines(Edge(OPERAND, plain_name(column), found[0]))
    if sources := trace.sources():
        lines += ["", "Lines relied on:"]
    lines += [f"  {part.file}: {len(part.numbers):,} ({spans(part, _FEW)})" for part in sources]
    if not whole:
        lines += ["", "--all shows every condition and every row."]
    return "\n".join(lines)


class _Place(NamedTuple):
    """`said` is the subject and section that the lines above have given."""

    lead: str
    indent: str
    level: int
    said: dict[str, str]


class _Tree:
    def __init__(self, trace: Trace, depth: int | None, whole: bool) -> None:
        self.trace, self.depth, self.whole = trace, depth, whole
        self.seen: set[int] = set()

    def lines(self, top: Edge) -> Iterator[str]:
        waiting: list[tuple[Edge | str, _Place]] = [(top, _Place("", "", 0, {}))]
        while waiting:
            edge, place = waiting.pop()
            if isinstance(edge, str):
                yield place.lead + edge
                continue
            position = (
                edge.to if self.whole or not place.level else outline.origin(self.trace, edge.to)
            )
            node = self.trace.nodes[position]
            is_repeat = position in self.seen and bool(node.edges)
            yield place.lead + self._headline(edge, node, place.said) + " (as above)" * is_repeat
            is_idle = outline.is_nil(node) and not outline.is_nil(self.trace.nodes[top.to])
            if is_repeat or (is_idle and not self.whole):
                continue
            self.seen.add(position)
            children = self._children(node) if place.level != self.depth else []
            for text in outline.working(node):
                yield f"{place.indent}{'│' if children else ' '} = {text}"
            said = place.said | node.subject | {"section": node.section}
            for number, child in reversed(list(enumerate(children, start=1))):
                branch, below = ("└ ", "  ") if number == len(children) else ("├ ", "│ ")
                indent = place.indent
                waiting.append(
                    (child, _Place(indent + branch, indent + below, place.level + 1, said))
                )

    def _children(self, node: Node) -> list[Edge | str]:
        if self.whole:
            return list(node.edges)
        shown: list[Edge | str] = []
        for branch in outline.branches(self.trace, node):
            shown.append(branch.edge)
            if values := [outline.amount(self.trace.nodes[edge.to]) for edge in branch.others]:
                more = ", …" * (len(values) > _FEW)
                shown.append(f"and {len(values)} more: {', '.join(values[:_FEW])}{more}")
        left_out = [self.trace.nodes[edge.to] for edge in node.children(EXCLUDED)]
        return shown + [f"{other.name} ({other.count or 1:,})" for other in left_out]

    def _headline(self, edge: Edge, node: Node, said: dict[str, str]) -> str:
        text = _ROLE_WORDS.get(edge.role, "") + edge.label
        text += f": {outline.amount(node)}" if node.value and node.kind != "condition" else ""
        text += f" ({node.count:,} rows)" if node.count else ""
        words = "" if node.lines else outline.subject_words(node, said)
        text += f"  [{words}]" if words else ""
        text += f"  §{node.section}" if node.section not in {"", said.get("section")} else ""
        text += f"  {node.note}" if node.note and node.kind in _KINDS_WITH_NOTES else ""
        text += "  (inferred)" if node.is_inferred else ""
        text += "  (modelled)" if node.kind == "model" and node.value else ""
        most = None if self.whole else _FEW
        places = [f"{part.file}:{spans(part, most)}" for part in node.lines]
        more = "; …" * (most is not None and len(places) > 1)
        return f"{text}  ← {'; '.join(places[: most and 1])}{more}" if places else text
