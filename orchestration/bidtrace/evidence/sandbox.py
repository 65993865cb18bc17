"""Runs a bundle's SQL in a process of its own, with no file, network or extension access."""

import json
import os
import subprocess
import sys
from pathlib import Path

import duckdb

from bidtrace.evidence.manifest import CATALOG, MANIFEST, Manifest
from bidtrace.evidence.replaying import RecomputeError, csv_sql, replay
from bidtrace.lineage.figures import Figure, key_text, trace_in
from bidtrace.project.catalog import Catalog
from bidtrace.store.commitment import PENALTIES
from bidtrace.store.sql import Connection, connect, identifier, literal, records

__all__ = ["RecomputeError", "recompute", "remake_report", "seal"]

SECONDS = 120
# A trace runs the models once more, a step at a time.
_TRACING_FACTOR = 5
MEMORY_MB = 2000
# DuckDB counts only part of what it allocates, so the process has a limit too: twice the
# database's, and this much for libraries and stacks.
_LIBRARIES_MB = 2000
_LONGEST_ANSWERS = {"penalty": 100_000, "report": 50_000_000}


def recompute(
    folder: Path, seconds: float = SECONDS, megabytes: int = MEMORY_MB
) -> list[dict[str, str]]:
    """The rows that an unpacked bundle gives for its penalty."""
    rows: list[dict[str, str]] = json.loads(_ask("penalty", folder, seconds, megabytes))
    return rows


def remake_report(folder: Path, seconds: float = SECONDS) -> bytes:
    """The report that follows from an unpacked bundle's catalog and rows."""
    return _ask("report", folder, _TRACING_FACTOR * seconds, MEMORY_MB)


def _ask(question: str, folder: Path, seconds: float, megabytes: int) -> bytes:
    command = [sys.executable, "-P", "-m", __name__, question, str(folder), str(megabytes)]
    settings = os.environ | {"PYTHONHASHSEED": "0", "MALLOC_ARENA_MAX": "2"}
    try:
        done = subprocess.run(command, capture_output=True, timeout=seconds, env=settings)
    except subprocess.TimeoutExpired:
        raise RecomputeError(f"its SQL was stopped after {seconds:g} seconds") from None
    if done.returncode:
        told = done.stderr.decode(errors="replace").strip().splitlines()
        raise RecomputeError(f"its SQL failed: {(told or ['it was stopped'])[-1][:300]}")
    return done.stdout


def seal(connection: Connection) -> None:
    connection.execute(
        "set autoload_known_extensions = false; set python_enable_replacements = false;"
        "set enable_external_access = false; set lock_configuration = true"
    )


def _held(stage: str, table: str) -> str:
    return f"from given.{identifier(f'{stage}/{table}')}"


def _replayed(folder: Path, manifest: Manifest, megabytes: int) -> Connection:
    connection = connect()
    connection.execute(
        f"set threads = 1; set memory_limit = '{megabytes}MB'; set temp_directory = '';"
        "set autoload_known_extensions = false; create schema given"
    )
    for stage, table in manifest.tables():
        name = identifier(f"{stage}/{table.name}")
        connection.execute(f"create table given.{name} as {csv_sql(folder, table)}")
    work = [
        (
            {table.name: _held(stage.name, table.name) for table in stage.tables},
            {model.name: (folder / model.path).read_text("utf-8") for model in stage.models},
        )
        for stage in manifest.stages
    ]
    seal(connection)
    replay(connection, work, manifest.market_day)
    return connection


def _answer(question: str, folder: Path, megabytes: int) -> str:
    manifest = Manifest.model_validate_json((folder / MANIFEST).read_bytes())
    connection = _replayed(folder, manifest, megabytes)
    if question == "report":
        return _report(folder, manifest, connection)
    found = connection.sql(
        f"from main.{PENALTIES} where penalty_id = {literal(manifest.penalty_id)} limit 2"
    )
    return json.dumps([{n: key_text(value) for n, value in row.items()} for row in records(found)])


def _report(folder: Path, manifest: Manifest, replayed: Connection) -> str:
    from bidtrace.evidence.bundled_day import BundledDay
    from bidtrace.evidence.report import report_html
    from bidtrace.reports.cases.case import tell_case

    catalog = Catalog.from_json(json.loads((folder / CATALOG).read_bytes()))
    cache = os.environ.get("BIDTRACE_CACHE")
    day = BundledDay(manifest, catalog, replayed, _held, Path(cache) if cache else None)
    seal(day.connection)
    key = {name: manifest.penalty[name] for name in catalog.nodes[PENALTIES].grain}
    figure = Figure(PENALTIES, manifest.market_day, key, "amount")
    trace = trace_in(day, figure)
    if not (trace.sources() or any(node.kind == "given" for node in trace.nodes)):
        raise RecomputeError("the penalty rests on none of the bundle's rows")
    return report_html(
        manifest, trace, folder, tell_case(figure, catalog, day.table, day.connection)
    )


def _limit_memory(megabytes: int) -> None:
    if sys.platform == "linux":
        import resource

        most = (2 * megabytes + _LIBRARIES_MB) * 2**20
        resource.setrlimit(resource.RLIMIT_AS, (most, most))


if __name__ == "__main__":
    asked, place, most = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
    _limit_memory(most)
    try:
        answer = _answer(asked, place, most).encode()
    except (duckdb.Error, RecomputeError, MemoryError, UnicodeError) as fault:
        sys.exit(str(fault)[:1000].partition("\n")[0] or type(fault).__name__)
    if len(answer) > _LONGEST_ANSWERS[asked]:
        sys.exit(f"its result is too long to be a {asked}")
    sys.stdout.buffer.write(answer)
