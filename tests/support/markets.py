"""Runs many small markets through the dbt models at once, with no home.

Each market is given names of its own and is moved to a year of its own that has the same
calendar, so that none touches another. Its results come back as it wrote them.
"""

import csv
import os
import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from functools import cache
from itertools import count, zip_longest
from pathlib import Path

import pyarrow as pa

from bidtrace.engine import dbt
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.market_model import clear_markets
from bidtrace.market_time import NEW_YORK, days_between, market_day
from bidtrace.project.actions import actions
from bidtrace.project.catalog import ASSESSED_DAYS, DAYS_IN_VIEW, EARLIER
from bidtrace.project.inputs import input_kinds
from bidtrace.project.rulebook import values_on
from bidtrace.store.sql import connect, identifiers, no_rows, seed_sql, use_one_thread

OWN_NAMES = {
    "generator_id", "party_id", "affiliate_group", "area", "constrained_area", "blend",
    "similar_group", "facility_id", "determination_id", "tcc_id",
}  # fmt: skip
_PREFIX = re.compile(r"m\d+~")
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_HISTORY = timedelta(days=105)


@dataclass
class Market:
    """Each of `loads` gives rows of text by kind of input, and corrects those before it."""

    loads: list[dict[str, list[dict[str, str]]]]
    days: list[date]
    name: str = field(default="", compare=False)

    @classmethod
    def read(cls, folders, days):
        def rows(path):
            return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))

        return cls([{p.stem: rows(p) for p in sorted(f.glob("*.csv"))} for f in folders], days)

    def write(self, folder):
        """Returns a folder of CSV files for each load."""
        folders = [folder / f"load{number}" for number in range(1, len(self.loads) + 1)]
        for own, load in zip(folders, self.loads, strict=True):
            own.mkdir(parents=True)
            for kind, rows in load.items():
                if rows:
                    names = [n for n in input_kinds()[kind].names if any(n in r for r in rows)]
                    with (own / f"{kind}.csv").open("w", encoding="utf-8", newline="") as file:
                        writer = csv.DictWriter(file, names)
                        writer.writeheader()
                        writer.writerows(rows)
        return [own for own in folders if any(own.iterdir())]


