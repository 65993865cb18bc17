import sys
from datetime import date
from pathlib import Path

import click

from bidtrace.cli.options import check_range, home_option, range_options, revision_option
from bidtrace.errors import RefusedError
from bidtrace.reports.files.export import FORMATS, export_table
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
@click.option(
    "--history", is_flag=True, help="For an input: corrected, withdrawn and retracted rows too."
)
@home_option
def command(
    table: str,
    first: date | None,
    last: date | None,
    revision: int | None,
    form: str | None,
    output: Path | None,
    history: bool,
    home_dir: str | None,
) -> None:
    """Write a result table, or an input as parsed.

    csv holds text exactly. In spreadsheet-csv and xlsx no text can become a formula.
    """
    check_range(first, last)
    home = Home.open(home_dir)
    suffix = output.suffix.removeprefix(".").lower() if output else ""
    form = form or (suffix if suffix in FORMATS else "csv")
    if form in {"parquet", "xlsx"} and output is None and sys.stdout.isatty():
        raise RefusedError(f"{form} is not text. Name a file with --output.")
    reader = Reader(home, home.ledger.read(revision))
    export_table(reader, table, first, last, form, output, history=history)
