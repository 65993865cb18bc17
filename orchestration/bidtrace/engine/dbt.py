"""dbt, run in this process: a call costs a fraction of a second once the project is parsed."""

import json
import os
import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from filelock import FileLock

from bidtrace.errors import BidtraceError
from bidtrace.project.files import DBT_PROJECT, rules_version
from bidtrace.store.objects import write_atomically

if TYPE_CHECKING:
    from dbt.contracts.graph.manifest import Manifest

# dbt bakes the database's name, taken from this file name, into the parsed project.
WORKSPACE_FILE = "workspace.duckdb"
# dbt keeps its flags and adapter in globals.
_ONE_CALL_AT_A_TIME = threading.RLock()
_parsed: dict[Path, "Manifest"] = {}


def compiled_manifest(cache: Path) -> dict[str, Any]:
    """The manifest with each model's compiled SQL. It is compiled once per version of the rules."""
    folder = _cache_folder(cache)
    kept = folder / "compiled.json"
    with FileLock(folder / "lock"):
        if not kept.exists():
            with tempfile.TemporaryDirectory(dir=folder) as scratch:
                work = Path(scratch)
                _invoke(["compile", "--exclude", "resource_type:test", "--write-json"], work, None)
                shutil.copy(work / "target" / "partial_parse.msgpack", folder)
                write_atomically(kept, (work / "target" / "manifest.json").read_bytes(), work)
    manifest: dict[str, Any] = json.loads(kept.read_bytes())
    return manifest


def build(cache: Path, workspace: Path, names: list[str]) -> dict[str, float]:
    """Builds and tests these seeds and models in a workspace. Returns the seconds each took."""
    select = ["--select", *names, "--indirect-selection", "buildable", "--no-write-json"]
    outcome = _invoke(["build", "--fail-fast", *select], workspace, _manifest(cache, workspace))
    return {result.node.name: result.execution_time for result in outcome.results}


def _cache_folder(cache: Path) -> Path:
    folder = cache / "dbt" / rules_version()[:16]
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _manifest(cache: Path, workspace: Path) -> "Manifest":
    folder = _cache_folder(cache)
    if folder not in _parsed:
        (workspace / "target").mkdir(exist_ok=True)
        if (earlier_parse := folder / "partial_parse.msgpack").exists():
            shutil.copy(earlier_parse, workspace / "target")
        _parsed[folder] = _invoke(["parse", "--no-write-json"], workspace, None)
    return _parsed[folder]


def _invoke(arguments: list[str], workspace: Path, manifest: "Manifest | None") -> Any:
    from dbt.cli.main import dbtRunner

    options = [
        *("--project-dir", str(DBT_PROJECT), "--profiles-dir", str(DBT_PROJECT)),
        *("--target-path", str(workspace / "target"), "--log-path", str(workspace / "logs")),
        *("--log-level", "none", "--log-level-file", "none", "--no-send-anonymous-usage-stats"),
    ]
    with _ONE_CALL_AT_A_TIME, _pointed_at(workspace):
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
def _pointed_at(workspace: Path) -> Iterator[None]:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    os.environ["BIDTRACE_WORKSPACE"] = str(workspace / WORKSPACE_FILE)
    try:
        yield
    finally:
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        del os.environ["BIDTRACE_WORKSPACE"]
