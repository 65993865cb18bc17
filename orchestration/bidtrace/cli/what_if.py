from datetime import date
from pathlib import Path

import click

from bidtrace.cli.diff import chosen_format, diff_options, write_diff
from bidtrace.cli.load import name_pairs
from bidtrace.cli.options import check_range, home_option, range_options, say
from bidtrace.engine.staleness import outdated_days, stale_days
from bidtrace.errors import RefusedError
from bidtrace.market_time import describe_days
from bidtrace.store.home import Home


@click.command("what-if")
@click.option(
    "--set",
    "parameters",
    multiple=True,
    callback=name_pairs,
    metavar="NAME=VALUE",
    help="A parameter of the rulebook, such as fuel_penalty_edition=split.",
)
@click.option(
    "--fuel-price",
    "fuel_prices",
    multiple=True,
    callback=name_pairs,
    metavar="FUEL=PRICE",
    help="An index price in $/MMBtu, for every day of the range.",
)
@click.option(
    "--load",
    "paths",
    multiple=True,
    type=click.Path(exists=True, path_type=Path),
    help="An input file to suppose loaded.",
)
@range_options
@diff_options
@home_option
def command(
    parameters: dict[str, str],
    fuel_prices: dict[str, str],
    paths: tuple[Path, ...],
    first: date | None,
    last: date | None,
    form: str | None,
    as_json: bool,
    output: Path | None,
    home_dir: str | None,
) -> None:
    """Compare published days with what other parameters or inputs would give. Publishes nothing."""
    check_range(first, last)
    if not (parameters or fuel_prices or paths):
        raise RefusedError("Say what to suppose, with --set, --fuel-price or --load.")
    form, home = chosen_format(form, as_json, output), Home.open(home_dir)
    revision = home.ledger.read()
    days = [d for d in revision.assessed_days() if (first or date.min) <= d <= (last or date.max)]
    if not days:
        raise RefusedError("No assessed day is in that range. `bidtrace run` assesses days.")
    if stale := sorted(stale_days(home, revision).keys() & days):
        say(
            f"Warning: the differences include what `bidtrace run` owes for {describe_days(stale)}."
        )
    if outdated := sorted(set(outdated_days(home, revision)).intersection(days)):
        say(f"Warning: the differences include the upgrade of {describe_days(outdated)}.")
    from bidtrace.reports.diff.what_if import Supposition, what_if

    diff = what_if(home, days, Supposition(parameters, fuel_prices, paths), say)
    write_diff(
        diff, f"What if, against revision {revision.number}. Nothing is published.", form, output
    )
