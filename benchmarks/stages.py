"""A stage's SQL, run without dbt or Dagster, for benchmarks of one part of it."""

import time
from collections import Counter
from datetime import date
from functools import cache
from pathlib import Path

from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.dbt import compiled_manifest
from bidtrace.project.stages import stages
from bidtrace.store.home import Home
from bidtrace.store.sources import Sources
from bidtrace.store.sql import Connection, connect, seed_sql
from bidtrace.store.windows import Windows


def build_models(home: Home, day: date, *models: str) -> Connection:
    """A database with these models of the first stage, and all that they read."""
    catalog, connection = current_catalog(home.cache), connect()
    connection.execute("set preserve_insertion_order = false; set parquet_metadata_cache = true")
    windows = Windows(home, home.ledger.read(), catalog)
    Sources.of(windows, stages()[0], [day]).create(connection, home)
    needed = catalog.ancestry(models)
    seconds: Counter[str] = Counter()
    for node in catalog.nodes.values():
        if node.name in needed and node.kind in ("model", "seed"):
            started = time.monotonic()
            form = "view" if node.name in _views(home.cache) else "table"
            connection.execute(f'create {form} "{node.name}" as ({node.sql or seed_sql(node)}\n)')
            seconds[node.name] = time.monotonic() - started
    print("  slowest:", ", ".join(f"{name} {took:.1f} s" for name, took in seconds.most_common(5)))
    return connection


@cache
def _views(cache_folder: Path) -> set[str]:
    nodes = compiled_manifest(cache_folder)["nodes"].values()
    return {node["name"] for node in nodes if node["config"]["materialized"] == "view"}
