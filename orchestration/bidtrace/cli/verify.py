from pathlib import Path

import click

from bidtrace.cli.options import home_option
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.store.home import Home
from bidtrace.store.verifying import verify_home


@click.command("verify")
@click.argument(
    "bundle", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
@click.option("--head", metavar="HASH", help="A head hash kept elsewhere, to find in the chain.")
@home_option
def command(bundle: Path | None, head: str | None, home_dir: str | None) -> None:
    """Check the archive, every table file and the chain of revisions.

    With a BUNDLE: check its parts and recompute its penalty instead. That needs no home.
    """
    if bundle:
        _verify_bundle(bundle, head)
        return
    verdict = verify_home(Home.open(home_dir), head)
    for problem in verdict.problems:
        click.echo(problem)
    if verdict.problems:
        raise BidtraceError(
            f"The home is not as it was written: {len(verdict.problems):,} problem(s)."
        )
    click.echo(f"Verified {verdict.revision:,} revision(s) and {verdict.files:,} file(s).")
    click.echo(f"Head: {verdict.head or 'none'}")


def _verify_bundle(bundle: Path, head: str | None) -> None:
    from bidtrace.evidence.checking import check_bundle

    if head:
        raise RefusedError("--head is for a home, not a bundle.")
    verdict = check_bundle(bundle)
    click.echo(verdict.describe())
    if verdict.faults:
        raise BidtraceError(f"The bundle does not verify: {len(verdict.faults):,} fault(s).")
