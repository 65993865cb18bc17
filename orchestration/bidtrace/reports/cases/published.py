"""The case file of a figure in a home, and how it read in earlier revisions."""

from dataclasses import dataclass
from functools import cache

from bidtrace.lineage.figures import Figure
from bidtrace.lineage.keys import matching
from bidtrace.reports.cases.case import Case, tell_case
from bidtrace.reports.cases.facts import SUBJECT, Fact, Facts
from bidtrace.reports.cases.phrases import Phrases, Span
from bidtrace.store.reading import Reader
from bidtrace.store.revision import LoadedFile
from bidtrace.store.sql import records, scan, shared_cursor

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


def published_row(reader: Reader, figure: Figure) -> dict[str, Span]:
    """The figure's own row in words, by column. It is empty where the rules have no words."""
    record = reader.revision.record_of(figure.table, str(figure.day))
    catalog = reader.home.catalog(record.catalog) if record else None
    if not (record and catalog and catalog.words):
        return {}
    with shared_cursor() as connection:
        stored = connection.sql(scan([reader.home.tables.path(record.tables[figure.table])]))
        subject = Fact(figure.table, records(stored.filter(matching(figure.key))))
        phrases = Phrases(Facts({}, subject, catalog, lambda _: None, connection))
        told = (phrases.fill(f"{{{SUBJECT}.{column}}}") or [] for column in stored.columns)
        blanks = {name for name, value in subject.rows[0].items() if value is None}
        return {
            span.column: span
            for phrase in told
            for span in phrase
            if span.column == figure.column or span.column not in blanks
        }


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
