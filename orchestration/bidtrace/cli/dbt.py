from datetime import date

import click

from bidtrace.cli.options import check_range, home_option, range_options, say
from bidtrace.store.home import Home

_NEED_ROWS = {"build", "run", "test", "seed", "show", "generate", "retry", "run-operation"}


@click.command("dbt", context_settings={"ignore_unknown_options": True})
@click.argument("arguments", metavar="ARGS...", nargs=-1, required=True, type=click.UNPROCESSED)
@range_options
@click.option("--fresh", is_flag=True, help="First build everything again, the market model too.")
@home_option
def command(
    arguments: tuple[str, ...],
    first: date | None,
    last: date | None,
    fresh: bool,
    home_dir: str | None,
) -> None:
    """Run dbt on a scratch database over the home's inputs. Nothing is published.

    The database is kept from one call to the next, with every model built. With no range it keeps
    its days, which are at first the latest day with bids.
    """
    from bidtrace.engine import dbt
    from bidtrace.engine.workbench import Workbench

    check_range(first, last)
    bench = Workbench(Home.open(home_dir))
    if _NEED_ROWS.isdisjoint(arguments):
        succeeded = dbt.run_for_user(list(arguments), bench.folder, bench.database)
    else:
        with bench.held():
            bench.fill(first, last, fresh, say)
            succeeded = dbt.run_for_user(list(arguments), bench.folder, bench.database)
    if not succeeded:
        raise click.exceptions.Exit(1)
