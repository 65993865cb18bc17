"""What waits for a person: blank results, and imposed penalties whose calculation has moved."""

from datetime import date
from typing import Any

from bidtrace.market_time import describe_days
from bidtrace.reports.layout import text_table
from bidtrace.store.reading import Reader
from bidtrace.store.sql import records, shared_cursor

Rows = list[dict[str, Any]]


def blank_results(reader: Reader, first: date | None = None, last: date | None = None) -> Rows:
    """By kind of result and what it lacks. `dollars_at_most` is None where there is no bound."""
    if not reader.files("unknowns", first, last):
        return []
    with shared_cursor() as connection:
        found = connection.sql(f"""
            select
                figure, lacks, needs, cast(sum(results) as bigint) as results,
                if(count(dollars_at_most) = count(*), sum(dollars_at_most), null)
                    as dollars_at_most,
                list(distinct market_day order by market_day) as days
            from ({reader.sql("unknowns", first, last)})
            group by figure, lacks, needs
            order by figure not in ('penalties', 'settlements'), sum(results) desc, figure, lacks
        """)
        return records(found)


def penalties_to_review(
    reader: Reader, first: date | None = None, last: date | None = None
) -> Rows:
    """The imposed and disputed penalties whose amount is not what the inputs now give."""
    if not reader.files("penalties", first, last):
        return []
    with shared_cursor() as connection:
        found = connection.sql(f"""
            select penalty_id, party_id, status, amount, calculated_amount
            from ({reader.sql("penalties", first, last)})
            where status in ('imposed', 'disputed') and amount is distinct from calculated_amount
            order by market_day, penalty_id
        """)
        return records(found)


def describe_blanks(blanks: Rows) -> list[str]:
    lines = ["Blank or untestable"] if blanks else []
    for row in blanks:
        at_stake = ""
        if row["dollars_at_most"] is not None:
            at_stake = f", on which at most ${row['dollars_at_most']:,} hangs"
        elif row["figure"] in {"penalties", "settlements", "load bid premiums"}:
            at_stake = ", with no bound in dollars"
        lines += [
            f"  {row['results']:,} {row['figure']}{at_stake}: {row['lacks']}",
            f"    Load {row['needs']}, for {describe_days(row['days'])}",
        ]
    return lines


def describe_penalties_to_review(penalties: Rows) -> list[str]:
    names = ("penalty_id", "status", "amount", "calculated_amount")
    rows = [["unknown" if row[name] is None else row[name] for name in names] for row in penalties]
    title = "To decide: the calculation differs from what was imposed, which stands meanwhile"
    return [title, *text_table(("penalty", "status", "amount", "calculated"), rows)] if rows else []
