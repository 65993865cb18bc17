"""Commits a revision to the rows behind a day's penalties, so that some can be shown alone.

Rows are grouped by whose they are and by day, and each group is a leaf of a Merkle tree. A leaf
is salted, so that its hash lets nobody test a guess at another party's bids.
"""

import hashlib
import hmac
import json
import secrets
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from bidtrace.project.catalog import Catalog
from bidtrace.project.stages import Stage
from bidtrace.store.comparing import windows_read
from bidtrace.store.home import Home
from bidtrace.store.merkle import root_of
from bidtrace.store.revision import Commitment, Revision, StageRecord
from bidtrace.store.sources import Sources
from bidtrace.store.sql import Connection, connect, identifier, identifiers, scan
from bidtrace.store.windows import Windows

PENALTIES = "penalties"
# Where a stored table is, as against the name of a stage that read an input.
RESULTS = "results"
# Signed revisions rest on these, and on how `row_groups` and `leaf` hash. They cannot change.
OWNER_COLUMNS = ("generator_id", "party_id", "group_id", "run", "penalty_id")
_READ = {"input", "run"}

Place = tuple[str, str]


class _Hashed(NamedTuple):
    """The files of a daily input that have been read, and their groups by day."""

    files: set[str]
    by_day: dict[str, list[tuple[str, str]]]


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
        self._daily: dict[Place, tuple[Hashable, Sources, date]] = {}
        behind = ancestry(self.catalog, given=set())
        for name, record in sorted(records.items()):
            for table in sorted(behind & record.tables.keys()):
                self.tables[RESULTS, table] = scan([home.tables.path(record.tables[table])])
            windows = windows_read(home, record, revision if draft else None)
            if (stage := windows.catalog.stage(name)).is_dbt:
                self._add_reads(windows, stage, record, behind)

    def _add_reads(
        self, windows: Windows, stage: Stage, record: StageRecord, wanted: set[str]
    ) -> None:
        sources, firsts = (
            Sources.of(windows, stage, [self.day]),
            windows.first_days(stage, self.day),
        )
        for name in sorted(wanted.intersection(windows.catalog.reads(stage.name))):
            node = windows.catalog.nodes[name]
            if node.kind in _READ:
                rows = sources.calendar().get(name) or sources.sql(self._home, name)
                self.tables[stage.name, name] = _declared(rows, node.types)
                if node.kind == "input" and "market_day" in node.types:
                    version = name, record.catalog, record.inputs_revision
                    self._daily[stage.name, name] = version, sources, firsts[name]

    def __enter__(self) -> "DayRows":
        return self

    def __exit__(self, *_: object) -> None:
        self.connection.close()

    def leaves(
        self, secret: str, known: dict[Hashable, _Hashed] | None = None
    ) -> Iterator[tuple[Place | None, str, str, str]]:
        """The place, group, salt and hash of each leaf. The first is the rules.

        `known` carries from one day to the next the history that both read.
        """
        yield None, "", "", rules_leaf(self.day, self.catalog_digest)
        for place in self.tables:
            for group, digest in self._groups(place, {} if known is None else known):
                salt = hmac.digest(secret.encode(), f"{place} {group}".encode(), "sha256")
                yield place, group, salt[:16].hex(), leaf(place, salt[:16].hex(), digest)

    def _groups(self, place: Place, known: dict[Hashable, _Hashed]) -> list[tuple[str, str]]:
        if place not in self._daily:
            return row_groups(self.connection, self.tables[place])
        (version, sources, first), table = self._daily[place], place[1]
        files, by_day = known.setdefault(version, _Hashed(set(), {}))
        if unread := [file for file in sources.files[table] if file not in files]:
            rows = replace(sources, files={table: unread}, bounds={}).sql(self._home, table)
            for group in row_groups(self.connection, _declared(rows, sources.types[table])):
                by_day.setdefault(json.loads(group[0])[-1], []).append(group)
            files.update(unread)
        low, high = str(first), str(self.day)
        return sorted(group for day in by_day if low <= day <= high for group in by_day[day])


def _declared(rows: str, types: Mapping[str, str]) -> str:
    """Columns that a later release adds to the files are no part of what was signed."""
    return f"select {identifiers(types)} from ({rows})"


def commit_days(home: Home, draft: Revision, days: list[date]) -> None:
    """Only a penalty has a bundle, so a day without one costs nothing."""
    known: dict[Hashable, _Hashed] = {}
    for day in days:
        draft.commitments.pop(str(day), None)
        record = draft.record_of(PENALTIES, str(day))
        if record and record.counts[PENALTIES]:
            secret = secrets.token_hex(32)
            with DayRows(home, draft, day, draft=True) as rows:
                root = root_of([digest for *_, digest in rows.leaves(secret, known)])
            draft.commitments[str(day)] = Commitment(root, secret)


def place_of(stage: str, table: str, kind: str) -> Place:
    return (stage if kind in _READ else RESULTS), table


def ancestry(catalog: Catalog, given: set[str]) -> set[str]:
    """What `penalties` is made from in SQL, back to the inputs or to what is given."""
    return catalog.ancestry([PENALTIES], given)


def row_groups(connection: Connection, rows: str) -> list[tuple[str, str]]:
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
