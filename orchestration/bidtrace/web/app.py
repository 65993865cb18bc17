"""Assembles the pages and the API over one home."""

from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from bidtrace import __version__
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.reports.traces.html import STYLE
from bidtrace.store.home import Home
from bidtrace.web import (
    api,
    files,
    generators,
    overview,
    parties,
    revisions,
    rules,
    search,
    tables,
    traces,
)
from bidtrace.web.access import Guard
from bidtrace.web.view import Site, View


def create_app(home: Home, token: str | None = None) -> FastAPI:
    # FastAPI's own pages of documentation load scripts from a CDN.
    app = FastAPI(
        title="bidtrace",
        summary="Results, traces and source lines of one home.",
        version=__version__,
        openapi_url="/api/openapi.json",
        docs_url=None,
        redoc_url=None,
    )
    app.state.site = Site(home)
    app.middleware("http")(Guard(token))
    app.include_router(api.router, prefix="/api")
    for pages in (overview, traces, tables, files, generators, parties, search, rules, revisions):
        app.include_router(pages.router, include_in_schema=False)
    app.get("/style.css", include_in_schema=False)(lambda: FileResponse(STYLE))
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    for fault in (BidtraceError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(fault, _explain_fault)
    return app


def _explain_fault(request: Request, fault: Exception) -> Response:
    status, message = 404 if isinstance(fault, RefusedError) else 500, str(fault)
    if isinstance(fault, HTTPException):
        status = fault.status_code
        message = "There is no page at this address." if status == 404 else fault.detail
    elif isinstance(fault, RequestValidationError):
        first = fault.errors()[0]
        status, message = 400, f"{first['loc'][-1]}: {first['msg']}."
    elif not isinstance(fault, BidtraceError):
        message = (
            "This page could not be made, and the server's log has the cause. "
            "`bidtrace verify` says whether the home is damaged."
        )
    if request.url.path.startswith("/api/"):
        return JSONResponse({"detail": message}, status)
    try:
        view = View(request)
    except BidtraceError:
        view = View(request, 0)
    return view.page("error.html", status, message=message, code=status)
