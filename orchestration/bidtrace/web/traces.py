"""The pages that show a trace: of a penalty, of any other figure, and of a "why not?"."""

from dataclasses import dataclass
from typing import Annotated, Any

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
from bidtrace.lineage.trace import Lines, Trace
from bidtrace.reports.traces.as_json import spans
from bidtrace.reports.traces.outline import Outline, subject_words
from bidtrace.reports.traces.penalty_words import summary
from bidtrace.web.tables import KINDS, attachment
from bidtrace.web.view import View, Viewed

router = APIRouter()
Position = Annotated[int, Query(ge=0)]
_NOT_KEYS = {"revision", "column", "node", "part", "depth", "table"}
_SPANS_IN_A_LINK = 40


@dataclass(frozen=True)
class Links:
    view: View

    def lines(self, part: Lines) -> str:
        cited = spans(part, _SPANS_IN_A_LINK).removesuffix(", …").replace(" ", "")
        several = cited if len(part.numbers) > 1 else None
        return self.view.url("files", part.sha256, line=part.numbers[0], cited=several)

    def node(self, position: int, part: int | None = None) -> str:
        # Nodes are numbered within one revision's trace.
        return self.view.here(
            node=position,
            part=part,
            revision=self.view.revision.number if part else self.view.pinned,
        )

    def penalty(self, penalty_id: str) -> str:
        return self.view.url("penalties", penalty_id)


def key_of(view: View) -> dict[str, str]:
    return {name: text for name, text in view.request.query_params.items() if name not in _NOT_KEYS}


def traced(view: View, figure: Figure) -> Trace:
    return view.remembered(repr(figure), lambda: trace_figure(view.reader, figure))


def traced_why_not(view: View, table: str) -> Trace:
    key = {name: text for name, text in key_of(view).items() if text}
    return view.remembered((table, *key.items()), lambda: trace_why_not(view.reader, table, key))


@router.get("/penalties/{penalty_id:path}")
def penalty(view: Viewed, penalty_id: str, node: Position = 0, part: bool = False) -> Response:
    figure = find_penalty(view.reader, penalty_id)
    (row,) = view.rows(
        f"from {view.table('penalties', figure.day, figure.day)} where {matching(figure.key)}"
    )
    words = summary({name: key_text(value) for name, value in row.items()})
    return _page(view, "penalty.html", traced(view, figure), node, part, penalty=row, summary=words)


@router.get("/bundles/{penalty_id:path}")
def bundle(view: Viewed, penalty_id: str) -> Response:
    from bidtrace.evidence.writing import make_bundle

    return attachment(make_bundle(view.reader, penalty_id)[0], f"{penalty_id}.zip")


@router.get("/explain/{table}")
def explain(
    view: Viewed, table: str, column: str | None = None, node: Position = 0, part: bool = False
) -> Response:
    key = key_of(view)
    if len(find_figures(view.reader, table, key, column)) > 1:
        return RedirectResponse(view.url("tables", table, **key), 303)
    figure = find_figure(view.reader, table, key, column)
    trace = traced(view, figure)
    subject = subject_words(trace.root, {})
    return _page(view, "figure.html", trace, node, part, figure=figure, subject=subject)


@router.get("/why-not")
def why_not(view: Viewed, table: str = "", node: Position = 0, part: bool = False) -> Response:
    if not table:
        return view.page("why_not.html", trace=None, key=key_of(view), kinds=KINDS)
    return _page(
        view, "why_not.html", traced_why_not(view, table), node, part, key=key_of(view), kinds=KINDS
    )


def _page(
    view: View, template: str, trace: Trace, node: int, part: bool, **context: Any
) -> Response:
    if node >= len(trace.nodes):
        raise RefusedError(f"This trace has no step {node}.")
    outline, links = Outline(trace), Links(view)
    if node or part:
        top = Outline(trace, 1, whole=True).tree(node)
        for child in top.children:
            child.is_open = child.is_repeat = False
        step = "step_part.html" if part else "step.html"
        return view.page(step, top=top, links=links, whole=Outline(trace, 0).tree())
    top = outline.tree()
    findings = outline.findings() if trace.root.kind != "why_not" else []
    return view.page(template, trace=trace, top=top, findings=findings, links=links, **context)
