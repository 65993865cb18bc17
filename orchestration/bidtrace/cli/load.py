import codecs
import re
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from bidtrace.cli.options import home_option, say
from bidtrace.errors import RefusedError
from bidtrace.importing import import_quickly
from bidtrace.ingest.faults import listed
from bidtrace.ingest.options import ReadOptions
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home, home_path

if TYPE_CHECKING:
    from bidtrace.ingest.loading import Load

_NAMES_SHOWN = 3


def name_pairs(_: click.Context, __: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    split = [[" ".join(part.split()) for part in pair.rpartition("=")] for pair in pairs]
    if not all(old and new for old, _, new in split):
        raise click.BadParameter("write it as two values with '=' between them.")
    return {old: new for old, _, new in split}


def _heat_contents(
    context: click.Context, option: click.Parameter, pairs: tuple[str, ...]
) -> dict[str, Decimal]:
    given = name_pairs(context, option, pairs)
    if not all(re.fullmatch(r"0?\.0?[1-9]\d*", text) for text in given.values()):
        raise click.BadParameter("a gallon holds from 0.01 to 1 MMBtu, such as 0.1385.")
    return {series: Decimal(text) for series, text in given.items()}


def _encoding(_: click.Context, __: click.Parameter, name: str | None) -> str | None:
    try:
        "".encode(name or "utf-8")
    except LookupError:
        raise click.BadParameter(f"there is no encoding '{name}'.") from None
    return codecs.lookup(name).name if name else None


@click.command("load")
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--check", is_flag=True, help="Report every fault, and load nothing.")
@click.option(
    "--kind",
    type=click.Choice(sorted(input_kinds())),
    metavar="KIND",
    help="What the files hold. [default: from each name, else header]",
)
@click.option("--encoding", callback=_encoding, help="[default: as marked, UTF-8 or Windows-1252]")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="Settles 1,234.")
@click.option(
    "--date-order", type=click.Choice(["month-first", "day-first"]), help="Settles 01/02/2024."
)
@click.option(
    "--repeated-hour",
    type=click.Choice(["first", "second", "in-order"]),
    help="Settles 01:00 with no offset on the day that the clocks go back.",
)
@click.option(
    "--duplicates",
    type=click.Choice(["first", "last"]),
    help="Settles a key given twice in a file.",
)
@click.option(
    "--market", type=click.Choice(["DA", "RT"]), help="For a NYISO report that was renamed."
)
@click.option(
    "--map",
    "names",
    multiple=True,
    callback=name_pairs,
    metavar="FROM=TO",
    help="Gives the fuel of a fuel type ID or an EIA series, or a limiting facility's area.",
)
@click.option(
    "--heat-content",
    "heat_contents",
    multiple=True,
    callback=_heat_contents,
    metavar="SERIES=MMBTU",
    help="MMBtu in a gallon of an EIA series.",
)
@home_option
def command(paths: tuple[Path, ...], check: bool, home_dir: str | None, **options: Any) -> None:
    """Archive, parse and check files, folders and zips: all of them or none.

    A row whose key was loaded before is a correction, and both versions are kept.
    """
    if check:
        exists = (home_path(home_dir) / "ledger").exists()
        _check(
            Home.open(home_dir) if exists else Home(home_path(home_dir)),
            paths,
            ReadOptions(**options),
        )
    else:
        click.echo(load_paths(Home.open_or_create(home_dir), paths, ReadOptions(**options)))


def load_paths(home: Home, paths: Iterable[Path], options: ReadOptions | None = None) -> str:
    """Loads through Dagster, prints warnings, and returns what to tell the user."""
    import_quickly("bidtrace.ingest.loading")
    from bidtrace.ingest.loading import loading

    with loading(home, say) as load:
        load.read(paths, options)
        load.findings.refuse_if_faulty()
        if load.files:
            import_quickly("bidtrace.defs.loading")
            from bidtrace.defs.loading import materialize_load

            say(f"Checking {load.rows.total():,} row(s)")
            materialize_load(load)
    _warn(load, options)
    if not load.files:
        return f"Nothing new: the home stays at revision {load.revision.number}."
    return f"Revision {load.revision.number}. {load.revision.summary}"


def _check(home: Home, paths: Iterable[Path], options: ReadOptions) -> None:
    from bidtrace.ingest.loading import trial_load

    with trial_load(home, say) as load:
        load.read(paths, options)
        load.check_all()
    _warn(load, options)
    if faults := load.findings.faults:
        ordered = sorted(faults, key=lambda fault: (fault.file, fault.line is None, fault.line))
        raise RefusedError("\n  ".join(["These files would be refused.", *map(str, ordered)]))
    read = f"{len(load.files):,} new file(s), {load.rows.total():,} row(s)"
    click.echo(f"No faults in {read}. Nothing was loaded.")


def _warn(load: "Load", options: ReadOptions | None) -> None:
    for warning in load.findings.warnings:
        say(f"Warning: {warning}")
    if load.repeated:
        say(f"Already loaded, so passed over: {listed(load.repeated, _NAMES_SHOWN)}")
        if options and options != ReadOptions():
            say("To read a file with other options, `bidtrace retract` it first.")
