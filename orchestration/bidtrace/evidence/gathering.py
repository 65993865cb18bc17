"""Writes the rows and SQL behind a penalty, leaving out what belongs to other parties."""

from pathlib import Path

from bidtrace.evidence.layout import layout
from bidtrace.evidence.manifest import Model, Stage, Table
from bidtrace.evidence.ownership import Ownership
from bidtrace.evidence.replaying import replay
from bidtrace.lineage.recomputing.day import PLUMBING
from bidtrace.project.catalog import Node
from bidtrace.store.commitment import PENALTIES, RESULTS, DayRows, Place, place_of
from bidtrace.store.sql import identifier, identifiers, literal, seed_sql


class Gathering:
    """`shown` has SQL for the rows that were written, by their place in the day's commitment."""

    def __init__(self, rows: DayRows, party_id: str, penalty_id: str, folder: Path) -> None:
        self.shown: dict[Place, str] = {}
        self._rows, self._folder = rows, folder
        self._ownership = Ownership(rows, party_id, penalty_id)

    def stages(self) -> list[Stage]:
        return [
            Stage(
                name=stage,
                tables=[self._table(stage, node) for node in tables],
                models=list(map(self._model, models)),
            )
            for stage, tables, models in layout(self._rows.catalog, self._beyond_own_rows())
        ]

    def published(self) -> Table:
        return self._table(RESULTS, self._rows.catalog.nodes[PENALTIES])

    def _beyond_own_rows(self) -> set[str]:
        """The stored tables that the party's rows do not give as they were published.

        Each is swapped for the published one at once, so that what follows it can still be checked.
        """
        connection, given = self._rows.connection, set()

        def compare(name: str) -> None:
            if name != PENALTIES and (RESULTS, name) in self._rows.tables:
                published = self._own((RESULTS, name))
                if self._differs(name, published):
                    given.add(name)
                    connection.execute(f"create or replace table {identifier(name)} as {published}")

        work = [
            (
                {
                    n.name: seed_sql(n) if n.csv else self._own(place_of(stage, n.name, n.kind))
                    for n in tables
                },
                {node.name: node.sql or "" for node in models},
            )
            for stage, tables, models in layout(self._rows.catalog, set())
        ]
        replay(connection, work, self._rows.day, compare)
        return given

    def _differs(self, name: str, published: str) -> bool:
        connection = self._rows.connection
        remade = f"from main.{identifier(name)} where market_day = {literal(self._rows.day)}"
        shape = connection.sql(published)
        figures = ", ".join(
            f"round({identifier(column)}, 6)" if str(kind) == "DOUBLE" else identifier(column)
            for column, kind in zip(shape.columns, shape.types, strict=True)
            if column not in PLUMBING
        )
        own = self._ownership.own(name, remade)
        true, found, due = (
            connection.sql(f"select {figures} from ({rows})")
            for rows in (published, own, self._ownership.naming_it(published))
        )
        # A row about the whole market may be absent. If it matters, a later table will differ.
        return bool(len(found.except_(true)) or len(due.except_(found)))

    def _own(self, place: Place) -> str:
        return self._ownership.own(place[1], self._rows.tables[place])

    def _model(self, node: Node) -> Model:
        path = f"sql/{node.name}.sql"
        self._file(path).write_bytes((node.sql or "").encode())
        return Model(name=node.name, path=path)

    def _table(self, stage: str, node: Node) -> Table:
        if node.csv is not None:
            path, types = f"seeds/{node.name}.csv", node.types
            self._file(path).write_bytes(node.csv.encode())
        else:
            path = f"{'inputs' if node.kind == 'input' else 'given'}/{stage}/{node.name}.csv"
            path = f"published/{node.name}.csv" if stage == RESULTS else path
            place = place_of(stage, node.name, node.kind)
            self.shown[place] = self._own(place)
            rows = self._rows.connection.sql(self.shown[place])
            types = dict(zip(rows.columns, map(str, rows.types), strict=True))
            rows.order(identifiers(rows.columns)).write_csv(str(self._file(path)), header=True)
        return Table.model_validate(
            {"name": node.name, "origin": node.kind, "path": path, "types": types}
        )

    def _file(self, path: str) -> Path:
        (self._folder / path).parent.mkdir(parents=True, exist_ok=True)
        return self._folder / path
