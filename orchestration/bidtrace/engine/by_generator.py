"""Restates a stage for the generators that a correction reaches. The others keep their rows.

The result is the one that restating everyone would give, file for file.
"""

from collections.abc import Iterable, Mapping
from datetime import date

from bidtrace.engine import chunk, dbt
from bidtrace.engine.reach import Reach
from bidtrace.engine.storing import DayTables, store_by_day
from bidtrace.project.catalog import Catalog, Node
from bidtrace.project.inputs import input_kinds
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.objects import sha256_of
from bidtrace.store.revision import StageRecord
from bidtrace.store.sources import Sources
from bidtrace.store.sql import Connection, identifier, scan, shared_cursor

_REACHED = "select name from reached"


def is_intact(home: Home, record: StageRecord) -> bool:
    """Rows that are kept go into new files, under hashes that would vouch for any damage."""
    paths = {digest: home.tables.path(digest) for digest in record.tables.values()}
    return all(path.exists() and sha256_of(path) == digest for digest, path in paths.items())


def share_reached(home: Home, roster: str, records: Iterable[StageRecord], reach: Reach) -> float:
    """Of the generators on those days."""
    rows = scan(home.tables.path(record.tables[roster]) for record in records)
    with shared_cursor() as cursor:
        listed = {name for (name,) in cursor.sql(rows).select("generator_id").distinct().fetchall()}
    return len(listed & reach.names) / len(listed) if listed else 1


def compute(
    home: Home,
    catalog: Catalog,
    stage: Stage,
    sources: Sources,
    reach: Reach,
    held: Mapping[date, StageRecord],
) -> dict[date, DayTables]:
    plan = stage.by_generator
    assert plan
    moved = catalog.progeny(reach.changed)
    stored = [catalog.nodes[name] for name in catalog.stored(stage.name) if name in moved]
    pooled_before = [table for table in stored if table.name in plan.before]
    pooled_after = [table for table in stored if table.name in plan.after]
    owned = [table for table in stored if table.name not in {*plan.before, *plan.after}]
    kept = set(catalog.stored(stage.name))
    read_after = {parent for table in pooled_after for parent in table.parents} - set(plan.after)
    reads = catalog.ancestry([*_names(owned), *(read_after - kept)], given=plan.before)
    first = catalog.ancestry([*_names(pooled_before), *reads.intersection(plan.before)])
    # What no generator's rows go into is the same both times.
    shared = first - catalog.progeny(inputs_by_generator(sources.files))

    with chunk.workspace(home, sources) as (connection, folder):
        files = _Files(home, connection, held)

        def build(names: Iterable[str]) -> None:
            if built := [name for name in names if catalog.nodes[name].kind in {"model", "seed"}]:
                dbt.build(home.cache, folder, built)

        build(first)
        files.store(pooled_before)
        _narrow(connection, home, sources, reach.names)
        build(reads - shared - set(plan.before))
        files.splice(owned)
        _widen(connection, home, sources)
        for name in (read_after | set(plan.after) - moved) & kept:
            files.show(name)
        build(_names(pooled_after))
        files.store(pooled_after)
    return files.by_day


def _names(tables: list[Node]) -> list[str]:
    return [table.name for table in tables]


def inputs_by_generator(tables: Iterable[str]) -> list[str]:
    """The inputs in which every row, and each correction of it, is one generator's."""
    kinds = (input_kinds()[name] for name in tables if name in input_kinds())
    return [k.name for k in kinds if "generator_id" in k.key and "generator_id" in k.required]


def _narrow(connection: Connection, home: Home, sources: Sources, names: frozenset[str]) -> None:
    connection.execute("create table reached as select unnest(?::varchar[]) as name", [list(names)])
    for table in inputs_by_generator(sources.files):
        # A table, since some dozen models would each search everyone's files again.
        rows = f"from ({sources.sql(home, table)}) where generator_id in ({_REACHED})"
        _replace(connection, table, "table", rows)


def _widen(connection: Connection, home: Home, sources: Sources) -> None:
    for table in inputs_by_generator(sources.files):
        _replace(connection, table, "view", sources.sql(home, table))


def _replace(connection: Connection, name: str, form: str, rows: str) -> None:
    is_view = connection.execute("from duckdb_views() where view_name = ?", [name]).fetchall()
    connection.execute(f"drop {'view' if is_view else 'table'} if exists {identifier(name)}")
    connection.execute(f"create {form} {identifier(name)} as {rows}")


class _Files:
    """Each day's files: those that it had, until a table is stored anew."""

    def __init__(
        self, home: Home, connection: Connection, held: Mapping[date, StageRecord]
    ) -> None:
        self._home, self._connection = home, connection
        self.by_day = {day: DayTables(dict(r.tables), dict(r.counts)) for day, r in held.items()}

    def store(self, tables: list[Node], days: list[date] | None = None) -> None:
        stored = store_by_day(self._connection, self._home, tables, days or list(self.by_day))
        for day, new in stored.items():
            self.by_day[day].tables.update(new.tables)
            self.by_day[day].counts.update(new.counts)

    def splice(self, tables: list[Node]) -> None:
        """Puts the restated rows among the others', on the days on which they differ."""
        for table in tables:
            name, is_reached = identifier(table.name), f"{table.owner} in ({_REACHED})"
            self._connection.execute(f"""
                create or replace table restated as
                from {name} semi join assessed_days using (market_day) where {is_reached};
                create or replace table held as
                from ({self._rows(table.name, self.by_day)}) where {is_reached}
            """)
            differing = self._connection.sql("""
                select market_day from (from restated except from held)
                union select market_day from (from held except from restated)
                order by market_day
            """)
            if days := [day for (day,) in differing.fetchall()]:
                others = f"from ({self._rows(table.name, days)}) where not {is_reached}"
                _replace(self._connection, table.name, "view", f"from restated union all {others}")
                self.store([table], days)

    def show(self, name: str) -> None:
        _replace(self._connection, name, "view", self._rows(name, self.by_day))

    def _rows(self, name: str, days: Iterable[date]) -> str:
        return scan(self._home.tables.path(self.by_day[day].tables[name]) for day in days)
