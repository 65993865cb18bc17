import json

import click

from bidtrace.cli.options import home_option, revision_option
from bidtrace.errors import RefusedError
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader


@click.command("explain")
@click.argument("subject", metavar="PENALTY_ID|TABLE")
@click.argument("pairs", nargs=-1, metavar="[COLUMN=VALUE]...")
@click.option("--column", help="The figure to explain. [default: the table's main one]")
@click.option("--all", "whole", is_flag=True, help="Show every condition and every row.")
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Stop N levels down.")
@click.option("--json", "as_json", is_flag=True, help="Print the whole trace as JSON.")
@revision_option
@home_option
def command(
    subject: str,
    pairs: tuple[str, ...],
    column: str | None,
    whole: bool,
    depth: int | None,
    as_json: bool,
    revision: int | None,
    home_dir: str | None,
) -> None:
    """Trace a penalty, or any other figure, to the lines of the input files.

    \b
    bidtrace explain fuel-DA-2024-03-12-P003
    bidtrace explain settlements generator_id=G002 market=DA market_day=2024-03-11
    """
    from bidtrace.lineage.figures import find_figure, find_penalty, trace_figure
    from bidtrace.reports.trace_json import trace_json
    from bidtrace.reports.trace_text import trace_text

    home = Home.open(home_dir)
    reader = Reader(home, home.ledger.read(revision))
    key = _key(pairs)
    if key or subject in reader.result_tables():
        figure = find_figure(reader, subject, key, column)
    else:
        figure = find_penalty(reader, subject, column)
    trace = trace_figure(reader, figure)
    if as_json:
        click.echo(json.dumps({"revision": reader.revision.number} | trace_json(trace, depth)))
    else:
        click.echo(trace_text(trace, depth, whole=whole))


def _key(pairs: tuple[str, ...]) -> dict[str, str]:
    for pair in pairs:
        if "=" not in pair:
            raise RefusedError(f"'{pair}' should be a column and its value, as in market=DA.")
    return {name: value for name, _, value in (pair.partition("=") for pair in pairs)}
