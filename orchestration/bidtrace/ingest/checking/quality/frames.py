"""The frame that a suite sees: a kind's rows in force, and a few columns worked out for it."""

from datetime import date, timedelta
from typing import TYPE_CHECKING

from bidtrace.market_time import TIME_ZONE
from bidtrace.project.inputs import InputKind
from bidtrace.store.reading import Reader
from bidtrace.store.revision import REGISTER
from bidtrace.store.sql import identifier, identifiers, shared_cursor

if TYPE_CHECKING:
    from pandas import DataFrame

WORKED_OUT_FROM = {
    "missing_hours": "hour",
    "is_known_generator": "generator_id",
    "price_jump": "price",
}
_JUMP_DAYS = 10
_DAY_HOURS = (
    f"date_diff('hour', timezone('{TIME_ZONE}', cast(market_day as timestamp)), "
    f"timezone('{TIME_ZONE}', cast(market_day + 1 as timestamp)))"
)
# A generator need not bid in every hour, but a price or a load is due in each.
_DUE_HOURLY = ("market", "location", "zone", "interface")


def frame_of(reader: Reader, kind: InputKind, days: list[str]) -> "DataFrame":
    """Decimals become floats here, and nowhere else."""
    first = last = None
    wanted = "true"
    if days != [REGISTER]:
        first, last = date.fromisoformat(days[0]), date.fromisoformat(days[-1])
        first -= timedelta(days=_JUMP_DAYS if kind.name == "fuel_prices" else 0)
        wanted = f"market_day in (select unnest(cast({days} as date[])))"
    rows = f"({reader.in_force(kind.name, first, last)})"
    columns = [
        f"cast({identifier(name)} as double) as {identifier(name)}"
        if sql_type.upper().startswith("DECIMAL")
        else identifier(name)
        for name, sql_type in kind.exported_types.items()
    ]
    columns += [f"{sql} as {identifier(name)}" for name, sql in _worked_out(reader, kind).items()]
    if kind.day == "hour":
        series = identifiers(["market_day", *(name for name in _DUE_HOURLY if name in kind.key)])
        counted = f"select {series}, count(distinct hour) as hours_held from {rows} group by all"
        rows = f"{rows} left join ({counted}) using ({series})"
    query = f"from (select {', '.join(columns)} from {rows}) where {wanted}"
    with shared_cursor() as connection:
        table = connection.sql(query).to_arrow_table()
    frame: DataFrame = table.to_pandas(date_as_object=False, split_blocks=True, self_destruct=True)
    return frame


def _worked_out(reader: Reader, kind: InputKind) -> dict[str, str]:
    columns = {}
    if kind.day == "hour":
        columns["missing_hours"] = f"{_DAY_HOURS} - hours_held"
    if "generator_id" in kind.names:
        known = f"select generator_id from ({reader.sql('generators')})"
        columns["is_known_generator"] = f"generator_id in ({known}) or not exists ({known})"
    if kind.name == "fuel_prices":
        before = "nullif(lag(price) over (partition by fuel order by date, published_at), 0)"
        ratio = f"abs(nullif(price, 0) / {before})"
        columns["price_jump"] = f"round(greatest({ratio}, 1 / {ratio}), 6)"
    return columns