class Batch:
    """The models' rows for some markets. `rewrite` may change a model's SQL, by its name."""

    def __init__(self, markets, *, through_dbt_in=None, last_stage=None, rewrite=None):
        self._cache = Path(os.environ["BIDTRACE_CACHE"])
        self.catalog = current_catalog(self._cache)
        self._workspace, self._rewrite = through_dbt_in, rewrite or {}
        self.connection = connect(through_dbt_in and dbt.database_of(through_dbt_in))
        use_one_thread(self.connection)
        self._places = list(_placed(markets))
        self._by_day = {}
        self._insert()
        for stage in self.catalog.stages:
            if not stage.is_dbt:
                clear_markets(self.connection, self.catalog, self._assessed_days())
            elif stage.waits_after:
                self._build_day_by_day(stage.name)
            else:
                self._build(stage.name)
            if stage.name == last_stage:
                break

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.connection.close()

    def rows(self, number, table):
        """The rows of a model on the assessed days of the market of that number."""
        if table not in self._by_day:
            self._by_day[table] = defaultdict(list)
            order = identifiers(self.catalog.nodes[table].grain) or "all"
            query = f"from {table} semi join {ASSESSED_DAYS} using (market_day) order by {order}"
            for row in self.connection.sql(query).to_arrow_table().to_pylist():
                self._by_day[table][row["market_day"]].append(row)
        place = self._places[number]
        return [place.as_written(row) for day in place.days for row in self._by_day[table][day]]

    def _assessed_days(self):
        return [day for place in self._places for day in place.days]

    def _insert(self):
        rows = defaultdict(list)
        for place in self._places:
            for kind, stored in place.stored_rows().items():
                rows[kind] += stored
            rows[DAYS_IN_VIEW] += [{"market_day": day} for day in place.days_in_view()]
        rows[ASSESSED_DAYS] = [{"market_day": day} for day in self._assessed_days()]
        for node in self.catalog.nodes.values():
            if node.kind in {"input", "run"}:
                self.connection.execute(f"create table {node.name} as {no_rows(node.types)}")
                given = rows[node.name]
                texts = {
                    name: pa.array([_text(row.get(name)) for row in given], pa.string())
                    for name in node.types
                }
                self.connection.from_arrow(pa.table(texts)).insert_into(node.name)
            elif node.kind == "seed" and not self._workspace:
                self.connection.execute(f"create table {node.name} as {seed_sql(node)}")

    def _build(self, stage):
        if self._workspace:
            seeds = [n for n in self.catalog.reads(stage) if self.catalog.nodes[n].kind == "seed"]
            selection = [*seeds, f"config.meta.stage:{stage}"]
            dbt.build(self._cache, self._workspace, selection, every_test=True)
            return
        for node in self.catalog.members(stage):
            sql = self._rewrite.get(node.name, str)(node.sql)
            self.connection.execute(f'create or replace table "{node.name}" as ({sql}\n)')

    def _build_day_by_day(self, stage):
        """A day reads the results of the days before, so each market's first days go first."""
        execute, nodes = self.connection.execute, self.catalog.nodes
        daily = [ASSESSED_DAYS, *(n for n in self.catalog.reads(stage) if nodes[n].stage)]
        kept = self.catalog.stored(stage)
        for name in daily:
            execute(f"create table every_{name} as from {name}; {_drop(self.connection, name)}")
        for days in zip_longest(*(place.days for place in self._places)):
            listed = ", ".join(f"date '{day}'" for day in days if day)
            chosen = f"where market_day in ({listed})"
            for name in daily:
                execute(f"create or replace table {name} as from every_{name} {chosen}")
            self._build(stage)
            for name in kept:
                execute(f"create table if not exists every_{name} as from {name} limit 0")
                execute(f"insert into every_{name} from {name} {chosen}")
                if earlier := nodes.get(EARLIER + name):
                    columns = identifiers(earlier.types)
                    execute(f"insert into {earlier.name} select {columns} from {name} {chosen}")
        for name in (*daily, *kept):
            execute(f"{_drop(self.connection, name)}; alter table every_{name} rename to {name}")


def _drop(connection, name):
    is_view = connection.execute("from duckdb_views() where view_name = ?", [name]).fetchall()
    return f"drop {'view' if is_view else 'table'} {name}"


def _text(value):
    return None if value is None else str(value)


@cache
def _instant(text):
    given = datetime.fromisoformat(text)
    return (given if given.tzinfo else given.replace(tzinfo=NEW_YORK)).astimezone(UTC)


def _first_day(market):
    """The first day in view."""
    hourly = (
        date.fromisoformat(row[column][:10])
        for load in market.loads
        for kind, column in (("bids", "hour"), ("lbmps", "hour"), ("constraints", "start"))
        for row in load.get(kind, [])
    )
    return min([min(market.days) - _HISTORY, *hourly])


def _placed(markets):
    free_year = 0
    for number, market in enumerate(markets):
        first, last = _first_day(market), max(market.days)
        marks = [
            date(year, month, 1) for year in range(first.year, last.year + 2) for month in (1, 3)
        ]
        for years in count(max(0, free_year - first.year)):
            shifts = {mark.replace(year=mark.year + years) - mark for mark in marks}
            if len(shifts) == 1 and (shift := shifts.pop()).days % 7 == 0:
                break
        free_year = last.year + years + 5
        yield _Place(market, f"m{number}~", shift, first + shift)


