"""The pages that show a trace: of a penalty, of any other figure, and of a "why not?"."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response
from fastapi.responses import RedirectResponse

from bidtrace.errors import RefusedError
from bidtrace.lineage.figures import (
    Figure,
    find_figure,
    find_figures,
    find_penalty,
    key_text,
    matching,
    trace_figure,
    trace_why_not,
)
from bidtrace.lineage.trace import Trace
from bidtrace.reports.cases.case import Case
from bidtrace.reports.cases.published import Change, last_change, published_case, published_row
from bidtrace.reports.traces.outline import Item, Outline
from bidtrace.reports.traces.penalty_words import summary
from bidtrace.web.graphs.download import svg_download
from bidtrace.web.graphs.of_steps import steps_graph
from bidtrace.web.graphs.of_trace import trace_graph
from bidtrace.web.links import Links
from bidtrace.web.tables import KINDS, attachment
from bidtrace.web.view import View, Viewed

router = APIRouter()
# `working` and `graph` are parts of a page, which its script fetches. `all` needs no script.
Show = Literal["case", "working", "graph", "svg", "all", "steps"]
Position = Annotated[int, Query(ge=0)]
_NOT_KEYS = {"revision", "column", "node", "part", "depth", "table", "show"}


def key_of(view: View) -> dict[str, str]:
    return {name: text for name, text in view.request.query_params.items() if name not in _NOT_KEYS}


def traced(view: View, figure: Figure) -> Trace:
    return view.remembered(repr(figure), lambda: trace_figure(view.reader, figure))


def traced_why_not(view: View, table: str) -> Trace:
    key = {name: text for name, text in key_of(view).items() if text}
    return view.remembered((table, *key.items()), lambda: trace_why_not(view.reader, table, key))


def told(view: View, figure: Figure) -> tuple[Case | None, Change | None]:
    def tell() -> tuple[Case | None, Change | None]:
        case = published_case(view.reader, figure)
        return case, last_change(view.reader, figure, case) if case else None

    return view.remembered(("case", repr(figure)), tell)


@router.get("/penalties/{penalty_id:path}")
def penalty(
    view: Viewed, penalty_id: str, node: Position = 0, part: bool = False, show: Show = "case"
) -> Response:
    figure = find_penalty(view.reader, penalty_id)
    (row,) = view.rows(
        f"from {view.table('penalties', figure.day, figure.day)} where {matching(figure.key)}"
    )
    case, change = told(view, figure)
    words = [] if case else summary({name: key_text(value) for name, value in row.items()})
    page = _Page(view, lambda: traced(view, figure), case, change)
    return page.answer("penalty.html", node, part, show, penalty=row, summary=words)


@router.get("/bundles/{penalty_id:path}")
def bundle(view: Viewed, penalty_id: str) -> Response:
    from bidtrace.evidence.writing import make_bundle

    return attachment(make_bundle(view.reader, penalty_id)[0], f"{penalty_id}.zip")


@router.get("/explain/{table}")
def explain(
    view: Viewed,
    table: str,
    column: str | None = None,
    node: Position = 0,
    part: bool = False,
    show: Show = "case",
) -> Response:
    key = key_of(view)
    if len(find_figures(view.reader, table, key, column)) > 1:
        return RedirectResponse(view.url("tables", table, **key), 303)
    figure = find_figure(view.reader, table, key, column)
    case, change = told(view, figure)
    row = {} if case else published_row(view.reader, figure)
    page = _Page(view, lambda: traced(view, figure), case, change, figure.column in row)
    context = {"figure": figure, "row": row, "is_modelled": _is_modelled(view, table)}
    return page.answer("figure.html", node, part, show, **context)


def _is_modelled(view: View, table: str) -> bool:
    nodes = (catalog.nodes.get(table) for catalog in view.reader.catalogs())
    return any(node and node.kind == "computed" for node in nodes)


@router.get("/why-not")
def why_not(
    view: Viewed, table: str = "", node: Position = 0, part: bool = False, show: Show = "case"
) -> Response:
    context = {"key": key_of(view), "kinds": KINDS}
    if not table:
        return view.page("why_not.html", trace=None, **context)
    page = _Page(view, lambda: traced_why_not(view, table))
    return page.answer("why_not.html", node, part, show, **context)


@dataclass(frozen=True)
class _Page:
    """A case file or a stored row needs no trace, so it is shown at once and its working after."""

    view: View
    trace: Callable[[], Trace]
    case: Case | None = None
    change: Change | None = None
    has_row: bool = False

    def answer(self, template: str, node: int, part: bool, show: Show, **context: Any) -> Response:
        view, links = self.view, Links(self.view)
        context |= {"case": self.case, "change": self.change, "links": links}
        if (self.case or self.has_row) and show == "case" and not (node or part):
            return view.page(template, trace=None, **context)
        trace = self.trace()
        if node >= len(trace.nodes):
            raise RefusedError(f"This trace has no step {node}.")
        if part:
            return view.page("step_part.html", top=_one_step(trace, node), links=links)
        is_step = bool(node) or show == "steps"
        if is_step or trace.root.kind == "why_not":
            graph = steps_graph(trace, node, links)
        else:
            graph = trace_graph(trace, self.case, self.change, links)
        if show == "svg":
            return svg_download(view, graph, "lineage")
        context |= {"graph": graph, "node": node}
        if show == "graph":
            return view.page("trace_graph.html", **context)
        if is_step:
            whole = Outline(trace, 0).tree()
            return view.page("step.html", top=_one_step(trace, node), whole=whole, **context)
        outline = Outline(trace)
        context |= {"trace": trace, "top": outline.tree()}
        context["findings"] = outline.findings() if trace.root.kind != "why_not" else []
        return view.page("working.html" if show == "working" else template, **context)


def _one_step(trace: Trace, node: int) -> Item:
    top = Outline(trace, 1, whole=True).tree(node)
    for child in top.children:
        child.is_open = child.is_repeat = False
    return top
