from datetime import datetime
from pathlib import Path

import click

from bidtrace.cli.options import home_option, revision_option
from bidtrace.cli.staleness import warn_if_stale
from bidtrace.reports.files.statement import month_end, write_statement
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader


@click.command("statement")
@click.argument("party_id")
@click.argument("month", type=click.DateTime(["%Y-%m"]), metavar="YYYY-MM")
@click.option(
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The xlsx file to write.",
)
@revision_option
@home_option
def command(
    party_id: str, month: datetime, output: Path, revision: int | None, home_dir: str | None
) -> None:
    """Write a Market Party's settlements, default bids and penalties for a month."""
    home = Home.open(home_dir)
    reader = Reader(home, home.ledger.read(revision))
    write_statement(reader, party_id, month.date(), output)
    warn_if_stale(reader, month.date(), month_end(month.date()))
