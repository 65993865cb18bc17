"""Commits a revision to the rows behind a day's penalties, so that some can be shown alone.

Rows are grouped by whose they are and by day, and each group is a leaf of a Merkle tree. A leaf
is salted, so that its hash lets nobody test a guess at another party's bids.
"""

import hashlib
import hmac
import json
import secrets
from collections.abc import Iterator, Mapping
from datetime import date
from typing import NamedTuple

from bidtrace.project.catalog import Catalog
from bidtrace.project.stages import Stage
from bidtrace.store.comparing import windows_read
from bidtrace.store.home import Home
from bidtrace.store.known_groups import Group, KnownGroups
from bidtrace.store.merkle import root_of
from bidtrace.store.revision import Commitment, Revision
from bidtrace.store.sealed import SealedFolder
from bidtrace.store.sources import SMALL_TABLE_ROWS, Sources
from bidtrace.store.sql import (
    Connection,
    connect,
    identifier,
    identifiers,
    scan,
    use_one_thread,
    within_days,
)
from bidtrace.store.windows import Windows

PENALTIES = "penalties"
# Where a stored table is, as against the name of a stage that read an input.
RESULTS = "results"
# Signed revisions rest on these, and on how `row_groups` and `leaf` hash. They cannot change.
OWNER_COLUMNS = ("generator_id", "party_id", "group_id", "run", "penalty_id")
_READ = {"input", "run"}

Place = tuple[str, str]


class _DayFile(NamedTuple):
    file: str
    hash: str


class DayRows:
    """All that a day's penalties rest on: what each stage read, and the tables that it stored.

    `tables` has the SQL of each, by place and name. `draft` is a run that is yet to be published.
    """

    def __init__(self, home: Home, revision: Revision, day: date, *, draft: bool = False) -> None:
        records, last = revision.days[str(day)], revision.record_of(PENALTIES, str(day))
        assert last
        self.day = day
        self.catalog_digest = last.catalog
        self.catalog = home.catalog(last.catalog)
        self.connection = connect()
        self.connection.execute("set parquet_metadata_cache = true")
        self.tables: dict[Place, str] = {}
        self._home = home
        self._daily: dict[Place, tuple[dict[str, _DayFile], dict[str, str]]] = {}
        self._results: dict[Place, str] = {}
        self._counts: dict[Place, int] = {}
        behind = ancestry(self.catalog, given=set())
        for name, record in sorted(records.items()):
            for table in sorted(behind & record.tables.keys()):
                self.tables[RESULTS, table] = scan([home.tables.path(record.tables[table])])
                self._results[RESULTS, table] = record.tables[table]
                self._counts[RESULTS, table] = record.counts[table]
            windows = windows_read(home, record, revision if draft else None)
            if (stage := windows.catalog.stage(name)).is_dbt:
                self._add_reads(windows, stage, behind)
        # Later the files are read all the same, so that one which was replaced is found.
        self._empty = {place for place, count in self._counts.items() if draft and not count}
        if max(self._counts.values(), default=0) <= SMALL_TABLE_ROWS:
            use_one_thread(self.connection)

    def _add_reads(self, windows: Windows, stage: Stage, wanted: set[str]) -> None:
        sources, firsts = (
            Sources.of(windows, stage, [self.day]),
            windows.first_days(stage, self.day),
        )
        calendar = sources.calendar()
        for name in sorted(wanted.intersection(windows.catalog.reads(stage.name))):
            node = windows.catalog.nodes[name]
            if node.kind in _READ:
                rows = calendar.get(name) or sources.sql(self._home, name)
                self.tables[stage.name, name] = _declared(rows, node.types)
                if name in sources.counts:
                    self._counts[stage.name, name] = sources.counts[name]
                if node.kind == "input" and "market_day" in node.types:
                    parts = windows.revision.inputs.get(name, {})
                    days = {
                        day: _DayFile(parts[stored.partition].rows, stored.hash)
                        for day, stored in windows.revision.stored_days(name).items()
                        if str(firsts[name]) <= day <= str(self.day)
                    }
                    self._daily[stage.name, name] = days, node.types

    def __enter__(self) -> "DayRows":
        return self

    def __exit__(self, *_: object) -> None:
        self.connection.close()

    def leaves(
        self, secret: str, known: KnownGroups | None = None
    ) -> Iterator[tuple[Place | None, str, str, str]]:
        """The place, group, salt and hash of each leaf. The first is the rules."""
        yield None, "", "", rules_leaf(self.day, self.catalog_digest)
        known = known or KnownGroups(None)
        for place in self.tables:
            keyed = hmac.new(secret.encode(), f"{place} ".encode(), "sha256")
            for group, digest in self._groups(place, known):
                salted = keyed.copy()
                salted.update(group.encode())
                salt = salted.hexdigest()[:32]
                yield place, group, salt, leaf(place, salt, digest)

    def _groups(self, place: Place, known: KnownGroups) -> list[Group]:
        table = place[1]
        if place in self._empty:
            return []
        if file := self._results.get(place):
            groups = known.of(table, {})
            if file not in groups:
                groups.used[file] = row_groups(self.connection, self.tables[place])
            return groups[file]
        if place not in self._daily:
            return row_groups(self.connection, self.tables[place])
        days, types = self._daily[place]
        groups = known.of(table, types)
        if unread := {day: stored for day, stored in days.items() if stored.hash not in groups}:
            paths = (self._home.tables.path(stored.file) for stored in unread.values())
            rows = within_days(
                scan(paths, types), *map(date.fromisoformat, (min(unread), max(unread)))
            )
            by_day: dict[str, list[Group]] = {day: [] for day in unread}
            for group in row_groups(self.connection, _declared(rows, types)):
                by_day.get(json.loads(group[0])[-1], []).append(group)
            groups.used.update({stored.hash: by_day[day] for day, stored in unread.items()})
        return sorted(group for stored in days.values() for group in groups[stored.hash])


