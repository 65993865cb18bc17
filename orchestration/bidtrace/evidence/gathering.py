"""Writes the rows and SQL behind a penalty, leaving out what belongs to other parties."""

from pathlib import Path

from bidtrace.evidence.manifest import Model, SourceFile, Stage, Table
from bidtrace.lineage.day import AssessedDay
from bidtrace.lineage.workspace import REGISTERS_OF_ALL, among
from bidtrace.project.catalog import Catalog, Node
from bidtrace.store.sql import identifiers, literal


class Gathering:
    def __init__(self, day: AssessedDay, party_id: str, penalty_id: str, folder: Path) -> None:
        self.day, self.folder = day, folder
        self.catalog: Catalog = day.plan(day.stage_of("penalties")).catalog
        self.sources: dict[str, SourceFile] = {}
        self._penalty_id = penalty_id
        units = day.generators
        self.generators = frozenset(u["generator_id"] for u in units if u["party_id"] == party_id)
        register = day.workspace(self.catalog.stages[0].name, self.generators).relation(
            "party_days"
        )
        groups = {u["party_id"]: u["affiliates"] for u in units} | {
            register.value("party_id", row): register.value("affiliates", row)
            for row in range(len(register))
        }
        self._group = groups.get(party_id, party_id)
        self._parties = frozenset({party_id, *(p for p in groups if groups[p] == self._group)})
        self._strangers = frozenset(groups.values()) - {self._group}

    def stages(self, recomputed: list[str]) -> list[Stage]:
        """The results of a stage that is not among `recomputed` are written as tables."""
        needed = {"penalties"}
        for node in reversed(self.catalog.nodes.values()):
            if node.name in needed and node.stage in recomputed:
                needed.update(node.parents)
        stages = []
        for stage in recomputed:
            models = [node for node in self.catalog.members(stage) if node.name in needed]
            reads = [
                self.catalog.nodes[name] for name in sorted({p for m in models for p in m.parents})
            ]
            tables = [self._table(stage, node) for node in reads if node.stage not in recomputed]
            stages.append(Stage(name=stage, tables=tables, models=list(map(self._model, models))))
        return stages

    def _model(self, node: Node) -> Model:
        path = f"sql/{node.name}.sql"
        self._place(path).write_bytes((node.sql or "").encode())
        return Model(name=node.name, path=path)

    def _table(self, stage: str, node: Node) -> Table:
        if node.csv is not None:
            path, types = f"seeds/{node.name}.csv", node.types
            self._place(path).write_bytes(node.csv.encode())
        else:
            path = f"{'inputs' if node.kind == 'input' else 'given'}/{stage}/{node.name}.csv"
            rows = self.day.connection.sql(self.day.inputs(stage).tables[node.name])
            rows = rows.filter(self._own_rows(node.name, rows.columns)).order(
                identifiers(rows.columns)
            )
            types = dict(zip(rows.columns, map(str, rows.types), strict=True))
            rows.write_csv(str(self._place(path)), header=True)
            if node.kind == "input":
                for name, sha256 in rows.select("source_file, source_sha256").distinct().fetchall():
                    self.sources[sha256] = SourceFile(name=name, sha256=sha256)
        return Table.model_validate(
            {"name": node.name, "origin": node.kind, "path": path, "types": types}
        )

    def _own_rows(self, table: str, columns: list[str]) -> str:
        if table in REGISTERS_OF_ALL:
            return "true"
        strangers = ", ".join(map(literal, sorted(self._strangers))) or "''"
        tests = {
            "generator_id": among("generator_id", self.generators),
            "party_id": among("party_id", self._parties),
            "group_id": f"group_id not in ({strangers})",
            "run": f"regexp_replace(run, '^[a-z_]*:', '') not in ({strangers})",
        }
        if table == "determinations":
            tests["penalty_id"] = among("penalty_id", frozenset([self._penalty_id]))
        return " and ".join(test for column, test in tests.items() if column in columns) or "true"

    def _place(self, path: str) -> Path:
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        return self.folder / path
