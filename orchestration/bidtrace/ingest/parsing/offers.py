"""What NYISO's public bids and its participants' own files have in common."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.numbers import parse_number
from bidtrace.ingest.cells.querying import query, rounded_ratio
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import UnreadableError, quoted

STEPS = range(1, 12)
_SCHEDULE_TYPES = {3: "iso_flexible", 4: "self_flexible", 5: "self_fixed", 6: "iso_fixed"}


def schedule_types(sheet: Sheet, column: str) -> pa.Array:
    def parse(text: str) -> str:
        names = {Decimal(number): name for number, name in _SCHEDULE_TYPES.items()}
        if name := names.get(parse_number(text, sheet.decimal)):
            return name
        raise ValueError(f"{quoted(text)} is not a schedule type from 3 to 6.")

    return sheet.parsed(column, parse, pa.string())


def mean_self_commitment(sheet: Sheet, columns: Sequence[str]) -> pa.Array:
    """The mean of the quarter hours that are given."""
    quarters = {f"quarter_{n}": sheet.numbers(column) for n, column in enumerate(columns)}
    total = " + ".join(f"coalesce({name}, 0)" for name in quarters)
    given = " + ".join(f"cast({name} is not null as integer)" for name in quarters)
    sums = f"select {total} as total, nullif({given}, 0) as given from cells"
    return query(f"select {rounded_ratio('total', 'given')} as mw from ({sums})", quarters)["mw"]


def curve(sheet: Sheet, mw_column: str, price_column: str) -> dict[str, pa.Array]:
    """Each column's name has '{}' for the step. NYISO's layouts keep a twelfth step, unused."""
    for step in STEPS:
        if sheet.position(mw_column.format(step)) == sheet.position(price_column.format(step)):
            raise UnreadableError(
                f"step {step} lacks its MW or its price column.", sheet.header_line
            )
    for twelfth in (mw_column.format(12), price_column.format(12)):
        if sheet.has(twelfth):
            is_used = pc.is_valid(sheet.texts(twelfth))
            sheet.refuse(is_used, twelfth, lambda _: "a bid has at most 11 steps.")
    return {
        f"{name}_{step}": sheet.numbers(column.format(step))
        for step in STEPS
        for name, column in (("mw", mw_column), ("price", price_column))
    }


def start_up_curve(sheet: Sheet, hours_column: str, cost_column: str) -> dict[str, pa.Array]:
    """A first cost with no hours off line holds from zero hours."""
    points = {
        f"{name}_{point}": sheet.numbers(column.format(point))
        for point in range(1, 7)
        for name, column in (("down_hours", hours_column), ("start_up_cost", cost_column))
    }
    hours, has_cost = points["down_hours_1"], pc.is_valid(points["start_up_cost_1"])
    return points | {"down_hours_1": pc.if_else(has_cost, hours.fill_null(0), hours)}


def by_product(
    shared: Mapping[str, pa.Array], products: Mapping[str, Mapping[str, pa.Array]], needed: str
) -> pa.Table:
    """A row for each product whose `needed` column has a value."""
    tables = []
    for product, columns in products.items():
        rows = pa.table({**shared, **columns}).filter(pc.is_valid(columns[needed]))
        tables.append(rows.append_column("product", pa.repeat(product, rows.num_rows)))
    return pa.concat_tables(tables, promote_options="default")


def hour_by_hour(sheet: Sheet, column: str, rows: Mapping[str, pa.Table]) -> dict[str, pa.Table]:
    """Repeats each row for the hours of its duration."""

    def parse(text: str) -> int:
        hours = parse_number(text, sheet.decimal)
        if hours not in range(1, 361):
            raise ValueError(f"{quoted(text)} is not a duration of 1 to 360 whole hours.")
        return int(hours)

    durations = sheet.parsed(column, parse, pa.int32()).fill_null(1)
    if (pc.max(durations).as_py() or 1) == 1:
        return dict(rows)
    repeated = """
        select * exclude (duration, later) replace (hour + to_hours(later) as hour)
        from (select *, unnest(range(duration)) as later from cells)
    """
    return {
        kind: query(
            repeated,
            table.append_column(
                "duration", durations.take(pc.index_in(table["source_line"], sheet.lines))
            ),
        )
        for kind, table in rows.items()
    }