def _declared(rows: str, types: Mapping[str, str]) -> str:
    """Columns that a later release adds to the files are no part of what was signed."""
    return f"select {identifiers(types)} from ({rows})"


def commit_days(home: Home, draft: Revision, days: list[date]) -> None:
    """Only a penalty has a bundle, so a day without one costs nothing."""
    known = KnownGroups(SealedFolder(home.cache / "evidence"))
    for day in days:
        draft.commitments.pop(str(day), None)
        record = draft.record_of(PENALTIES, str(day))
        if record and record.counts[PENALTIES]:
            secret = secrets.token_hex(32)
            with DayRows(home, draft, day, draft=True) as rows:
                root = root_of([digest for *_, digest in rows.leaves(secret, known)])
            draft.commitments[str(day)] = Commitment(root, secret)
    known.keep()


def place_of(stage: str, table: str, kind: str) -> Place:
    return (stage if kind in _READ else RESULTS), table


def ancestry(catalog: Catalog, given: set[str]) -> set[str]:
    """What `penalties` is made from in SQL, back to the inputs or to what is given."""
    return catalog.ancestry([PENALTIES], given)


def row_groups(connection: Connection, rows: str) -> list[Group]:
    """The name and hash of each group, in order of name. In a register each row is a group."""
    columns = connection.sql(rows).columns

    def as_text(names: list[str]) -> str:
        cells = ", ".join(f"cast({identifier(name)} as varchar)" for name in names)
        return f"cast(to_json([{cells}]) as varchar)"

    owners = [name for name in (*OWNER_COLUMNS, "market_day") if name in columns]
    group = as_text(owners) if "market_day" in columns else f"sha256({as_text(columns)})"
    return connection.execute(
        "select name, sha256($1 || array_to_string(list_sort(list(digest)), '')) "
        f"from (select {group} as name, sha256({as_text(columns)}) as digest from ({rows})) "
        "group by name order by name",
        [",".join(columns) + "\n"],
    ).fetchall()


def leaf(place: Place, salt: str, digest: str) -> str:
    return hashlib.sha256(" ".join([*place, salt, digest]).encode()).hexdigest()


def rules_leaf(day: date, catalog_digest: str) -> str:
    return f"rules {day} {catalog_digest}"
