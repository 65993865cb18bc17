"""The Python API, for notebooks and scripts. Every other module is internal.

>>> from bidtrace.api import open_home
>>> results = open_home("bidtrace-home")
>>> results.table("penalties").to_pandas()
"""

from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.market_time import TIME_ZONE
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect, identifiers

__all__ = ["BidtraceError", "RefusedError", "Results", "open_home"]


def open_home(path: str | Path | None = None, revision: int | None = None) -> "Results":
    """One revision of a home: by default the latest, of BIDTRACE_HOME or ./bidtrace-home."""
    home = Home.open(path)
    return Results(Reader(home, home.ledger.read(revision)))


class Results:
    """A revision never changes, whatever is loaded or run after it is opened."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader

    @property
    def revision(self) -> int:
        return self._reader.revision.number

    def tables(self) -> list[str]:
        """The names of the results, then of the inputs."""
        return [*sorted(self._reader.result_tables()), *sorted(input_kinds())]

    def table(
        self, name: str, first: date | str | None = None, last: date | str | None = None
    ) -> pa.Table:
        """A table over a range of market days, sorted by its key, with New York times."""
        rows = self._reader.in_force(name, _day(first), _day(last))
        with connect() as connection:
            connection.execute(f"set TimeZone = '{TIME_ZONE}'")
            order = identifiers(self._reader.key(name)) or "all"
            return connection.sql(f"from ({rows}) order by {order}").to_arrow_table()

    def explain(
        self, subject: str, /, *, column: str | None = None, depth: int | None = None, **key: object
    ) -> dict[str, Any]:
        """The trace of a penalty, or of a table's row by its key, as `explain --json` gives it."""
        from bidtrace.lineage.figures import find_figure, find_penalty, trace_figure
        from bidtrace.reports.traces.as_json import trace_json

        if key:
            texts = {name: str(value) for name, value in key.items()}
            figure = find_figure(self._reader, subject, texts, column)
        else:
            figure = find_penalty(self._reader, subject, column)
        return trace_json(trace_figure(self._reader, figure), depth)


def _day(given: date | str | None) -> date | None:
    try:
        return None if given is None else date.fromisoformat(str(given)[:10])
    except ValueError:
        raise RefusedError(f"'{given}' is not a day. Write it as 2024-03-01.") from None
