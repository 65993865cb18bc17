"""A line of an archived file, among its neighbours and as it was parsed."""

from dataclasses import dataclass
from typing import Any

from bidtrace.project.inputs import input_kinds
from bidtrace.store.revision import LoadedFile
from bidtrace.store.sql import scan
from bidtrace.web.texts import text_of
from bidtrace.web.view import View

_NEIGHBOURS = 10
_LONGEST_LINE = 2000


@dataclass(frozen=True)
class Excerpt:
    """`lines` has the header and the neighbours. It is empty for a workbook or Parquet file."""

    lines: dict[int, str]
    parsed: list[tuple[str, dict[str, Any]]]


def excerpt(view: View, file: LoadedFile, line: int) -> Excerpt:
    return Excerpt(_lines(view, file, line), _parsed(view, file, line))


def _lines(view: View, file: LoadedFile, line: int) -> dict[int, str]:
    text = text_of(view.home, file)
    found = text.lines(1, 1) | text.lines(line - _NEIGHBOURS, line + _NEIGHBOURS)
    return {number: words[:_LONGEST_LINE] for number, words in found.items()}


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
