"""The case file of a figure in a home, and how it read in earlier revisions."""

from dataclasses import dataclass
from functools import cache

from bidtrace.lineage.figures import Figure
from bidtrace.reports.cases.case import Case, tell_case
from bidtrace.reports.cases.phrases import Span
from bidtrace.store.reading import Reader
from bidtrace.store.revision import LoadedFile
from bidtrace.store.sql import scan, shared_cursor

_RUNS_SEARCHED = 5


@dataclass(frozen=True)
class Change:
    """Since `revision`. Each of `figures` has what it was then, or None if it was not told."""

    revision: int
    figures: list[tuple[Span, str | None]]
    files: list[LoadedFile]
    is_new: bool = False


def published_case(reader: Reader, figure: Figure) -> Case | None:
    """Inputs are cited as they stood when the day was assessed."""
    home, day = reader.home, figure.day
    record = reader.revision.record_of(figure.table, str(day))
    if record is None:
        return None
    catalog = home.catalog(record.catalog)

    @cache
    def inputs() -> Reader:
        return Reader(home, home.ledger.read(record.inputs_revision))

    def tables(name: str) -> str | None:
        if name in catalog.nodes and catalog.nodes[name].kind == "input":
            return inputs().sql(name, day, day)
        made = reader.revision.record_of(name, str(day))
        return scan([home.tables.path(made.tables[name])]) if made else None

    with shared_cursor() as connection:
        return tell_case(figure, catalog, tables, connection)


def last_change(reader: Reader, figure: Figure, case: Case) -> Change | None:
    """Goes back a run of the day at a time, to the last that told other figures."""
    home, day, later = reader.home, str(figure.day), reader.revision
    for _ in range(_RUNS_SEARCHED):
        number = max(record.inputs_revision for record in later.days[day].values())
        earlier = home.ledger.read(number)
        made = earlier.record_of(figure.table, day)
        if made is None or not home.catalog(made.catalog).words:
            return None
        read = max(record.inputs_revision for record in earlier.days[day].values())
        files = [file for file in earlier.files if file.revision > read]
        was = published_case(Reader(home, earlier), figure)
        if was is None:
            return Change(number, [], files, is_new=True)
        before = {_identity(span): span.text for span in was.figures()}
        now = {_identity(span): span for span in case.figures()}
        if moved := [(s, before.get(key)) for key, s in now.items() if before.get(key) != s.text]:
            return Change(number, moved, files)
        later = earlier
    return None


def _identity(span: Span) -> tuple[str, ...]:
    return span.table, span.column, span.label, span.key.get("basis", ""), span.key.get("test", "")
