"""One node of a trace, with the few steps behind it."""

from collections.abc import Hashable

from bidtrace.lineage.trace import Trace
from bidtrace.reports.traces.as_json import spans
from bidtrace.reports.traces.outline import Item, Outline, amount, working
from bidtrace.web.drawing.graph import Arrow, Box, Graph
from bidtrace.web.links import Links

_DEPTH, _ENOUGH_BOXES = 4, 14


def steps_graph(trace: Trace, start: int, links: Links) -> Graph:
    top = Outline(trace, _DEPTH).tree(start)
    boxes: dict[Hashable, Box] = {top.position: _box(top, links, is_top=True)}
    arrows: dict[Arrow, None] = {}
    waiting = [top]
    for item in waiting:
        if len(boxes) >= _ENOUGH_BOXES:
            break
        for child in item.children:
            arrows[child.position, item.position] = None
            boxes.setdefault(child.position, _box(child, links))
            waiting.append(child)
    return Graph(f"The steps behind: {top.label}", boxes, list(arrows), letters=27)


def _box(item: Item, links: Links, *, is_top: bool = False) -> Box:
    node = item.node
    value = amount(node) if node.value and node.kind != "condition" else ""
    value += f", and {len(item.others)} more" * bool(item.others)
    value += f" in {node.count:,} rows" * bool(node.count)
    lines = [value.strip(), *(f"= {text}" for text in working(node)[-1:])]
    if node.lines:
        part = node.lines[0]
        lines.append(f"{part.file}:{spans(part, 2)}")
        return Box(item.label, lines, "file", links.lines(part), is_changed=node.is_correction)
    lines.append(node.section and f"§{node.section}")
    if node.kind == "penalty":
        return Box(item.label, lines, "result", links.penalty(node.subject["penalty_id"]))
    kind = "focus" if is_top else "result" if node.is_published else "step"
    if is_top or not node.edges:
        return Box(item.label, lines, kind)
    opened = links.node(item.position), links.node(item.position, show="graph")
    return Box(item.label, lines, kind, *opened)
