import click

from bidtrace.cli.options import home_option
from bidtrace.errors import BidtraceError
from bidtrace.store.home import Home
from bidtrace.store.verifying import verify_home


@click.command("verify")
@click.option("--head", metavar="HASH", help="A head hash kept elsewhere, to find in the chain.")
@home_option
def command(head: str | None, home_dir: str | None) -> None:
    """Check the archive, every table file and the chain of revisions."""
    verdict = verify_home(Home.open(home_dir), head)
    for problem in verdict.problems:
        click.echo(problem)
    if verdict.problems:
        raise BidtraceError(
            f"The home is not as it was written: {len(verdict.problems):,} problem(s)."
        )
    click.echo(f"Verified {verdict.revision:,} revision(s) and {verdict.files:,} file(s).")
    click.echo(f"Head: {verdict.head or 'none'}")
