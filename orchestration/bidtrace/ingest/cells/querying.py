"""SQL over columns that a reader has parsed."""

from collections.abc import Mapping

import pyarrow as pa

from bidtrace.store.sql import shared_cursor

RowsByKind = dict[str, pa.Table]


def query(sql: str, columns: pa.Table | Mapping[str, pa.Array]) -> pa.Table:
    """Runs SQL in which the columns are the table `cells`."""
    with shared_cursor() as connection:
        connection.register("cells", pa.table(columns))
        return connection.sql(sql).to_arrow_table()


def merged(*parts: RowsByKind) -> RowsByKind:
    return {
        kind: pa.concat_tables([p[kind] for p in parts if kind in p], promote_options="permissive")
        for kind in dict.fromkeys(kind for part in parts for kind in part)
    }


def rounded_ratio(dividend: str, divisor: str, places: int = 6) -> str:
    """SQL for a quotient rounded half away from zero, in whole numbers: DuckDB's `/` is a float."""
    top, bottom = (
        f"cast(cast({n} as decimal(30, 6)) * 1000000 as hugeint)" for n in (dividend, divisor)
    )
    units = f"sign({top}) * ((2 * abs({top}) * {10**places} + {bottom}) // (2 * {bottom}))"
    return f"cast(cast({units} as decimal(24, 0)) * {10**-places:.{places}f} as decimal(18, 6))"
