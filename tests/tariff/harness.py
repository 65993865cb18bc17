"""Runs many cases through the real dbt models in one call, and compares what each expects."""

import os
from collections import defaultdict
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import pyarrow as pa

from bidtrace.engine import dbt
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.prepared import SKIPPED_IN_RUNS
from bidtrace.project.catalog import ASSESSED_DAYS, DAYS_IN_VIEW
from bidtrace.store.sql import connect, identifiers, no_rows
from tests.tariff.givens import given_rows, instant

_HISTORY_DAYS = 110


class Results:
    def __init__(self, cases, folder, up_to=None):
        """Builds every model and runs every test, or only what the model `up_to` needs."""
        cache = Path(os.environ.get("BIDTRACE_CACHE") or folder / "cache")
        self.catalog = current_catalog(cache)
        self._connection = connect(dbt.database_of(folder))
        self._tables = {}
        built = [
            node.name for node in self.catalog.nodes.values() if node.kind in {"model", "seed"}
        ]
        self._insert(
            cases, [node for node in self.catalog.nodes.values() if node.name not in built]
        )
        self._folders = (cache, folder)
        needed = self.catalog.ancestry([up_to], set()).intersection(built) if up_to else built
        dbt.build(cache, folder, sorted(needed))
        if not up_to:
            self.build(f"tag:{SKIPPED_IN_RUNS}")

    def build(self, selector):
        return dbt.build(*self._folders, [selector], every_test=True)

    @contextmanager
    def tampered(self, table, statement):
        views = self._connection.sql("select view_name from duckdb_views()").fetchall()
        kind = "view" if (table,) in views else "table"
        self._connection.execute(f"""
            create table tampered as from {table};
            alter {kind} {table} rename to untouched;
            alter table tampered rename to {table}; {statement}
        """)
        try:
            yield
        finally:
            self._connection.execute(
                f"drop table {table}; alter {kind} untouched rename to {table}"
            )

    def _insert(self, cases, sources):
        types = {node.name: node.types for node in sources}
        rows = defaultdict(list)
        for case in cases:
            for table, given in given_rows(case, types).items():
                rows[table] += given
        in_view = {case.day - timedelta(days=n) for case in cases for n in range(_HISTORY_DAYS)}
        in_view |= {row["market_day"] for table in ("lbmps", "constraints") for row in rows[table]}
        rows[ASSESSED_DAYS] = [{"market_day": case.day} for case in cases]
        rows[DAYS_IN_VIEW] = [{"market_day": day} for day in in_view]
        for table, columns in types.items():
            self._connection.execute(f"create table {table} as {no_rows(columns)}")
            texts = {
                name: pa.array(
                    [None if r.get(name) is None else str(r[name]) for r in rows[table]],
                    pa.string(),
                )
                for name in columns
            }
            self._connection.from_arrow(pa.table(texts)).insert_into(table)

    def rows(self, case, table):
        """A case's rows of a table, in key order, with names and hours as the case wrote them."""
        if table not in self._tables:
            self._tables[table] = defaultdict(list)
            order = identifiers(self.catalog.nodes[table].grain)
            query = f"from {table} semi join {ASSESSED_DAYS} using (market_day) order by {order}"
            for row in self._connection.sql(query).to_arrow_table().to_pylist():
                self._tables[table][row["market_day"]].append(row)
        suffix = f"~{case.number}"
        return [
            {name: _as_written(case, value, suffix) for name, value in row.items()}
            for row in self._tables[table][case.day]
            if all(v.endswith(suffix) for v in row.values() if isinstance(v, str) and "~" in v)
        ]

    def mismatches(self, case):
        found = []
        for table, blocks in case.expect.items():
            for block in blocks if isinstance(blocks, list) else [blocks]:
                wanted = dict(block)
                where = wanted.pop("where", {})
                assert wanted, f"{case.name} expects nothing of {table}"
                if table in {"reference_levels", "conduct_flags"}:
                    where = {"basis": "as_run"} | where
                rows = [
                    r for r in self.rows(case, table) if all(r[c] == v for c, v in where.items())
                ]
                for column, expected in wanted.items():
                    actual = len(rows) if column == "rows" else [row[column] for row in rows]
                    expected = _dates_as_written(case, expected)
                    if column != "rows" and not isinstance(expected, list):
                        expected = [expected] * max(len(rows), 1)
                    if actual != expected:
                        found.append(
                            f"{table}{where or ''}.{column}: {actual}, expected {expected}"
                        )
        return found

    def close(self):
        self._connection.close()


def _as_written(case, value, suffix):
    if isinstance(value, str):
        return value.removesuffix(suffix)
    if isinstance(value, datetime):
        return Decimal((value - instant(case.day, 0)).total_seconds()) / 3600
    return _dates_as_written(case, value)


def _dates_as_written(case, value):
    if isinstance(value, list):
        return [_dates_as_written(case, each) for each in value]
    return (value - case.day).days if isinstance(value, date) else value
