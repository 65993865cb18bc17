"""Where each consultation deadline stood on a given date."""

from datetime import date
from typing import Any

from bidtrace.reports.layout import text_table
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect, records

_SHOWN = ("due_on", "state", "duty", "owner", "party_id", "market", "market_day", "amount")


def deadlines_as_of(reader: Reader, as_of: date, *, with_met: bool) -> list[dict[str, Any]]:
    """`state` is due, overdue, met or met late. What happened after `as_of` does not count."""
    query = f"""
        with known as (
            select
                * replace (case when met_on <= $as_of then met_on end as met_on),
                min(met_on) filter (duty = 'request')
                    over (partition by market_day, market, party_id) as requested_on
            from ({reader.sql("consultation_deadlines", None, as_of)})
        )
        select
            * exclude (requested_on),
            case
                when met_on <= due_on then 'met'
                when met_on is not null then 'met late'
                when $as_of <= due_on then 'due'
                else 'overdue'
            end as state
        from known
        where (duty != 'decision' or requested_on <= $as_of) and ({with_met} or met_on is null)
        order by due_on, market_day, market, party_id, duty
    """
    with connect() as connection:
        return records(connection.sql(query, params={"as_of": as_of}))


def describe_deadlines(deadlines: list[dict[str, Any]], as_of: date) -> str:
    if not deadlines:
        return f"Nothing is due or overdue as of {as_of}."
    rows = [[*(row[name] for name in _SHOWN), row["if_missed"]] for row in deadlines]
    return "\n".join([f"As of {as_of}", *text_table([*_SHOWN, "if_missed"], rows)])
