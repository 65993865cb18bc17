from pathlib import Path

import click

from bidtrace.cli.options import Command, home_option
from bidtrace.errors import RefusedError
from bidtrace.reports.diff.changes import Diff, diff_revisions
from bidtrace.reports.diff.showing import diff_json, diff_text, diff_workbook
from bidtrace.store.home import Home

_FORMATS = ("text", "json", "xlsx")


def diff_options(command: Command) -> Command:
    for option in (
        click.option(
            "--output", type=click.Path(dir_okay=False, path_type=Path), help="A file to write."
        ),
        click.option("--json", "as_json", is_flag=True, help="Short for --format json."),
        click.option(
            "--format",
            "form",
            type=click.Choice(_FORMATS),
            help="[default: from --output, else text]",
        ),
    ):
        command = option(command)
    return command


def chosen_format(form: str | None, as_json: bool, output: Path | None) -> str:
    suffix = output.suffix.removeprefix(".").lower() if output else ""
    form = "json" if as_json else form or (suffix if suffix in _FORMATS else "text")
    if form == "xlsx" and output is None:
        raise RefusedError("xlsx is not text. Name a file with --output.")
    return form


def write_diff(diff: Diff, title: str, form: str, output: Path | None) -> None:
    if form == "xlsx" and output:
        diff_workbook(diff, output)
        return
    text = diff_json(diff) if form == "json" else diff_text(diff, title)
    if output:
        output.write_text(f"{text}\n", encoding="utf-8")
    else:
        click.echo(text)


@click.command("diff")
@click.argument("old", type=click.IntRange(min=0))
@click.argument("new", type=click.IntRange(min=0))
@diff_options
@home_option
def command(
    old: int, new: int, form: str | None, as_json: bool, output: Path | None, home_dir: str | None
) -> None:
    """Show what changed between two revisions, and the input lines that caused it."""
    form, home = chosen_format(form, as_json, output), Home.open(home_dir)
    diff = diff_revisions(home, home.ledger.read(old), home.ledger.read(new))
    write_diff(diff, f"From revision {old} to revision {new}", form, output)
