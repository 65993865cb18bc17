"""Runs a bundle's SQL in a process of its own, with no file, network or extension access."""

import json
import os
import selectors
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import IO

import duckdb

from bidtrace.evidence.manifest import CATALOG, MANIFEST, Manifest
from bidtrace.evidence.replaying import RecomputeError, csv_sql, replay
from bidtrace.importing import collect_seldom
from bidtrace.lineage.figures import Figure, key_text, trace_in
from bidtrace.project.catalog import Catalog
from bidtrace.store.commitment import PENALTIES
from bidtrace.store.sql import Connection, connect, identifier, literal, records, use_one_thread

__all__ = ["RecomputeError", "Sandbox", "recompute", "remake_report", "seal"]

SECONDS = 120
# A trace runs the models once more, a step at a time.
_TRACING_FACTOR = 5
MEMORY_MB = 2000
# DuckDB counts only part of what it allocates, so the process has a limit too: twice the
# database's, and this much for libraries and stacks.
_LIBRARIES_MB = 2000
_LONGEST_ANSWERS = {"penalty": 100_000, "report": 50_000_000}


class Sandbox:
    """One run of an unpacked bundle's SQL, which gives its penalty and then its report."""

    def __init__(self, folder: Path, seconds: float = SECONDS, megabytes: int = MEMORY_MB) -> None:
        self.folder, self._seconds, self._megabytes = folder, seconds, megabytes
        self._ending = ExitStack()

    def __enter__(self) -> "Sandbox":
        return self

    def __exit__(self, *_: object) -> None:
        self._ending.close()

    def penalty(self) -> list[dict[str, str]]:
        rows: list[dict[str, str]] = json.loads(self._replayed[1])
        return rows

    def report(self) -> bytes:
        """It follows from the bundle's catalog and rows, and can be asked for once."""
        process, seconds = self._replayed[0], _TRACING_FACTOR * self._seconds
        try:
            report, _ = process.communicate(b"\n", timeout=seconds)
        except subprocess.TimeoutExpired:
            raise _stopped(seconds) from None
        if process.returncode:
            raise self._failure()
        return report

    @cached_property
    def _complaints(self) -> IO[bytes]:
        return self._ending.enter_context(tempfile.TemporaryFile())

    @cached_property
    def _replayed(self) -> tuple["subprocess.Popen[bytes]", bytes]:
        """The process, waiting to be asked for the report, and the line that it has written."""
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(self.folder), str(self._megabytes)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._complaints,
            env=os.environ | {"PYTHONHASHSEED": "0", "MALLOC_ARENA_MAX": "2"},
        )
        self._ending.enter_context(process)
        self._ending.callback(process.kill)
        assert process.stdout
        with selectors.DefaultSelector() as waiting:
            waiting.register(process.stdout, selectors.EVENT_READ)
            if not waiting.select(self._seconds):
                raise _stopped(self._seconds)
        line = process.stdout.readline()
        if not line.endswith(b"\n"):
            process.wait()
            raise self._failure()
        return process, line

    def _failure(self) -> RecomputeError:
        self._complaints.seek(0)
        told = self._complaints.read().decode(errors="replace").strip().splitlines()
        return RecomputeError(f"its SQL failed: {(told or ['it was stopped'])[-1][:300]}")


def recompute(
    folder: Path, seconds: float = SECONDS, megabytes: int = MEMORY_MB
) -> list[dict[str, str]]:
    """The rows that an unpacked bundle gives for its penalty."""
    with Sandbox(folder, seconds, megabytes) as sandbox:
        return sandbox.penalty()


def remake_report(folder: Path, seconds: float = SECONDS) -> bytes:
    """The report that follows from an unpacked bundle's catalog and rows."""
    with Sandbox(folder, seconds) as sandbox:
        return sandbox.report()


def _stopped(seconds: float) -> RecomputeError:
    return RecomputeError(f"its SQL was stopped after {seconds:g} seconds")


def seal(connection: Connection) -> None:
    connection.execute(
        "set autoload_known_extensions = false; set python_enable_replacements = false;"
        "set enable_external_access = false; set lock_configuration = true"
    )


def _held(stage: str, table: str) -> str:
    return f"from given.{identifier(f'{stage}/{table}')}"


def _replayed(folder: Path, manifest: Manifest, megabytes: int) -> Connection:
    connection = connect()
    use_one_thread(connection)
    connection.execute(
        f"set memory_limit = '{megabytes}MB'; set temp_directory = '';"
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


def _answer(folder: Path, megabytes: int) -> None:
    manifest = Manifest.model_validate_json((folder / MANIFEST).read_bytes())
    connection = _replayed(folder, manifest, megabytes)
    _tell("penalty", _penalty(manifest, connection) + "\n")
    if sys.stdin.readline():
        _tell("report", _report(folder, manifest, connection))


def _tell(question: str, text: str) -> None:
    answer = text.encode()
    if len(answer) > _LONGEST_ANSWERS[question]:
        raise RecomputeError(f"its result is too long to be a {question}")
    with open(sys.stdout.fileno(), "wb", closefd=False) as stream:
        stream.write(answer)


def _penalty(manifest: Manifest, replayed: Connection) -> str:
    found = replayed.sql(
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
    place, most = Path(sys.argv[1]), int(sys.argv[2])
    _limit_memory(most)
    collect_seldom()
    try:
        _answer(place, most)
    except (duckdb.Error, RecomputeError, MemoryError, UnicodeError) as fault:
        sys.exit(str(fault)[:1000].partition("\n")[0] or type(fault).__name__)
