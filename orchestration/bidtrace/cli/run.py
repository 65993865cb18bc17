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
        return
    from bidtrace.lineage.ahead import seconds_allowed

    seconds = seconds_allowed()
    if days := run_due(home, first, last):
        from bidtrace.reports.findings import describe_findings

        click.echo(describe_findings(home, home.ledger.read(), days[0], days[-1]))
        trace_penalties(home, days, seconds)


def run_due(home: Home, first: date | None = None, last: date | None = None) -> list[date]:
    """Assesses what is due, and returns those days."""
    revision = home.ledger.read()
    due = due_days(home, revision, first, last)
    days = due.days
    if not days:
        say(describe_plan(home, revision, due))
        return []
    say(f"Assessing {describe_days(days)}")
    from bidtrace.engine.chunk import memory_limit
    from bidtrace.engine.cluster import check_scheduler

    memory_limit()
    check_scheduler()
    from bidtrace.defs.assessing import assess

    assess(home, days, follow_on=first is None and last is None)
    return days


def trace_penalties(home: Home, days: list[date], seconds: float) -> None:
    """The revision is published and the home is free, so nothing waits on this."""
    from bidtrace.lineage.ahead import penalties_of, trace_ahead
    from bidtrace.store.reading import Reader

    reader = Reader(home, home.ledger.read())
    if seconds and (penalty_ids := penalties_of(reader, days)):
        say(f"Tracing the penalties of {describe_days(days)}, for at most {seconds:g} s")
        if left := trace_ahead(reader, penalty_ids, seconds):
            say(f"{len(left):,} of {len(penalty_ids):,} will be traced when they are asked about")
