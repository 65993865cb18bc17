from pathlib import Path

import click

from bidtrace.cli.options import home_option
from bidtrace.errors import RefusedError
from bidtrace.ingest.templates import form_of, inputs_page, need_of, template_csv
from bidtrace.project.inputs import InputKind, input_kinds


@click.command("template")
@click.argument("kind", required=False, type=click.Choice(sorted(input_kinds())), metavar="[KIND]")
@click.option(
    "--output", type=click.Path(dir_okay=False, path_type=Path), help="A new .csv or .xlsx file."
)
@click.option("--markdown", is_flag=True, help="Describe every kind, as in docs/inputs.md.")
@home_option
def command(kind: str | None, output: Path | None, markdown: bool, home_dir: str | None) -> None:
    """Write an empty input file with its columns and their meaning, or list the kinds."""
    if output and output.exists():
        raise RefusedError(f"{output} exists, and may hold data. Name a new file.")
    if markdown:
        text = inputs_page()
    elif kind is None:
        text = "".join(f"{name:<25}{k.about}\n" for name, k in sorted(input_kinds().items()))
    elif output and output.suffix.lower() == ".xlsx":
        _write_workbook(input_kinds()[kind], output)
        return
    else:
        text = template_csv(input_kinds()[kind])
    if output:
        output.write_text(text, encoding="utf-8")
    else:
        click.echo(text, nl=False)


def _write_workbook(kind: InputKind, output: Path) -> None:
    from bidtrace.reports.files.workbook import write_workbook

    meanings = [[c.name, form_of(c), need_of(kind, c), c.about] for c in kind.columns]
    about = (["column", "form", "need", "meaning"], meanings)
    write_workbook(output, {kind.name: (kind.names, []), "about": about})
