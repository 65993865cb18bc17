import shutil

import click

from bidtrace.cli.options import home_option, revision_option
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader


@click.command("data-docs")
@click.option("--open", "open_it", is_flag=True, help="Open the site in a browser.")
@revision_option
@home_option
def command(open_it: bool, revision: int | None, home_dir: str | None) -> None:
    """Build Great Expectations' Data Docs for the inputs, and print where they are."""
    home = Home.open(home_dir)
    reader = Reader(home, home.ledger.read(revision))
    from bidtrace.ingest.checking.quality.data_docs import build_data_docs

    shutil.rmtree(home.root / "data-docs", ignore_errors=True)
    index = build_data_docs(reader, home.root / "data-docs")
    click.echo(index)
    if open_it:
        click.launch(index.as_uri())
