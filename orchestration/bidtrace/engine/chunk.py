"""Computes one stage for a few days, in a private DuckDB."""

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from bidtrace.engine import dbt
from bidtrace.engine.storing import DayTables, store_by_day
from bidtrace.errors import RefusedError
from bidtrace.project.catalog import Catalog
from bidtrace.project.files import rules_version
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.sources import Sources
from bidtrace.store.sql import Connection, connect, identifier, literal, seed_sql, use_one_thread

WORKSPACE_PREFIX = "workspace-"
MEMORY_SETTING = "BIDTRACE_MEMORY"
_DEFAULT_MEMORY = "4GB"


def memory_limit() -> str:
    given = os.environ.get(MEMORY_SETTING) or _DEFAULT_MEMORY
    if not re.fullmatch(r"\d+(\.\d+)? ?[MGT]i?B", given, re.IGNORECASE):
        raise RefusedError(f"{MEMORY_SETTING} is '{given}', and should be a size such as 4GB.")
    return given


@contextmanager
def workspace(home: Home, sources: Sources) -> Iterator[tuple[Connection, Path]]:
    """A database with the sources, and the folder by which dbt finds it."""
    home.scratch.mkdir(exist_ok=True)
    with (
        tempfile.TemporaryDirectory(dir=home.scratch, prefix=WORKSPACE_PREFIX) as folder,
        connect(dbt.database_of(Path(folder))) as connection,
    ):
        connection.execute(
            f"set memory_limit = {literal(memory_limit())};"
            f"set temp_directory = {literal(folder)}; set preserve_insertion_order = false;"
            "set parquet_metadata_cache = true"
        )
        if sources.are_small:
            use_one_thread(connection)
        sources.create(connection, home, copy_small=True)
        yield connection, Path(folder)


def compute(home: Home, catalog: Catalog, stage: Stage, sources: Sources) -> dict[date, DayTables]:
    with workspace(home, sources) as (connection, folder):
        if stage.is_dbt and catalog.rules_version != rules_version():
            _build_as_stored(connection, catalog, stage)
        elif stage.is_dbt:
            dbt.build(home.cache, folder, selection_of(catalog, stage))
        else:
            from bidtrace.engine.market_model import clear_markets

            clear_markets(connection, catalog, sources.days)
        tables = [catalog.nodes[name] for name in catalog.stored(stage.name)]
        return store_by_day(connection, home, tables, sources.days)


def selection_of(catalog: Catalog, stage: Stage) -> list[str]:
    seeds = [name for name in catalog.reads(stage.name) if catalog.nodes[name].kind == "seed"]
    return [*seeds, f"config.meta.stage:{stage.name}"]


def _build_as_stored(connection: Connection, catalog: Catalog, stage: Stage) -> None:
    """Earlier rules have no dbt project any more, but the home has their compiled SQL."""
    read = [catalog.nodes[name] for name in catalog.reads(stage.name)]
    for node in [*(node for node in read if node.csv), *catalog.members(stage.name)]:
        query = node.sql or seed_sql(node)
        connection.execute(f"create table {identifier(node.name)} as ({query}\n)")
