"""dbt, run in this process: a call costs a fraction of a second once the project is parsed."""

import hashlib
import json
import os
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

from filelock import FileLock

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.importing import import_quickly, kept_for_good
from bidtrace.project.files import DBT_PROJECT, rules_version
from bidtrace.store.sealed import SealedFolder

if TYPE_CHECKING:
    from dbt.contracts.graph.manifest import Manifest

_PARSED_FILE = "partial_parse.msgpack"
_COMPILED_FILE = "manifest.json"
_PREPARED_FILE = "prepared.msgpack"
# dbt keeps its flags and adapter in globals.
_ONE_CALL_AT_A_TIME = threading.RLock()
_parsed: dict[Path, "Manifest"] = {}


def database_of(workspace: Path) -> str:
    """The name under which dbt and its caller share one in-memory database."""
    # dbt takes the last part for the database's name, and DuckDB calls such a database `memory`.
    return f":memory:{hashlib.sha256(bytes(workspace)).hexdigest()}/memory"


def compiled_manifest(cache: Path) -> dict[str, Any]:
    """The manifest with each model's compiled SQL. It is compiled once per version of the rules."""
    manifest: dict[str, Any] = json.loads(_compiled(_cache_folder(cache), _COMPILED_FILE))
    return manifest


def build(
    cache: Path,
    workspace: Path,
    selection: list[str],
    *,
    every_test: bool = False,
    database: Path | None = None,
) -> dict[str, float]:
    """Builds and tests what dbt's selectors name. Returns the seconds that each node took."""
    import_quickly("dbt.cli.main", "dbt.task.build", "dbt.adapters.duckdb")
    from bidtrace.engine.prepared import SKIPPED_IN_RUNS, subset

    arguments = ["build", "--fail-fast", "--no-write-json", "--no-populate-cache"]
    manifest = None if every_test else subset(_manifest(cache, _PREPARED_FILE), selection)
    if manifest is None:
        manifest = _manifest(cache, _PARSED_FILE)
        # The rulebook's macro reads `graph`, which a stored manifest does not keep.
        if not manifest.flat_graph:
            manifest.build_flat_graph()  # type: ignore[no-untyped-call]
        arguments += ["--select", *selection, "--indirect-selection", "buildable"]
        arguments += [] if every_test else ["--exclude", f"tag:{SKIPPED_IN_RUNS}"]
    else:
        arguments += ["--indirect-selection", "empty"]
    outcome = _invoke(arguments, workspace, manifest, database)
    return {result.node.name: result.execution_time for result in outcome.results}


def run_for_user(arguments: list[str], folder: Path, database: Path) -> bool:
    """dbt's own command line, writing only under `folder`. Says whether every node succeeded."""
    import_quickly("dbt.cli.main", "dbt.adapters.duckdb")
    from dbt.cli.exceptions import DbtUsageException
    from dbt.cli.main import dbtRunner

    from bidtrace.engine.dbt_economies import unnamed_warnings

    # As variables, these give way to the user's own options, and suit every subcommand.
    defaults = {
        "DBT_PROJECT_DIR": DBT_PROJECT,
        "DBT_PROFILES_DIR": DBT_PROJECT,
        "DBT_TARGET_PATH": folder / "target",
        "DBT_LOG_PATH": folder / "logs",
    }
    with _ONE_CALL_AT_A_TIME, _pointed_at(str(database), defaults), unnamed_warnings():
        outcome = dbtRunner().invoke(arguments)
    if isinstance(outcome.exception, DbtUsageException):
        raise RefusedError(f"dbt: {outcome.exception}")
    return outcome.success


def _cache_folder(cache: Path) -> Path:
    # A parsed project holds the path of its seeds, in a form that only this dbt can read.
    key = f"{rules_version()} {DBT_PROJECT} {version('dbt-core')} {version('dbt-duckdb')}"
    key += Path(__file__).with_name("prepared.py").read_text(encoding="utf-8")
    return cache / "dbt" / hashlib.sha256(key.encode()).hexdigest()[:16]


def _manifest(cache: Path, name: str) -> "Manifest":
    from dbt.contracts.graph.manifest import Manifest
    from dbt.parser.manifest import extended_mashumuro_decoder

    path = _cache_folder(cache) / name
    if path not in _parsed:
        packed = _compiled(path.parent, name)
        # Otherwise each full collection walks the manifest and stalls a model for 0.3 s.
        with kept_for_good():
            _parsed[path] = Manifest.from_msgpack(packed, decoder=extended_mashumuro_decoder)
    return _parsed[path]


def _compiled(folder: Path, name: str) -> bytes:
    """A cache that cannot be written costs only time."""
    kept = SealedFolder(folder)
    if content := kept.read(name):
        return content
    with ExitStack() as held:
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            held.enter_context(FileLock(folder / "lock"))
        if content := kept.read(name):
            return content
        work = Path(held.enter_context(tempfile.TemporaryDirectory(prefix="bidtrace-")))
        with kept_for_good():
            made = _compile(work)
        with suppress(OSError):
            for each, content in made.items():
                kept.write(each, content)
        return made[name]


def _compile(work: Path) -> dict[str, bytes]:
    from dbt.parser.manifest import extended_mashumaro_encoder

    from bidtrace.engine.prepared import prepare

    manifest = _invoke(["parse", "--no-write-json"], work, None)
    only_models = ["--select", "resource_type:model", "--indirect-selection", "empty"]
    _invoke(["compile", *only_models, "--write-json", "--no-populate-cache"], work, manifest)
    made = {name: (work / "target" / name).read_bytes() for name in (_PARSED_FILE, _COMPILED_FILE)}
    return made | {_PREPARED_FILE: prepare(manifest).to_msgpack(extended_mashumaro_encoder)}


def _invoke(
    arguments: list[str], workspace: Path, manifest: "Manifest | None", database: Path | None = None
) -> Any:
    from dbt.cli.main import dbtRunner

    from bidtrace.engine.dbt_economies import economies

    options = [
        *("--project-dir", str(DBT_PROJECT), "--profiles-dir", str(DBT_PROJECT)),
        *("--target-path", str(workspace / "target"), "--log-path", str(workspace / "logs")),
        *("--log-level", "none", "--log-level-file", "none", "--no-send-anonymous-usage-stats"),
    ]
    with _ONE_CALL_AT_A_TIME, _pointed_at(str(database or database_of(workspace))), economies():
        outcome: Any = dbtRunner(manifest=manifest).invoke([*arguments, *options])
    if outcome.success:
        return outcome.result
    faults = [
        f"{result.node.name}: {result.message}"
        for result in getattr(outcome.result, "results", [])
        if result.status in {"error", "fail"}
    ]
    raise BidtraceError("dbt failed. " + ("\n".join(faults) or str(outcome.exception)))


@contextmanager
def _pointed_at(database: str, variables: Mapping[str, Path] | None = None) -> Iterator[None]:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    wanted = {"BIDTRACE_WORKSPACE": database, **(variables or {})}
    before = {name: os.environ[name] for name in wanted if name in os.environ}
    os.environ.update({name: str(value) for name, value in wanted.items()})
    try:
        yield
    finally:
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        for name in wanted:
            del os.environ[name]
        os.environ.update(before)
