"""Which of bidtrace's own inputs a file holds."""

import re
from pathlib import PurePosixPath

from bidtrace.ingest.cells.words import squashed
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening.grid import Grid, Row
from bidtrace.ingest.reading import Reading
from bidtrace.project.inputs import InputKind, input_kinds

_FEWEST_TELLING_COLUMNS = 3


def find_header(reading: Reading, grid: Grid, head: list[Row]) -> tuple[InputKind, int] | None:
    """The kind by option, else name, else header; and the header's place among the rows."""
    headers = [{squashed(cell) for cell in row} for row in head]
    names = (grid.sheet or "", PurePosixPath(reading.name).name)
    named = reading.options.kind or next(filter(None, map(_kind_named, names)), None)
    if named:
        kind = input_kinds()[named]
        matches = [_matches(kind, header) for header in headers]
        if grid.sheet and not _kind_named(grid.sheet) and max(matches) < 2:
            return None
        return kind, matches.index(max(matches))
    for missing_allowed in (0, 1):
        for position, header in enumerate(headers):
            if kind_found := _kind_headed(header, missing_allowed):
                return kind_found, position
    return None


def _kind_named(name: str) -> str | None:
    spaced = re.sub("[^a-z]+", "_", name.lower()) + "_"
    return max((k for k in input_kinds() if spaced.startswith(f"{k}_")), key=len, default=None)


def _matches(kind: InputKind, header: set[str]) -> int:
    return sum(squashed(name) in header for name in kind.names)


def _kind_headed(header: set[str], missing_allowed: int) -> InputKind | None:
    fewest = _FEWEST_TELLING_COLUMNS if missing_allowed else 2
    scores = {
        name: matches
        for name, kind in input_kinds().items()
        if (matches := _matches(kind, header)) >= fewest
        and sum(squashed(column) not in header for column in kind.required) <= missing_allowed
    }
    best = [name for name, matches in scores.items() if matches == max(scores.values())]
    if len(best) > 1:
        raise UnreadableError(f"it could hold {' or '.join(best)}. Settle it with --kind.")
    return input_kinds()[best[0]] if best else None