class _Place:
    def __init__(self, market, prefix, shift, first):
        self._market, self._prefix, self._shift, self._first = market, prefix, shift, first
        self.days = [day + shift for day in sorted(market.days)]
        self._blends = {r["blend"] for load in market.loads for r in load.get("fuel_blends", [])}

    def days_in_view(self):
        return days_between(self._first, self.days[-1])

    def as_written(self, row):
        return {name: self._moved_back(value) for name, value in row.items()}

    def _moved_back(self, value):
        if isinstance(value, date):
            return value - self._shift
        if isinstance(value, str):
            return _redated(_PREFIX.sub("", value), -self._shift)
        return value

    def stored_rows(self):
        """The rows in force, as the store would give them to a model."""
        order = count(1)
        versions = defaultdict(dict)
        for load in self._market.loads:
            for name, rows in load.items():
                kind, of_file = input_kinds()[name], defaultdict(list)
                for written in rows:
                    row = self._moved(kind, written)
                    of_file[tuple(row[column] for column in kind.key)].append(row)
                if together := len(kind.replaced_together):
                    replaced = {key[:together] for key in of_file}
                    for key in [key for key in versions[name] if key[:together] in replaced]:
                        del versions[name][key]
                for key, same_key in of_file.items():
                    known = versions[name].setdefault(key, [])
                    for row in same_key:
                        if not known or any(known[-1][c] != row[c] for c in kind.names):
                            known.append(
                                row | {"version": len(known) + 1, "load_order": next(order)}
                            )
        stored = {
            name: [
                row
                for known in by_key.values()
                for row in (known if input_kinds()[name].keeps_versions else known[-1:])
            ]
            for name, by_key in versions.items()
        }
        return self._kept_apart(stored)

    def _kept_apart(self, stored):
        """Ends what would otherwise hold for ever, in both directions."""
        since, until = self._first - timedelta(days=800), self.days[-1]
        for row in stored.get("generators", []):
            row["valid_from"], row["valid_to"] = (
                row["valid_from"] or since,
                row["valid_to"] or until,
            )
        overrides, usual = stored.get("parameters", []), values_on(until, [])
        for row in overrides:
            row["valid_from"] = row["valid_from"] or since
        overrides += [
            {"name": name, "valid_from": until + timedelta(days=1), "value": usual[name]}
            for name in sorted({row["name"] for row in overrides})
        ]
        return stored

    def _moved(self, kind, written):
        unknown = written.keys() - set(kind.names)
        assert not unknown, f"{kind.name} has no {unknown}"
        row = {"withdrawn": False}
        for column in kind.columns:
            value = written.get(column.name) or None
            if value is None:
                value = column.default
            elif column.type == "date":
                value = date.fromisoformat(value) + self._shift
            elif column.type in {"hour", "instant"}:
                value = _instant(value) + self._shift
            elif column.name in OWN_NAMES or (column.name == "fuel" and value in self._blends):
                value = self._prefix + value
            elif column.name == "penalty_id":
                value = _redated(value, self._shift)
                value = re.sub(r"\d{4}-\d\d-\d\d-", rf"\g<0>{self._prefix}", value, count=1)
            row[column.name] = value
        if kind.day:
            stamp = row[kind.day]
            row["market_day"] = market_day(stamp) if isinstance(stamp, datetime) else stamp
        if kind.name == "determinations":
            self._complete_determination(row)
        return row

    def _complete_determination(self, row):
        if row["action"].startswith("adjust_"):
            row["location"] = self._prefix + row["location"]
        if row["hour"]:
            row["from_day"] = row["from_day"] or market_day(row["hour"])
        elif row["penalty_id"]:
            named = date.fromisoformat(_DATE.search(row["penalty_id"])[0])
            row["from_day"] = row["from_day"] or named
        if not actions()[row["action"]].standing:
            row["to_day"] = row["to_day"] or row["from_day"]


def _redated(text, shift):
    return _DATE.sub(lambda found: str(date.fromisoformat(found[0]) + shift), text)
