"""A line of an archived file, among its neighbours and as it was parsed."""

import tempfile
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from bidtrace.errors import BidtraceError
from bidtrace.ingest.faults import Findings
from bidtrace.ingest.unpacking import Unpacker
from bidtrace.project.inputs import input_kinds
from bidtrace.store.revision import LoadedFile
from bidtrace.store.sql import scan
from bidtrace.web.view import View

_NEIGHBOURS = 10
_LONGEST_LINE = 2000
_BINARY_MARKS = (b"PK\x03\x04", b"PAR1", b"\xd0\xcf\x11\xe0")
_UTF_16_MARKS = (b"\xff\xfe", b"\xfe\xff")


@dataclass(frozen=True)
class Excerpt:
    """`lines` has the header and the neighbours. It is empty for a workbook or Parquet file."""

    lines: dict[int, str]
    parsed: list[tuple[str, dict[str, Any]]]


def excerpt(view: View, file: LoadedFile, line: int) -> Excerpt:
    return Excerpt(_lines(view, file, line), _parsed(view, file, line))


def _lines(view: View, file: LoadedFile, line: int) -> dict[int, str]:
    archived = view.home.archive.path(file.archived)
    if not archived.is_file():
        raise BidtraceError(f"{file.name} is missing from the archive. Run `bidtrace verify`.")
    if file.archived == file.sha256:
        return _read(archived, line)
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as folder:
        for package in Unpacker(Path(folder), Findings()).packages([archived], Path(folder)):
            for member in package.members:
                if member.sha256 == file.sha256:
                    return _read(member.path, line)
    raise BidtraceError(f"{file.name} is not in the archived zip. Run `bidtrace verify`.")


def _read(path: Path, line: int) -> dict[int, str]:
    with path.open("rb") as stream:
        mark = stream.read(4)
    if mark in _BINARY_MARKS:
        return {}
    first = max(line - _NEIGHBOURS, 2)
    encoding = "utf-16" if mark[:2] in _UTF_16_MARKS else "utf-8-sig"
    with path.open(encoding=encoding, errors="replace") as text:
        found = {1: text.readline()}
        found |= enumerate(islice(text, first - 2, line + _NEIGHBOURS - 1), start=first)
    return {number: words.rstrip("\n")[:_LONGEST_LINE] for number, words in found.items()}


def _parsed(view: View, file: LoadedFile, line: int) -> list[tuple[str, dict[str, Any]]]:
    found = []
    for kind in file.kinds:
        batches = (
            batch for part in view.revision.inputs.get(kind, {}).values() for batch in part.batches
        )
        paths = [
            view.home.tables.path(digest) for source, digest in batches if source == file.sha256
        ]
        rows = (
            view.rows(f"from ({scan(paths)}) where source_line = {line} limit {_NEIGHBOURS}")
            if paths
            else []
        )
        names = input_kinds()[kind].names
        found += [(kind, {n: row[n] for n in names if row.get(n) is not None}) for row in rows]
    return found
