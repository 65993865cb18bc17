from datetime import date
from pathlib import Path

import click

from bidtrace.cli.options import check_range, home_option, range_options, revision_option
from bidtrace.reports.export import FORMATS, export_table
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader


@click.command("export")
@click.argument("table")
@range_options
@revision_option
@click.option(
    "--format", "form", type=click.Choice(FORMATS), help="[default: from --output, else csv]"
)
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), help="A file to write.")
@home_option
def command(
    table: str,
    first: date | None,
    last: date | None,
    revision: int | None,
    form: str | None,
    output: Path | None,
    home_dir: str | None,
) -> None:
    """Write a result table, or an input as parsed."""
    check_range(first, last)
    home = Home.open(home_dir)
    suffix = output.suffix.removeprefix(".").lower() if output else ""
    form = form or (suffix if suffix in FORMATS else "csv")
    export_table(Reader(home, home.ledger.read(revision)), table, first, last, form, output)
