import shlex
import tempfile
from pathlib import Path

import click

from bidtrace.cli.load import load_paths
from bidtrace.cli.options import home_option, say
from bidtrace.cli.run import run_due, trace_penalties
from bidtrace.cli.simulate import DEFAULT_DAYS, DEFAULT_GENERATORS, DEFAULT_SEED
from bidtrace.errors import RefusedError
from bidtrace.store.home import Home
from bidtrace.store.objects import sha256_of
from bidtrace.store.revision import Revision

_CORRECTION = "fuel_prices_corrected.csv"


@click.command("demo")
@home_option
def command(home_dir: str | None) -> None:
    """Simulate a market, assess its last days, then correct some inputs and show what changes."""
    from bidtrace.lineage.ahead import seconds_allowed
    from bidtrace.reports.summaries.findings import describe_findings
    from bidtrace.simulate.afterthoughts import write_afterthoughts
    from bidtrace.simulate.market import simulate

    home, seconds = Home.open_or_create(home_dir), seconds_allowed()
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
        click.echo(describe_findings(home, _before_correction(home), first, last))
        click.echo("\n" + _restate(home, write_afterthoughts(made, Path(folder) / "later")))
    trace_penalties(home, home.ledger.read().assessed_days(), seconds)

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


def _restate(home: Home, corrections: list[Path]) -> str:
    from bidtrace.reports.diff.changes import diff_revisions
    from bidtrace.reports.diff.showing import diff_text

    say("Imposing a penalty, and correcting a gas index, a heat rate and an LBMP")
    load_paths(home, corrections)
    run_due(home)
    new = home.ledger.read()
    old = _before_correction(home)
    title = (
        "A penalty was then imposed, and a gas index, a heat rate and an LBMP were corrected.\n"
        f"`bidtrace diff {old.number} {new.number}` shows:"
    )
    return diff_text(diff_revisions(home, old, new), title)


def _before_correction(home: Home) -> Revision:
    latest = home.ledger.read()
    loaded = [file.revision for file in latest.files if file.name == _CORRECTION]
    return home.ledger.read(loaded[0] - 1) if loaded else latest
