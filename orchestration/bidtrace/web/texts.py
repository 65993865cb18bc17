"""The text of an archived file, kept in memory so that any line of it is quickly read."""

import tempfile
import zlib
from bisect import bisect_right
from functools import lru_cache
from pathlib import Path

from bidtrace.errors import BidtraceError
from bidtrace.ingest.faults import Findings
from bidtrace.ingest.opening.unpacking import Unpacker
from bidtrace.store.home import Home
from bidtrace.store.revision import LoadedFile

_FILES_KEPT = 16
_BLOCK_LETTERS = 250_000
_BINARY_MARKS = (b"PK\x03\x04", b"PAR1", b"\xd0\xcf\x11\xe0")
_UTF_16_MARKS = (b"\xff\xfe", b"\xfe\xff")


class Text:
    """Compressed blocks of whole lines. A workbook or Parquet file has none."""

    def __init__(self, path: Path) -> None:
        self._blocks: list[bytes] = []
        self._starts = [1]
        with path.open("rb") as stream:
            mark = stream.read(4)
        if mark in _BINARY_MARKS:
            return
        encoding = "utf-16" if mark[:2] in _UTF_16_MARKS else "utf-8-sig"
        with path.open(encoding=encoding, errors="replace") as text:
            while block := text.read(_BLOCK_LETTERS) + text.readline():
                lines = block.removesuffix("\n")
                self._blocks.append(zlib.compress(lines.encode(), 1))
                self._starts.append(self._starts[-1] + lines.count("\n") + 1)

    def lines(self, first: int, last: int) -> dict[int, str]:
        found: dict[int, str] = {}
        low, high = (bisect_right(self._starts, number) for number in (max(first, 1), last))
        for n in range(low - 1, min(high, len(self._blocks))):
            lines = zlib.decompress(self._blocks[n]).decode().split("\n")
            found.update(enumerate(lines, self._starts[n]))
        return {number: words for number, words in found.items() if first <= number <= last}


def text_of(home: Home, file: LoadedFile) -> Text:
    archived = home.archive.path(file.archived)
    if not archived.is_file():
        raise BidtraceError(f"{file.name} is missing from the archive. Run `bidtrace verify`.")
    text = _read(archived, None if file.archived == file.sha256 else file.sha256)
    if text is None:
        raise BidtraceError(f"{file.name} is not in the archived zip. Run `bidtrace verify`.")
    return text


@lru_cache(maxsize=_FILES_KEPT)
def _read(archived: Path, member_sha256: str | None) -> Text | None:
    if member_sha256 is None:
        return Text(archived)
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as folder:
        for package in Unpacker(Path(folder), Findings()).packages([archived], Path(folder)):
            for member in package.members:
                if member.sha256 == member_sha256:
                    return Text(member.path)
    return None
