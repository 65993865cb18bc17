"""Runs a bundle's SQL in a process of its own, with no file, network or extension access."""

import json
import subprocess
import sys
from pathlib import Path

import duckdb

from bidtrace.errors import BidtraceError
from bidtrace.evidence.manifest import MANIFEST, Manifest, Table
from bidtrace.lineage.figures import key_text
from bidtrace.store.sql import Connection, connect, identifier, literal, records

SECONDS = 120
MEMORY_MB = 2000
# DuckDB counts only part of what it allocates, so the process has a limit too: twice the
# database's, and this much for libraries and stacks.
_LIBRARIES_MB = 2000
_LONGEST_ANSWER = 100_000


class RecomputeError(BidtraceError):
    """A bundle's SQL did not run to its end."""


def recompute(
    folder: Path, seconds: float = SECONDS, megabytes: int = MEMORY_MB
) -> list[dict[str, str]]:
    """The rows that an unpacked bundle gives for its penalty."""
    command = [sys.executable, "-P", "-m", __name__, str(folder), str(megabytes)]
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=seconds, check=False)
    except subprocess.TimeoutExpired:
        raise RecomputeError(f"its SQL was stopped after {seconds:g} seconds") from None
    if done.returncode:
        cause = done.stderr.strip().splitlines()[-1:] or ["it was stopped"]
        raise RecomputeError(f"its SQL failed: {cause[0][:300]}")
    rows: list[dict[str, str]] = json.loads(done.stdout)
    return rows


def seal(connection: Connection) -> None:
    connection.execute(
        "set autoload_known_extensions = false; set python_enable_replacements = false;"
        "set enable_external_access = false; set lock_configuration = true"
    )


def _run(folder: Path, megabytes: int) -> list[dict[str, str]]:
    manifest = Manifest.model_validate_json((folder / MANIFEST).read_bytes())
    connection = connect()
    connection.execute(
        f"set threads = 1; set memory_limit = '{megabytes}MB'; set temp_directory = '';"
        "set autoload_known_extensions = false; create schema given"
    )
    for stage in manifest.stages:
        for table in stage.tables:
            _load(connection, folder, f"{stage.name}/{table.name}", table)
    queries = {
        m.path: (folder / m.path).read_text("utf-8") for s in manifest.stages for m in s.models
    }
    seal(connection)

    day = literal(manifest.market_day)
    for stage in manifest.stages:
        for table in stage.tables:
            given = identifier(f"{stage.name}/{table.name}")
            connection.execute(
                f"create or replace view main.{identifier(table.name)} as from given.{given}"
            )
        for model in stage.models:
            _build(connection, model.name, queries[model.path])
        for name in (identifier(model.name) for model in stage.models):
            # A later stage reads only the day itself of what this one made.
            if "market_day" in connection.sql(f"from main.{name}").columns:
                connection.execute(f"delete from main.{name} where market_day != {day}")
    found = connection.sql(
        f"from main.penalties where penalty_id = {literal(manifest.penalty_id)} limit 2"
    )
    return [{name: key_text(value) for name, value in row.items()} for row in records(found)]


def _load(connection: Connection, folder: Path, name: str, table: Table) -> None:
    columns = ", ".join(f"{literal(name)}: {literal(kind)}" for name, kind in table.types.items())
    connection.execute(
        f"create table given.{identifier(name)} as from read_csv({literal(folder / table.path)}, "
        f"columns = {{{columns}}}, header = true, auto_detect = false, allow_quoted_nulls = false, "
        "quote = '\"', escape = '\"')"
    )


def _build(connection: Connection, name: str, query: str) -> None:
    statements = connection.extract_statements(query)
    if [statement.type for statement in statements] != [duckdb.StatementType.SELECT]:
        raise RecomputeError(f"{name} is not one SELECT")
    connection.sql(query).create(f"main.{identifier(name)}")


def _limit_memory(megabytes: int) -> None:
    if sys.platform == "linux":
        import resource

        most = (2 * megabytes + _LIBRARIES_MB) * 2**20
        resource.setrlimit(resource.RLIMIT_AS, (most, most))


if __name__ == "__main__":
    _limit_memory(int(sys.argv[2]))
    try:
        answer = json.dumps(_run(Path(sys.argv[1]), int(sys.argv[2])))
    except (duckdb.Error, RecomputeError, MemoryError, UnicodeError) as fault:
        sys.exit(str(fault)[:_LONGEST_ANSWER].partition("\n")[0] or type(fault).__name__)
    if len(answer) > _LONGEST_ANSWER:
        sys.exit("its result is too long to be a penalty")
    print(answer)
