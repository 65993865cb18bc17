"""A graph as a file of its own."""

from pathlib import Path

from fastapi import Response

from bidtrace.reports.traces.html import STYLE
from bidtrace.web.drawing.graph import Graph
from bidtrace.web.tables import attachment
from bidtrace.web.view import View

_GRAPH_STYLE = Path(__file__).parents[1] / "static" / "graph.css"


def svg_download(view: View, graph: Graph, name: str) -> Response:
    style = "".join(sheet.read_text(encoding="utf-8") for sheet in (STYLE, _GRAPH_STYLE))
    svg = view.text("graph.svg.html", graph=graph, style=style)
    return attachment(svg.strip().encode(), f"{name}.svg")
