from datetime import date

import click

from bidtrace.cli.options import check_range, home_option, range_options, say
from bidtrace.engine.staleness import due_days
from bidtrace.market_time import describe_days
from bidtrace.reports.plan import describe_plan
from bidtrace.store.home import Home


@click.command("run")
@range_options
@click.option("--dry-run", is_flag=True, help="Show what would be assessed, and why.")
@home_option
def command(first: date | None, last: date | None, dry_run: bool, home_dir: str | None) -> None:
    """Assess market days and publish a revision.

    With a range: those days, earlier ones serving as history. With none: every stale day, and
    every unassessed day with bids after the first one assessed.
    """
    check_range(first, last)
    home = Home.open(home_dir)
    if dry_run:
        revision = home.ledger.read()
        click.echo(describe_plan(home, revision, due_days(home, revision, first, last)))
    elif days := run_due(home, first, last):
        from bidtrace.reports.findings import describe_findings

        click.echo(describe_findings(home, home.ledger.read(), days[0], days[-1]))


def run_due(home: Home, first: date | None = None, last: date | None = None) -> list[date]:
    """Assesses what is due, and returns those days."""
    revision = home.ledger.read()
    due = due_days(home, revision, first, last)
    days = due.days
    if not days:
        say(describe_plan(home, revision, due))
        return []
    say(f"Assessing {describe_days(days)}")
    from bidtrace.engine.cluster import check_scheduler

    check_scheduler()
    from bidtrace.defs.assessing import assess

    assess(home, days, follow_on=first is None and last is None)
    return days
