"""The JSON API. Numbers of money and MW are strings, so that no cent is lost to floating point."""

from datetime import date
from typing import Annotated, Any

from fastapi import APIRouter, Path, Query, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from bidtrace.lineage.figures import find_figure, find_penalty
from bidtrace.lineage.forwards import Use, find_file, uses
from bidtrace.lineage.words.wording import show
from bidtrace.reports.summaries.status import home_status
from bidtrace.reports.traces.as_json import trace_json
from bidtrace.web.listing import Asked, list_rows
from bidtrace.web.rules import lineage_of
from bidtrace.web.source_lines import excerpt
from bidtrace.web.traces import key_of, traced, traced_why_not
from bidtrace.web.view import Viewed

router = APIRouter()
Depth = Annotated[int | None, Query(ge=0, description="Levels to return; all if absent")]
Line = Annotated[int, Path(ge=1, lt=2**31)]
Cell = str | bool | int | None


class Page(BaseModel):
    revision: int
    total: int
    rows: list[dict[str, Cell]]


class SourceLine(BaseModel):
    file: str
    sha256: str
    text: str | None
    parsed: list[dict[str, Cell]]


class Columns(BaseModel):
    """Each column is named as table.column."""

    made_from: dict[str, list[str]]
    chosen_by: list[str]


class Entry(BaseModel):
    number: int
    action: str
    summary: str
    created_at: str
    hash: str


def _cells(row: dict[str, Any]) -> dict[str, Cell]:
    return {n: v if v is None or isinstance(v, bool | int) else show(v) for n, v in row.items()}


@router.get("/status")
def status(view: Viewed) -> dict[str, Any]:
    """What `bidtrace status --json` prints."""
    return view.remembered("status", lambda: home_status(view.home, view.revision))


@router.get("/revisions")
def revisions(view: Viewed) -> list[Entry]:
    """Every revision, oldest first."""
    return [Entry.model_validate(view.home.ledger.entry(n + 1)) for n in range(view.latest)]


@router.get("/tables/{table}")
def rows(view: Viewed, table: str, asked: Annotated[Asked, Query()]) -> Page:
    """A page of a result or input, latest day first. Any other parameter filters a column."""
    listing = list_rows(view, table, asked)
    return Page(
        revision=view.revision.number, total=listing.total, rows=list(map(_cells, listing.rows))
    )


@router.get("/penalties/{penalty_id:path}")
def penalty(view: Viewed, penalty_id: str, depth: Depth = None) -> Response:
    """What `bidtrace explain PENALTY_ID --json` prints."""
    return JSONResponse(trace_json(traced(view, find_penalty(view.reader, penalty_id)), depth))


@router.get("/explain/{table}")
def explain(view: Viewed, table: str, column: str | None = None, depth: Depth = None) -> Response:
    """The trace of one figure. The other parameters are its row's key."""
    figure = find_figure(view.reader, table, key_of(view), column)
    return JSONResponse(trace_json(traced(view, figure), depth))


@router.get("/why-not/{table}")
def why_not(view: Viewed, table: str, depth: Depth = None) -> Response:
    """Why a table has no row with the values that the other parameters give, or why it passed."""
    return JSONResponse(trace_json(traced_why_not(view, table), depth))


@router.get("/files/{sha256}/lines/{line}")
def source_line(view: Viewed, sha256: str, line: Line) -> SourceLine:
    """One line of a loaded file, as written and as parsed."""
    file = find_file(view.reader, sha256)
    found = excerpt(view, file, line)
    parsed = [_cells(row) for _, row in found.parsed]
    return SourceLine(file=file.name, sha256=file.sha256, text=found.lines.get(line), parsed=parsed)


@router.get("/files/{sha256}/lines/{line}/uses")
def line_uses(view: Viewed, sha256: str, line: Line, day: date) -> list[Use]:
    """The results of one day that rest on a line."""
    return uses(view.reader, find_file(view.reader, sha256), line, day)


@router.get("/lineage/{table}")
def columns(view: Viewed, table: str) -> Columns:
    """What each column of a model is made from, and which columns choose its rows."""
    _, lineage = lineage_of(view, table)
    made_from = {c: lineage.made_from(table, c) for c in lineage.plan.columns(table)}
    return Columns(
        made_from={c: sorted(map(".".join, sources)) for c, sources in made_from.items()},
        chosen_by=sorted(map(".".join, lineage.chosen_by(table))),
    )
