import json
from datetime import UTC, date, datetime

import click

from bidtrace.cli.options import DAY, home_option, revision_option
from bidtrace.cli.staleness import warn_if_stale
from bidtrace.market_time import market_day
from bidtrace.reports.summaries.deadlines import deadlines_as_of, describe_deadlines
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader


@click.command("deadlines")
@click.option("--as-of", type=DAY, help="The date asked about. [default: today in New York]")
@click.option("--all", "with_met", is_flag=True, help="List the deadlines that were met, too.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@revision_option
@home_option
def command(
    as_of: date | None, with_met: bool, as_json: bool, revision: int | None, home_dir: str | None
) -> None:
    """List the consultation deadlines that are due or overdue."""
    home = Home.open(home_dir)
    reader = Reader(home, home.ledger.read(revision))
    as_of = as_of or market_day(datetime.now(UTC))
    deadlines = deadlines_as_of(reader, as_of, with_met=with_met)
    warn_if_stale(reader, None, as_of)
    click.echo(
        json.dumps(deadlines, default=str) if as_json else describe_deadlines(deadlines, as_of)
    )
