import click

from bidtrace.cli.options import home_option
from bidtrace.store.home import Home


@click.command("retract")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--reason", default="", help="Kept with the revision.")
@home_option
def command(files: tuple[str, ...], reason: str, home_dir: str | None) -> None:
    """Take back files that were loaded by mistake, keeping them in the history.

    FILE is a name as loaded, the start of a SHA-256, or the path of a copy.
    """
    from bidtrace.ingest.retracting import retract

    revision = retract(Home.open(home_dir), files, reason)
    click.echo(f"Revision {revision.number}. {revision.summary}")
