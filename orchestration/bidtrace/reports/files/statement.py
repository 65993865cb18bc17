"""One Market Party's results for one month, as a workbook."""

import calendar
import tempfile
from datetime import date
from decimal import Decimal
from pathlib import Path
from shutil import copyfile
from typing import Any

from bidtrace.errors import RefusedError
from bidtrace.market_time import describe_days
from bidtrace.reports.files.export import as_cell
from bidtrace.reports.files.workbook import write_workbook
from bidtrace.store.reading import Reader
from bidtrace.store.sql import Connection, connect, identifiers

# Each sheet is a result table. The summary totals these of its columns.
_TOTALLED = {
    "settlements": (
        *("energy_payment", "guarantee_as_offered", "guarantee_mitigated", "correction_payment"),
    ),
    "mitigated_bids": (),
    "penalties": (),
    "penalty_accounts": ("paid", "interest_paid", "refunded", "interest_refunded", "balance"),
    "load_bid_charges": ("premium_payment",),
    "load_bid_rebates": ("rebate",),
}

_Sheet = tuple[list[str], list[tuple[Any, ...]]]


def month_end(first: date) -> date:
    return first.replace(day=calendar.monthrange(first.year, first.month)[1])


def write_statement(reader: Reader, party_id: str, first: date, output: Path) -> None:
    """`first` is the month's first day."""
    last = month_end(first)
    days = [day for day in reader.revision.assessed_days() if first <= day <= last]
    if not days:
        raise RefusedError(f"No day of {first:%Y-%m} has been assessed.")
    with connect() as connection:
        sheets = {table: _sheet(connection, reader, table, party_id, first) for table in _TOTALLED}
    if not any(rows for _, rows in sheets.values()):
        raise RefusedError(f"Market Party '{party_id}' has no results in {first:%Y-%m}.")
    summary: list[tuple[Any, ...]] = [
        ("Market Party", party_id),
        ("Month", f"{first:%Y-%m}"),
        ("Days assessed", describe_days(days)),
        ("Revision", reader.revision.number),
    ]
    for table, (header, rows) in sheets.items():
        summary += [
            _total(table, name, [row[header.index(name)] for row in rows])
            for name in _TOTALLED[table]
        ]
    summary += _penalty_totals(*sheets["penalties"])
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as folder:
        written = Path(folder) / "statement.xlsx"
        write_workbook(written, {"summary": (["item", "value", "note"], summary)} | sheets)
        copyfile(written, output)


def _sheet(
    connection: Connection, reader: Reader, table: str, party_id: str, first: date
) -> _Sheet:
    source = reader.sql(table, first, month_end(first))
    stored = connection.sql(source)
    cells = ", ".join(map(as_cell, stored.columns, map(str, stored.types)))
    order = identifiers(["market_day", *reader.key(table)])
    query = f"select {cells} from ({source}) where party_id = ? order by {order}"
    return stored.columns, connection.execute(query, [party_id]).fetchall()


def _penalty_totals(header: list[str], rows: list[tuple[Any, ...]]) -> list[tuple[Any, ...]]:
    status, amount = header.index("status"), header.index("amount")
    owed = [row[amount] for row in rows if row[status] in {"imposed", "disputed"}]
    proposed = [row[amount] for row in rows if row[status] == "proposed"]
    return [_total("penalties", "amount", owed), _total("penalties", "proposed_not_owed", proposed)]


def _total(table: str, column: str, amounts: list[Decimal | None]) -> tuple[Any, ...]:
    blank = amounts.count(None)
    note = f"Leaves out {blank:,} row(s) whose figure is unknown" if blank else None
    return f"{table}.{column}", sum(filter(None, amounts), Decimal(0)), note
