"""Asks Graphviz's `dot` where each box and arrow goes."""

import threading
from collections.abc import Hashable
from dataclasses import dataclass
from textwrap import wrap

from bidtrace.web.drawing.graph import Box, Graph

_POINTS_PER_INCH = 72
_LETTER_WIDTH, _LINE_HEIGHT, _PADDING, _MARGIN = 7.1, 16, 8, 6
_MOST_ROWS = 3
# Graphviz keeps its state in globals.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Placed:
    """`rows` has each line of text with its baseline, and whether it is of the title."""

    box: Box
    x: float
    y: float
    width: float
    height: float
    rows: list[tuple[str, float, bool]]


@dataclass(frozen=True)
class Layout:
    """`boxes` are in reading order. `paths` says whether each arrow carried a change."""

    width: int
    height: int
    boxes: list[Placed]
    paths: list[tuple[str, bool]]


def lay_out(graph: Graph) -> Layout:
    import pygraphviz

    width = graph.letters * _LETTER_WIDTH + 2 * _PADDING
    texts = {key: _texts(box, graph.letters) for key, box in graph.boxes.items()}
    heights = {key: len(rows) * _LINE_HEIGHT + 1.5 * _PADDING for key, rows in texts.items()}
    numbers: dict[Hashable, int] = {key: number for number, key in enumerate(graph.boxes)}
    with _ONE_AT_A_TIME:
        direction = "TB" if graph.is_tall else "LR"
        gap = 0.4 if graph.is_tall else 0.6
        dot = pygraphviz.AGraph(directed=True, rankdir=direction, ranksep=gap, nodesep=0.14)
        dot.node_attr.update(shape="box", fixedsize=True, label="", width=width / _POINTS_PER_INCH)
        dot.edge_attr.update(arrowsize=0.6)
        for key, number in numbers.items():
            dot.add_node(number, height=heights[key] / _POINTS_PER_INCH)
        dot.add_edges_from((numbers[source], numbers[made]) for source, made in graph.arrows)
        dot.layout("dot")
        bounds = dot.graph_attr["bb"]
        centres = [dot.get_node(number).attr["pos"] for number in numbers.values()]
        splines = [dot.get_edge(numbers[a], numbers[b]).attr["pos"] for a, b in graph.arrows]
        dot.close()
    right, top = map(float, bounds.split(",")[2:])

    def point(text: str) -> tuple[float, float]:
        x, y = map(float, text.split(",")[-2:])
        return round(x + _MARGIN, 1), round(top - y + _MARGIN, 1)

    def path(spline: str) -> str:
        """The first point is the arrow's tip, and the rest are a Bézier curve."""
        tip, start, *rest = ("{},{}".format(*point(part)) for part in spline.split())
        return f"M{start}C{' '.join(rest)}L{tip}"

    placed = []
    for (key, box), (x, y) in zip(graph.boxes.items(), map(point, centres), strict=True):
        y = round(y - heights[key] / 2, 1)
        first = y + _PADDING + 10
        rows = [(text, first + n * _LINE_HEIGHT, bold) for n, (text, bold) in enumerate(texts[key])]
        placed.append(Placed(box, round(x - width / 2, 1), y, width, heights[key], rows))
    placed.sort(
        key=lambda one: (one.y + one.height / 2, one.x) if graph.is_tall else (one.x, one.y)
    )
    changed = (all(graph.boxes[end].is_changed for end in arrow) for arrow in graph.arrows)
    paths = list(zip(map(path, splines), changed, strict=True))
    return Layout(round(right) + 2 * _MARGIN, round(top) + 2 * _MARGIN, placed, paths)


def _texts(box: Box, letters: int) -> list[tuple[str, bool]]:
    def rows(text: str, width: int) -> list[str]:
        return wrap(text, width, max_lines=_MOST_ROWS, placeholder="…", break_on_hyphens=False)

    title = rows(box.title[:1].upper() + box.title[1:], letters * 7 // 8)
    lines = (row for line in box.lines for row in rows(line, letters))
    return [*((row, True) for row in title), *((row, False) for row in lines)]
