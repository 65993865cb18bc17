import json

import click

from bidtrace.cli.options import home_option
from bidtrace.reports.summaries.status import describe_status, home_status
from bidtrace.store.home import Home


@click.command("status")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@home_option
def command(as_json: bool, home_dir: str | None) -> None:
    """Show coverage, failed checks, stale and outdated days, and what is blank or in doubt."""
    home = Home.open(home_dir)
    status = home_status(home, home.ledger.read())
    click.echo(json.dumps(status, indent=2, default=str) if as_json else describe_status(status))
