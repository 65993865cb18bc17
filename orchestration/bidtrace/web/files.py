"""The files that were loaded, a line within its file, and the results that rest on it."""

import re
from datetime import date
from typing import Annotated

from fastapi import APIRouter, Query, Response

from bidtrace.lineage.forwards import find_file, uses
from bidtrace.web.source_lines import excerpt
from bidtrace.web.view import Viewed

router = APIRouter()
Line = Annotated[int, Query(ge=1, lt=2**31)]


@router.get("/files")
def index(view: Viewed) -> Response:
    return view.page("files.html")


@router.get("/files/{sha256}")
def source(
    view: Viewed, sha256: str, line: Line = 2, cited: str = "", day: date | None = None
) -> Response:
    """`cited` is the other lines of the same step of a trace, as in 2-5,9."""
    file = find_file(view.reader, sha256)
    runs = [
        range(int(a), int(b or a) + 1) for a, b in re.findall(r"(\d{1,9})(?:-(\d{1,9}))?", cited)
    ]
    shown = excerpt(view, file, line)
    return view.page(
        "source.html",
        file=file,
        line=line,
        excerpt=shown,
        cited={
            number for number in shown.lines if number == line or any(number in r for r in runs)
        },
        next_cited=next((run.start for run in runs if run.start > line), None),
        day=day,
        uses=view.remembered((file.sha256, line, day), lambda: uses(view.reader, file, line, day))
        if day
        else None,
    )
