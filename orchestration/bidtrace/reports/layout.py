"""Plain-text tables for a terminal."""

from collections.abc import Sequence
from decimal import Decimal


def dollars(amount: Decimal | None) -> str:
    if amount is None:
        return "unknown"
    return f"-${-amount:,.2f}" if amount < 0 else f"${amount:,.2f}"


def printable(text: str) -> str:
    """Users' names may hold control characters, which a terminal would obey."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def text_table(
    header: Sequence[str], rows: Sequence[Sequence[object]], most: int | None = None
) -> list[str]:
    """Indented lines, of at `most` so many rows. Counts and dollars are aligned right."""
    if most is not None and len(rows) > most:
        return [*text_table(header, rows[:most]), f"  and {len(rows) - most:,} more"]
    cells = [list(header), *([_cell(value) for value in row] for row in rows)]
    columns = range(len(header))
    widths = [max(len(row[n]) for row in cells) for n in columns]
    is_number = [any(isinstance(row[n], int | Decimal) for row in rows) for n in columns]
    aligned = (
        (row[n].rjust(widths[n]) if is_number[n] else row[n].ljust(widths[n]) for n in columns)
        for row in cells
    )
    return [("  " + "  ".join(row)).rstrip() for row in aligned]


def _cell(value: object) -> str:
    if isinstance(value, Decimal):
        return dollars(value)
    if isinstance(value, int):
        return f"{value:,}"
    return "" if value is None else printable(str(value))
