"""A monitor's questions: whose bids changed, what capacity was kept out, and what it cost."""

from datetime import date
from typing import Any

from bidtrace.reports.layout import text_table
from bidtrace.store.reading import Reader
from bidtrace.store.sql import records, shared_cursor

Rows = list[dict[str, Any]]
_ROWS_SHOWN = 5


def _rows(reader: Reader, table: str, first: date | None, last: date | None, query: str) -> Rows:
    """`query` reads the table as `stored`. Earlier rules did not make these measures."""
    if not reader.files("output_gaps", first, last):
        return []
    with shared_cursor() as connection:
        stored = reader.sql(table, first, last)
        return records(connection.sql(f"with stored as ({stored}) {query}"))


def failing_bids(reader: Reader, first: date | None = None, last: date | None = None) -> Rows:
    """Each generator's bids that failed, those with the most that changed first.

    `bid` and `threshold` are those of the changed piece that went furthest, in proportion.
    """
    query = """
        , bids as (
            select generator_id, market, hour, bool_and(is_standing) as is_standing,
                arg_max((component, bid, threshold), (abs(bid) / (abs(threshold) + 1), component))
                    filter (not is_standing) as worst
            from stored where failed and basis = 'as_run' group by all
        ),
        generators as (
            select generator_id, count(*) filter (not is_standing) as changed,
                count(*) filter (is_standing) as standing,
                arg_max(worst, (abs(worst[2]) / (abs(worst[3]) + 1), worst)) as worst
            from bids group by all
        )
        select generator_id, changed, standing,
            worst[1] as component, worst[2] as bid, worst[3] as threshold
        from generators order by changed desc, standing desc, generator_id
    """
    return _rows(reader, "conduct_flags", first, last, query)


def output_gap(reader: Reader, first: date | None = None, last: date | None = None) -> Rows:
    """By market, the mean over hours of the gaps that are known, and how many are not."""
    query = """
        , hours as (
            select market, hour, sum(gap_mw) as mw, sum(low_threshold_gap_mw) as low_mw,
                max(load_mw) as load_mw, count(*) as generators, count(gap_mw) as known
            from stored group by all
        )
        select market, avg(mw) as gap_mw, avg(low_mw) as low_threshold_gap_mw,
            sum(mw) filter (load_mw > 0) / sum(load_mw) filter (mw is not null) as share_of_load,
            sum(low_mw) filter (load_mw > 0) / sum(load_mw) filter (low_mw is not null)
                as low_threshold_share_of_load,
            cast(sum(generators) as bigint) as generator_hours,
            cast(sum(generators - known) as bigint) as unknown_generator_hours
        from hours group by market order by market
    """
    return _rows(reader, "output_gaps", first, last, query)


def cost_to_load(reader: Reader, first: date | None = None, last: date | None = None) -> Rows:
    """By study and party, over the hours that are known. Studies overlap: do not add them."""
    query = """
        select study, market, party_id, source, sum(cost_to_load) as cost_to_load,
            sum(model_error_usd) filter (cost_to_load != 0) as model_error_usd,
            count(*) filter (cost_to_load != 0) as hours,
            count(*) filter (cost_to_load is null) as unknown_hours
        from stored group by all having hours + unknown_hours > 0
        order by cost_to_load desc nulls last, study, market, party_id, source
    """
    return _rows(reader, "price_effects", first, last, query)


def describe_failing_bids(generators: Rows) -> list[str]:
    if not generators:
        return []
    changed, standing = (sum(row[name] for row in generators) for name in ("changed", "standing"))
    lines = [
        f"Bids that failed: {changed:,} changed, and {standing:,} are what the generator bids "
        "on most days"
    ]
    rows = [
        (row["generator_id"], row["changed"], row["component"], *_figures(row, "bid", "threshold"))
        for row in generators
        if row["changed"]
    ]
    header = ("generator", "changed", "furthest", "bid", "threshold")
    return lines + text_table(header, rows, _ROWS_SHOWN) if rows else lines


def describe_output_gap(markets: Rows) -> list[str]:
    lines = []
    for row in markets:
        usual = _gap(row["gap_mw"], row["share_of_load"])
        low = _gap(row["low_threshold_gap_mw"], row["low_threshold_share_of_load"])
        lines.append(f"  {row['market']}: {usual}; at the lower threshold {low}")
        if unknown := row["unknown_generator_hours"]:
            lines.append(
                f"    At least that: {unknown:,} of {row['generator_hours']:,} generator-hours "
                "lack a level or a price."
            )
    title = "Output gap: MW in merit at their level plus the threshold, and not scheduled"
    return [title, *lines] if lines else []


def describe_cost_to_load(effects: Rows) -> list[str]:
    if not effects:
        return []
    rows = [
        (
            *(row["study"], row["market"], row["party_id"] or "several", row["source"]),
            *(row["hours"], row["cost_to_load"], row["model_error_usd"], row["unknown_hours"]),
        )
        for row in effects
    ]
    header = ("study", "market", "party", "from", "hours", "cost", "error", "unknown hours")
    return [
        "Cost to load: the change in price times load, before any mitigation",
        *text_table(header, rows, _ROWS_SHOWN),
        "  Studies overlap, so do not add them. A cost below the model's error may be noise.",
    ]


def _figures(row: dict[str, Any], *names: str) -> list[str]:
    return ["any" if row[name] is None else f"{row[name]:,.2f}" for name in names]


def _gap(mw: float | None, share: float | None) -> str:
    if mw is None:
        return "unknown"
    return f"{mw:,.1f} MW an hour" + ("" if share is None else f", {share:.2%} of load")
