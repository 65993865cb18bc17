from pathlib import Path

import click

from bidtrace.cli.options import say
from bidtrace.errors import RefusedError

DEFAULT_GENERATORS = 29
DEFAULT_DAYS = 96
DEFAULT_SEED = 1


@click.command("simulate")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option(
    "--generators", type=click.IntRange(min=3), default=DEFAULT_GENERATORS, show_default=True
)
@click.option("--days", type=click.IntRange(1, 3660), default=DEFAULT_DAYS, show_default=True)
@click.option("--seed", type=click.IntRange(min=0), default=DEFAULT_SEED, show_default=True)
@click.option("--home", hidden=True, expose_value=False)
def command(folder: Path, generators: int, days: int, seed: int) -> None:
    """Write the input files of a simulated market, and list the misconduct planted in it.

    Each plant has a generator of its own, so 17 generators hold them all. The 21st to the 29th
    are honest ones of unusual kinds, such as a pump and a battery.
    """
    from bidtrace.simulate.market import simulate

    if any(folder.glob("*.csv")):
        raise RefusedError(f"{folder} already holds CSV files. Name a new or empty folder.")
    made = simulate(
        folder, generators, days, seed, lambda day: say(f"{day:%B %Y}") if day.day == 1 else None
    )
    say(f"Wrote {len(made.files)} files for {made.days[0]} to {made.days[-1]} in {folder}")
    click.echo("plant,generator_id,party_id,market,market_day")
    for plant in made.plants:
        click.echo(f"{plant.name},{plant.generator_id},{plant.party_id},{plant.market},{plant.day}")
