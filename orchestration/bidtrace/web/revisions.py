"""The ledger: each revision, and what changed between two."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from bidtrace.market_time import describe_days
from bidtrace.reports.diff.changes import diff_revisions
from bidtrace.reports.diff.results import FIGURES
from bidtrace.web.view import Viewed

router = APIRouter()
_PER_PAGE = 50
_ROWS_SHOWN = 200


@router.get("/revisions")
def index(view: Viewed, before: Annotated[int | None, Query(ge=1)] = None) -> Response:
    newest = min(before - 1, view.latest) if before else view.latest
    numbers = range(newest, max(newest - _PER_PAGE, 0), -1)
    return view.page("revisions.html", entries=[view.home.ledger.entry(n) for n in numbers])


@router.get("/diff/{old}/{new}")
def diff(view: Viewed, old: int, new: int) -> Response:
    ledger = view.home.ledger
    found = view.site.remembered(
        ("diff", old, new), lambda: diff_revisions(view.home, ledger.read(old), ledger.read(new))
    )
    return view.page(
        "diff.html",
        diff=found,
        figures=[*FIGURES, "net"],
        describe_days=describe_days,
        most=_ROWS_SHOWN,
    )
