import shlex
import tempfile
from pathlib import Path

import click

from bidtrace.cli.load import load_paths
from bidtrace.cli.options import home_option, say
from bidtrace.cli.run import run_due
from bidtrace.cli.simulate import DEFAULT_DAYS, DEFAULT_GENERATORS, DEFAULT_SEED
from bidtrace.errors import RefusedError
from bidtrace.store.home import Home
from bidtrace.store.objects import sha256_of


@click.command("demo")
@home_option
def command(home_dir: str | None) -> None:
    """Simulate a market, load it, assess its last days and show what was found."""
    from bidtrace.reports.findings import describe_findings
    from bidtrace.simulate.market import simulate

    home = Home.open_or_create(home_dir)
    say(f"Simulating {DEFAULT_GENERATORS} generators for {DEFAULT_DAYS} days")
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as folder:
        made = simulate(Path(folder), DEFAULT_GENERATORS, DEFAULT_DAYS, DEFAULT_SEED)
        held = {file.sha256 for file in home.ledger.read().files}
        if held and not held.issuperset(map(sha256_of, made.files)):
            raise RefusedError(
                f"{home.root} holds other data, which simulated bids must not join. "
                "Give the demo a home of its own with --home."
            )
        load_paths(home, made.files)
    first, last = made.planted_days[0], made.planted_days[-1]
    run_due(home, first, last)
    click.echo(describe_findings(home, home.ledger.read(), first, last))

    fuel = [plant for plant in made.plants if plant.name == "fuel"][-1]
    penalty = f"fuel-{fuel.market}-{fuel.day}-{fuel.party_id}"
    where = f" --home {shlex.quote(home_dir)}" if home_dir else ""
    click.echo("\nThis market is simulated, with misconduct planted in it. Try next:")
    for arguments, purpose in (
        (f"explain {penalty}", "trace a penalty to the lines of the files"),
        ("serve", "browse the results and their traces"),
        (f"bundle {penalty} --output evidence.zip", "write evidence that anyone can verify"),
        ("export mitigated_bids", "write a result table as CSV"),
        ("simulate example-inputs", "see the files that were loaded"),
    ):
        click.echo(f"  bidtrace {arguments}{where}  # {purpose}")
