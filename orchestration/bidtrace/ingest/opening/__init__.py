"""Opens a file by what it is, whatever its name says."""

from collections.abc import Callable
from pathlib import Path

from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening.decoding import FALLBACK_ENCODING, encoding_of, text_blocks
from bidtrace.ingest.opening.delimited import read_delimited
from bidtrace.ingest.opening.grid import Grid
from bidtrace.ingest.opening.parquet_files import read_parquet
from bidtrace.ingest.opening.workbooks import read_xls, read_xlsx
from bidtrace.ingest.reading import Reading

_BY_MARK: dict[bytes, tuple[str, Callable[[Path], list[Grid]]]] = {
    b"PK\x03\x04": ("an xlsx workbook", read_xlsx),
    b"\xd0\xcf\x11\xe0": ("an xls workbook", read_xls),
    b"PAR1": ("Parquet", read_parquet),
}


def open_grids(path: Path, reading: Reading) -> list[Grid]:
    with path.open("rb") as stream:
        mark = stream.read(4)
    if mark in _BY_MARK:
        what, read = _BY_MARK[mark]
        try:
            return read(path)
        except UnreadableError:
            raise
        # The libraries raise errors of every class on a damaged file.
        except Exception as fault:
            cause = f"it cannot be read as {what}: it is damaged or encrypted ({fault!r:.100})."
            raise UnreadableError(cause) from None
    encoding = encoding_of(path, reading.options.encoding)
    grid = read_delimited(text_blocks(path, encoding))
    if encoding == FALLBACK_ENCODING and not reading.options.encoding:
        reading.warn("it is not UTF-8, and was read as Windows-1252. --encoding names another.")
    return [grid]
