"""What every request has: the revision that it reads, and the addresses of other pages."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from datetime import date
from pathlib import Path
from typing import Annotated, Any, TypeVar
from urllib.parse import quote, urlencode

from fastapi import Depends, Query, Request
from fastapi.responses import HTMLResponse

from bidtrace.lineage.words.glossary import Glossary
from bidtrace.lineage.words.wording import show
from bidtrace.reports.traces.html import environment
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision
from bidtrace.store.sql import connect, records
from bidtrace.web.drawing.layout import lay_out

Answer = TypeVar("Answer")
_ANSWERS_KEPT = 64
_REVISIONS_OFFERED = 50
_templates = environment(Path(__file__).parent / "templates")
_templates.filters["show"] = lambda value: "" if value is None else show(value)
_templates.filters["laid_out"] = lay_out


def compile_templates() -> None:
    for name in _templates.list_templates(["html"]):
        _templates.get_template(name)


class Site:
    """One home, with the answers that its latest visitors asked for. A revision never changes."""

    def __init__(self, home: Home) -> None:
        self.home = home
        self.database = connect()
        self.database.execute("set parquet_metadata_cache = true")
        self._answers: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.Lock()

    def remembered(self, key: Hashable, work: Callable[[], Answer]) -> Answer:
        with self._lock:
            answer = self._answers.get(key)
        if answer is None:
            answer = work()
        with self._lock:
            self._answers[key] = answer
            self._answers.move_to_end(key)
            if len(self._answers) > _ANSWERS_KEPT:
                self._answers.popitem(last=False)
        return answer


class View:
    def __init__(
        self,
        request: Request,
        revision: Annotated[int | None, Query(ge=0, description="The latest if absent")] = None,
    ) -> None:
        self.request = request
        self.site: Site = request.app.state.site
        self.home = self.site.home
        self.pinned = revision
        self.latest = self.home.ledger.latest_number()
        number = self.latest if revision is None else revision
        self.revision: Revision = self.site.remembered(
            number, lambda: self.home.ledger.read(number)
        )
        self.reader = Reader(self.home, self.revision)

    def remembered(self, key: Hashable, work: Callable[[], Answer]) -> Answer:
        return self.site.remembered((self.revision.hash, key), work)

    def rows(self, query: str) -> list[dict[str, Any]]:
        with self.site.database.cursor() as cursor:
            return records(cursor.sql(query))

    def table(self, name: str, first: date | None = None, last: date | None = None) -> str:
        return f"({self.reader.in_force(name, first, last)})"

    @property
    def glossary(self) -> Glossary:
        catalog = self.reader.catalog()
        return Glossary(catalog.words if catalog else {})

    def url(self, *path: object, **query: object) -> str:
        """The address of a page in the revision that is being read."""
        named = {name: v for name, v in {"revision": self.pinned, **query}.items() if v is not None}
        address = "/" + "/".join(quote(str(part), safe="") for part in path)
        return f"{address}?{urlencode(named)}" if named else address

    def here(self, **changes: object) -> str:
        named = {n: v for n, v in {**self.request.query_params, **changes}.items() if v is not None}
        return f"{quote(self.request.scope['path'])}?{urlencode(named)}".rstrip("?")

    def text(self, template: str, **context: Any) -> str:
        return _templates.get_template(template).render(view=self, **context)

    def page(self, template: str, status: int = 200, /, **context: Any) -> HTMLResponse:
        offered = range(self.latest, max(self.latest - _REVISIONS_OFFERED, 0), -1)
        context["revisions"] = sorted({*offered, self.revision.number}, reverse=True)
        return HTMLResponse(self.text(template, **context), status)


Viewed = Annotated[View, Depends()]
