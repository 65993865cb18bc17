"""Rows under a header, read a column at a time. Each distinct text is parsed only once."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime, tzinfo
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells import dates, numbers
from bidtrace.ingest.cells.words import parse_id, squashed
from bidtrace.ingest.faults import UnreadableError, quoted
from bidtrace.ingest.opening.grid import Grid, Row
from bidtrace.ingest.reading import Reading
from bidtrace.market_time import NEW_YORK

DECIMAL = pa.decimal128(18, 6)
INSTANT = pa.timestamp("us", "UTC")
_BOTH_INSTANTS = pa.list_(INSTANT)


class Sheet:
    """NYISO's conventions hold unless `decimal` and `date_order` are set otherwise."""

    def __init__(self, reading: Reading, rows: pa.Table, header: Row, line: int = 0) -> None:
        self.reading = reading
        self.rows = rows
        self.header = header
        self.header_line = line
        self.decimal: str | None = reading.options.decimal or "point"
        self.date_order: str | None = reading.options.date_order or "month-first"
        self._words = [squashed(cell) for cell in header]

    @classmethod
    def under(cls, reading: Reading, grid: Grid, position: int) -> "Sheet":
        """The rows below a header, less comments and the header's repeats in joined files."""
        header, rows = grid.head(position + 1)[-1], grid.rows.slice(position + 1)
        first = next(str(n) for n, cell in enumerate(header) if cell)
        is_comment = pc.starts_with(rows["0"], "# ")
        is_repeat = pc.equal(rows[first], header[int(first)])
        for n, cell in list(enumerate(header))[1:3]:
            is_comment = pc.and_(is_comment, pc.is_null(rows[str(n)]))
            if cell:
                is_repeat = pc.and_(is_repeat, pc.equal(rows[str(n)], cell))
        is_noise = pc.or_(is_comment.fill_null(False), is_repeat.fill_null(False))
        if pc.any(is_noise).as_py():
            rows = rows.filter(pc.invert(is_noise))
        width, line = (grid.rows[name][position].as_py() for name in ("width", "line"))
        sheet = cls(reading, rows, header[:width], line)
        if grid.delimiter:
            sheet._check_widths()
        return sheet

    def as_saved(self, grid: Grid) -> "Sheet":
        """A published file that went through a spreadsheet may have taken on its conventions."""
        options, columns = self.reading.options, self.rows.columns[2:]
        if grid.delimiter not in {",", None} and not options.decimal:
            texts = [text for cells in columns for text in _distinct(cells)]
            self.decimal = numbers.mark_of_file(texts, grid.delimiter)
        if not options.date_order:
            timed = (c for c in columns if dates.is_numeric(next(iter(_distinct(c[:50])), "")))
            self.date_order = dates.published_order([t for c in timed for t in _distinct(c)])
        return self

    @property
    def lines(self) -> pa.ChunkedArray:
        return self.rows["line"]

    def has(self, column: str) -> bool:
        return squashed(column) in self._words

    def texts(self, column: str) -> pa.ChunkedArray:
        position = str(self.position(column))
        if position not in self.rows.column_names:
            return pa.chunked_array([pa.nulls(self.rows.num_rows, pa.string())])
        return self.rows[position]

    def position(self, column: str) -> int:
        """Only the '$' tells NYISO's 'Dispatch $/MW1' from its 'Dispatch MW1'."""
        alike = [n for n, word in enumerate(self._words) if word == squashed(column)]
        if len(alike) > 1:
            alike = [n for n in alike if ("$" in (self.header[n] or "")) == ("$" in column)]
        if len(alike) != 1:
            cause = "is there twice" if self.has(column) else "is missing"
            raise UnreadableError(f"this column {cause}.", self.header_line, column)
        return alike[0]

    def distinct(self, columns: Iterable[str]) -> list[str]:
        return [t for name in columns for t in _distinct(self.texts(name))]

    def keep(self, wanted: pa.Array) -> None:
        self.rows = self.rows.filter(wanted)

    def parsed(self, column: str, parse: Callable[[str], Any], kind: pa.DataType) -> pa.Array:
        """Null where a cell is blank, and where `parse` raises a ValueError, which is a fault."""
        encoded = self.texts(column).combine_chunks().dictionary_encode()
        values: list[Any] = []
        causes: dict[int, str] = {}
        for index, text in enumerate(encoded.dictionary.to_pylist()):
            try:
                values.append(parse(text))
            except ValueError as fault:
                values.append(None)
                causes[index] = str(fault)
        if causes:
            is_wrong = pc.is_in(encoded.indices, pa.array(list(causes), pa.int32()))
            self.refuse(is_wrong, column, lambda row: causes[encoded.indices[row].as_py()])
        return pa.array(values, kind).take(encoded.indices)

    def refuse(self, is_wrong: Any, column: str | None, cause: Callable[[int], str]) -> None:
        wrong = np.flatnonzero(np.asarray(pc.fill_null(is_wrong, False)))
        if wrong.size:
            lines = self.lines.take(wrong).to_pylist()
            self.reading.refuse_lines(lines, column, map(cause, wrong.tolist()))

    def require(self, *columns: str) -> None:
        for column in columns:
            self.refuse(pc.is_null(self.texts(column)), column, lambda _: "a value is needed.")

    def ids(self, column: str) -> pa.Array:
        return self.parsed(column, parse_id, pa.string())

    def numbers(self, column: str) -> pa.Array:
        return self.parsed(column, lambda text: numbers.parse_number(text, self.decimal), DECIMAL)

    def instants(
        self,
        column: str,
        zone: tzinfo = NEW_YORK,
        *,
        on_the_hour: bool = False,
        in_order_by: Sequence[str] | None = None,
    ) -> pa.Array:
        """With `in_order_by`, a repeated hour is told apart by order within those columns."""

        def parse(text: str) -> tuple[datetime, datetime]:
            both = dates.parse_instants(text, self.date_order, zone)
            if on_the_hour and (both[0].minute or both[0].second or both[0].microsecond):
                raise ValueError(f"{quoted(text)} is not the start of an hour.")
            return both

        both = self.parsed(column, parse, _BOTH_INSTANTS)
        earlier, later = pc.list_element(both, 0), pc.list_element(both, 1)
        is_repeated = pc.not_equal(earlier, later).fill_null(False)
        choice = self.reading.options.repeated_hour
        if choice in {"first", "second"} or not pc.any(is_repeated).as_py():
            return later if choice == "second" else earlier
        if in_order_by is not None:
            return pc.if_else(
                self._is_second_pass(earlier, is_repeated, in_order_by), later, earlier
            )
        self.refuse(
            is_repeated,
            column,
            lambda row: (
                f"{quoted(self.texts(column)[row])} came twice in New York. Add the offset, "
                "-04:00 or -05:00, or settle it with --repeated-hour first, second or in-order."
            ),
        )
        return earlier

    def _is_second_pass(self, clock: pa.Array, is_repeated: pa.Array, by: Sequence[str]) -> Any:
        rows = pc.indices_nonzero(is_repeated)
        subjects = [self.texts(column).take(rows).to_pylist() for column in by]
        is_second = np.zeros(len(clock), bool)
        seen: dict[tuple[date | str, ...], tuple[datetime, bool]] = {}
        stamps = clock.take(rows).to_pylist()
        for row, stamp, *subject in zip(rows.to_pylist(), stamps, *subjects, strict=True):
            key = (stamp.date(), *subject)
            if key in seen:
                before, went_back = seen[key]
                is_second[row] = (
                    went_back or stamp < before or (stamp == before and not stamp.minute)
                )
            seen[key] = stamp, bool(is_second[row])
        return pa.array(is_second)

    def _check_widths(self) -> None:
        """A row with more cells than its neighbours has had its values pushed along."""
        width, widths = len(self.header), self.rows["width"]
        is_wide = pc.greater(widths, max(width, pc.min(widths).as_py() or 0))
        for beyond in self.rows.columns[2 + width :]:
            is_wide = pc.or_(is_wide, pc.is_valid(beyond))
        self.refuse(
            is_wide,
            None,
            lambda row: (
                f"it has {widths[row]} cells and the header has {width}. "
                "Put quotes around a value that holds the separator."
            ),
        )
        named = max(n for n, cell in enumerate(self.header, 1) if cell)
        if short := self.lines.filter(pc.less(widths, named)):
            cause = f"{len(short):,} row(s) end before the header does; the rest is read as blank."
            self.reading.warn(cause, short[0].as_py())


def _distinct(cells: pa.ChunkedArray) -> list[str]:
    texts: list[str] = cells.unique().drop_null().to_pylist()
    return texts
