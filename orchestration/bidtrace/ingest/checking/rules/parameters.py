"""An override names a parameter of the rulebook, and has a value that the rules can work with."""

from decimal import Decimal
from difflib import get_close_matches
from fnmatch import fnmatch

import pyarrow as pa

from bidtrace.ingest.cells.numbers import decimal_marks, parse_number, parse_whole_number
from bidtrace.ingest.cells.words import parse_choice
from bidtrace.ingest.faults import quoted
from bidtrace.ingest.reading import Reading
from bidtrace.project.rulebook import parameters

# The first pattern that fits a name gives its least and greatest value.
_RANGES = {
    "block_mw": (1, 10_000),
    "summer_first_month": (1, 6),
    "*_per_year": (1, 10_000),
    "history_days": (1, 3_660),
    "*_window_days": (1, 3_660),
    "sufficient_*": (1, 100_000),
    "*_instance_count": (1, 1_000),
    "*_hour": (0, 23),
    "*_share": (0, 1),
    "*_days": (0, 3_660),
    "*_months": (0, 120),
    "*_periods": (0, 20),
    "*_hours": (0, 8_784),
    "*_minutes": (0, 10_080),
    "*_ratio": (0, 1_000),
    "*_multiplier": (0, 1_000),
    "*": (0, 1_000_000_000),
}


def check_parameters(reading: Reading, rows: pa.Table) -> pa.Table:
    """Also writes each value plainly, since the models cast it from text."""
    checked = rows.to_pylist()
    marks = decimal_marks(row["value"] or "" for row in checked)
    mark = reading.options.decimal or ("comma" if marks == {"comma"} else "point")
    for row in checked:
        if not row["withdrawn"]:
            try:
                row["value"] = plain_value(row["name"], row["value"], mark)
            except ValueError as fault:
                column = "value" if row["name"] in _kinds() else "name"
                reading.refuse_lines([row["source_line"]], column, [str(fault)])
    return pa.Table.from_pylist(checked, rows.schema)


def plain_value(name: str, text: str, mark: str = "point") -> str:
    kind = _kinds().get(name)
    if kind is None:
        close = "".join(f" Is it {other}?" for other in get_close_matches(name, _kinds(), 1))
        raise ValueError(f"{quoted(name)} is not a parameter of the rulebook.{close}")
    if kind not in {"integer", "decimal"}:
        return parse_choice(text, kind.split("|"))
    number = Decimal((parse_whole_number if kind == "integer" else parse_number)(text, mark))
    least, most = next(bounds for pattern, bounds in _RANGES.items() if fnmatch(name, pattern))
    if not least <= number <= most:
        raise ValueError(f"{name} must be from {least:,} to {most:,}, and is {quoted(text)}.")
    return f"{number.normalize():f}"


def _kinds() -> dict[str, str]:
    return {parameter.name: parameter.kind for parameter in parameters()}
