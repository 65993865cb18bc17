from datetime import date

import click

from bidtrace.cli.options import check_range, home_option, range_options, say
from bidtrace.engine.staleness import Due, due_days
from bidtrace.importing import import_quickly
from bidtrace.market_time import describe_days
from bidtrace.reports.summaries.plan import describe_plan, upgrade_warnings
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision


@click.command("run")
@range_options
@click.option("--dry-run", is_flag=True, help="Show what would be assessed, and why.")
@click.option(
    "--upgrade",
    is_flag=True,
    help="Add the days that were assessed under other rules. With --dry-run, show the dollars.",
)
@home_option
def command(
    first: date | None, last: date | None, dry_run: bool, upgrade: bool, home_dir: str | None
) -> None:
    """Assess market days and publish a revision.

    With a range: those days, earlier ones serving as history. With none: every stale day, and
    every unassessed day with bids after the first one assessed.
    """
    check_range(first, last)
    home = Home.open(home_dir)
    if dry_run:
        _preview(home, first, last, upgrade)
        return
    from bidtrace.lineage.ahead import seconds_allowed

    seconds = seconds_allowed()
    if days := run_due(home, first, last, upgrade):
        from bidtrace.reports.summaries.findings import describe_findings

        click.echo(describe_findings(home, home.ledger.read(), days[0], days[-1]))
        trace_penalties(home, days, seconds)


def _preview(home: Home, first: date | None, last: date | None, upgrade: bool) -> None:
    revision = home.ledger.read()
    due = _due(home, revision, first, last, upgrade)
    click.echo(describe_plan(home, revision, due))
    if due.outdated:
        from bidtrace.reports.diff.showing import diff_text
        from bidtrace.reports.diff.what_if import trial_upgrade

        diff = trial_upgrade(home, due.days, first is None and last is None, say)
        title = f"What this would change in revision {revision.number}. Nothing is published."
        click.echo("\n" + diff_text(diff, title))


def _due(
    home: Home, revision: Revision, first: date | None, last: date | None, upgrade: bool
) -> Due:
    due = due_days(home, revision, first, last, upgrade=upgrade)
    for warning in upgrade_warnings(home, revision, due):
        say(warning)
    return due


def run_due(
    home: Home, first: date | None = None, last: date | None = None, upgrade: bool = False
) -> list[date]:
    """Assesses what is due, and returns those days."""
    revision = home.ledger.read()
    due = _due(home, revision, first, last, upgrade)
    days = due.days
    if not days:
        say(describe_plan(home, revision, due))
        return []
    say(f"Assessing {describe_days(days)}")
    from bidtrace.engine.chunk import memory_limit
    from bidtrace.engine.cluster import check_scheduler

    memory_limit()
    check_scheduler()
    import_quickly("bidtrace.defs.assessing")
    from bidtrace.defs.assessing import assess

    assess(home, due.scope, follow_on=first is None and last is None, upgrade=upgrade)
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
