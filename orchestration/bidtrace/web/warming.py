"""Opens the main pages once before a visitor does, since a first time costs far more."""

import asyncio
import gc
from contextlib import suppress

from fastapi import FastAPI
from starlette.types import Message

from bidtrace.errors import BidtraceError
from bidtrace.store.home import Home
from bidtrace.web.view import compile_templates

_PAGES = (
    "/", "/tables/conduct_flags", "/tables/bids", "/generators", "/search",
    "/lineage/conduct_flags",
)  # fmt: skip
_BID_FILES = 2
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def warm(app: FastAPI, token: str | None = None) -> None:
    compile_templates()
    for path in (*_PAGES, *_latest(app.state.site.home)):
        # A page that fails here fails for its visitor too, and the rest are still of use.
        with suppress(Exception):
            asyncio.run(_open(app, path, token))
    # The parsed rules are many objects, which every collection would otherwise pause to visit.
    gc.freeze()
    # So are those of a trace, which all live to its end.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def _latest(home: Home) -> list[str]:
    """The last change, and the last files of bids, which are by far the longest."""
    try:
        revision = home.ledger.read()
    except BidtraceError:
        return []
    files = [f"/files/{file.sha256}" for file in revision.files if "bids" in file.kinds]
    return [f"/diff/{revision.number - 1}/{revision.number}", *files[-_BID_FILES:]]


async def _open(app: FastAPI, path: str, token: str | None) -> None:
    headers = [(b"host", b"localhost"), (b"authorization", f"Bearer {token}".encode())]
    scope = {"type": "http", "method": "GET", "path": path, "query_string": b"", "headers": headers}
    requests: asyncio.Queue[Message] = asyncio.Queue()
    requests.put_nowait({"type": "http.request"})
    await app(scope, requests.get, asyncio.Queue[Message]().put)
