"""Where the parts of a trace and the figures of a case file lead."""

from dataclasses import dataclass

from bidtrace.lineage.reading.model_steps import RULEBOOK
from bidtrace.lineage.trace import Lines
from bidtrace.project.inputs import input_kinds
from bidtrace.reports.cases.phrases import Span
from bidtrace.reports.traces.as_json import spans
from bidtrace.web.view import View

_SPANS_IN_A_LINK = 40
_OWNERS = {"party_id": "parties", "earlier_party_id": "parties", "generator_id": "generators"}


@dataclass(frozen=True)
class Links:
    view: View

    def lines(self, part: Lines) -> str:
        cited = spans(part, _SPANS_IN_A_LINK).removesuffix(", …").replace(" ", "")
        several = cited if len(part.numbers) > 1 else None
        return self.view.url("files", part.sha256, line=part.numbers[0], cited=several)

    def node(self, position: int, part: int | None = None, show: str | None = None) -> str:
        # Nodes are numbered within one revision's trace.
        is_fetched = part or show == "graph"
        return self.view.here(
            node=position or None,
            part=part,
            show=show,
            revision=self.view.revision.number if is_fetched else self.view.pinned,
        )

    def penalty(self, penalty_id: str) -> str:
        return self.view.url("penalties", penalty_id)

    def span(self, span: Span) -> str | None:
        """A figure leads to its trace or its line, and a total to the rows that it adds up."""
        view = self.view
        if span.column in _OWNERS and span.is_single:
            return view.url(_OWNERS[span.column], span.text)
        if span.line and (span.is_figure or not span.column):
            return view.url("files", span.line[0], line=span.line[1])
        if not span.is_figure:
            return None
        if span.table == RULEBOOK:
            return f"{view.url('rulebook', day=span.key['market_day'])}#{span.column}"
        if span.table in input_kinds() or not span.column:
            return view.url("tables", span.table, **span.key)
        return view.url("explain", span.table, **span.key, column=span.column)
