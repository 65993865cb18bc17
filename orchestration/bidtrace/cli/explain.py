import gc
import json
from datetime import date
from typing import TYPE_CHECKING

import click

from bidtrace.cli.options import check_range, home_option, range_options, revision_option, say
from bidtrace.errors import RefusedError
from bidtrace.reports.layout import printable
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader

if TYPE_CHECKING:
    from bidtrace.lineage.figures import Figure

_KEYS_SHOWN = 3
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


@click.command("explain")
@click.argument("subject", metavar="PENALTY_ID|TABLE|FILE")
@click.argument("pairs", nargs=-1, metavar="[COLUMN=VALUE]...")
@click.option("--column", help="The figure to explain. [default: the table's main one]")
@click.option("--why-not", is_flag=True, help="Say why there is no such row, or why it passed.")
@click.option(
    "--line",
    type=click.IntRange(min=1),
    metavar="N",
    help="List the results that rest on line N of FILE.",
)
@range_options
@click.option("--all", "whole", is_flag=True, help="Show every condition and every row.")
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Stop N levels down.")
@click.option("--json", "as_json", is_flag=True, help="Print the whole trace as JSON.")
@revision_option
@home_option
def command(
    subject: str,
    pairs: tuple[str, ...],
    column: str | None,
    why_not: bool,
    line: int | None,
    first: date | None,
    last: date | None,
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
    bidtrace explain penalties party_id=P001 kind=fuel market_day=2024-03-12 --why-not
    bidtrace explain fuel_costs.csv --line 2 --from 2024-03-12 --to 2024-03-12
    """
    # A trace's many objects all live to its end, so looking for garbage often only costs time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from bidtrace.lineage.figures import find_figure, find_penalty, trace_figure, trace_why_not
    from bidtrace.reports.traces.as_json import trace_json
    from bidtrace.reports.traces.as_text import trace_text

    home = Home.open(home_dir)
    reader = Reader(home, home.ledger.read(revision))
    if line:
        check_range(first, last)
        _forwards(reader, subject, line, first or date.min, last or date.max, whole, as_json)
        return
    if first or last:
        raise RefusedError("--from and --to go with --line. Name a figure's day as market_day=DAY.")
    key = _key(pairs)
    if why_not:
        trace = trace_why_not(reader, subject, key)
    else:
        if key or subject in reader.result_tables():
            figure = find_figure(reader, subject, key, column)
        else:
            figure = find_penalty(reader, subject, column)
        if not as_json:
            _tell_case(reader, figure)
        trace = trace_figure(reader, figure)
    click.echo(
        json.dumps(trace_json(trace, depth)) if as_json else trace_text(trace, depth, whole=whole)
    )


def _tell_case(reader: Reader, figure: "Figure") -> None:
    from bidtrace.reports.cases.as_text import case_text
    from bidtrace.reports.cases.published import last_change, published_case

    if case := published_case(reader, figure):
        click.echo(f"{case_text(case, last_change(reader, figure, case))}\n\nHow it is worked out")


def _key(pairs: tuple[str, ...]) -> dict[str, str]:
    for pair in pairs:
        if "=" not in pair:
            raise RefusedError(f"'{pair}' should be a column and its value, as in market=DA.")
    return {name: value for name, _, value in (pair.partition("=") for pair in pairs)}


def _forwards(
    reader: Reader, name: str, line: int, first: date, last: date, whole: bool, as_json: bool
) -> None:
    from bidtrace.lineage.figures import key_words
    from bidtrace.lineage.forwards import find_file, uses

    file, found = find_file(reader, name), []
    for day in (day for day in reader.revision.assessed_days() if first <= day <= last):
        say(f"Following the line through {day}")
        found += uses(reader, file, line, day)
    if as_json:
        rows = [{"table": use.table, "market_day": str(use.day), "keys": use.keys} for use in found]
        click.echo(json.dumps(rows))
        return
    for use in found:
        click.echo(f"{use.day} {use.table}: {len(use.keys):,} row(s)")
        for key in use.keys if whole else use.keys[:_KEYS_SHOWN]:
            click.echo(f"  {printable(key_words(key))}")
    if not found:
        click.echo(f"No result of these days rests on line {line} of {printable(file.name)}.")
