"""A market's results as single figures, each under a key that does not depend on row shapes."""

from math import ceil

from tests.second.clock import HOUR
from tests.second.comparing import PAYMENTS


def dollars(rows_of):
    """Payments and penalties, keyed by day, owner and what they are."""
    figures = {
        (row["market_day"], row["generator_id"], row["market"], column): row[column]
        for row in rows_of("settlements")
        for column in PAYMENTS
    }
    for row in rows_of("penalties"):
        key = (row["market_day"], row["party_id"], row["market"], row["kind"])
        figures[key] = row["calculated_amount"]
    return figures


def _blocks(row):
    if row["component"] != "incremental":
        return [None]
    return range(int(max(row["from_mw"], 0) // 10), ceil(row["to_mw"] / 10))


def levels(rows_of, basis="as_run"):
    """The row of each level, by generator, market, hour, component and block."""
    return {
        (
            row["generator_id"],
            row["market"],
            row["from_hour"] + n * HOUR,
            row["component"],
            block,
        ): row
        for row in rows_of("reference_levels")
        if row["basis"] == basis and row["value"] is not None
        for n in range((row["to_hour"] - row["from_hour"]) // HOUR)
        for block in _blocks(row)
    }


def changes(before, after):
    return [
        f"{' '.join(map(str, key))}: {before.get(key, 'no row')} became {after.get(key, 'no row')}"
        for key in sorted(before.keys() | after.keys(), key=str)
        if before.get(key, "no row") != after.get(key, "no row")
    ]
