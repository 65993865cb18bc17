"""The types of each step's columns, found by running one version of the rules on no rows."""

from pathlib import Path

from bidtrace.lineage.caching import cached_json
from bidtrace.lineage.reading.model_steps import Plan
from bidtrace.lineage.recomputing.database import steps_database
from bidtrace.lineage.recomputing.workspace import StageInputs, Workspace
from bidtrace.store.sql import identifier, no_rows

_shapes: dict[str, dict[str, str]] = {}


def shapes_of(plan: Plan, cache_folder: Path) -> dict[str, str]:
    """For each step, its columns as CREATE TABLE takes them."""
    if plan.name not in _shapes:
        name = f"{plan.name}-shapes"
        _shapes[plan.name] = cached_json(cache_folder / "lineage", name, lambda: _run_empty(plan))
    return _shapes[plan.name]


def _run_empty(plan: Plan) -> dict[str, str]:
    nodes = plan.catalog.nodes.values()
    tables = {node.name: no_rows(node.types) for node in nodes if not node.sql}
    with steps_database() as connection:
        workspace = Workspace(connection, "", StageInputs("", plan, tables), None)
        for node in nodes:
            workspace.relation(node.name)
        steps = {relation.table: name for name, relation in workspace.built().items()}
        columns = connection.sql(
            "select table_name, column_name, data_type from duckdb_columns() "
            "where not internal order by table_name, column_index"
        ).fetchall()
    found: dict[str, list[str]] = {}
    for table, name, kind in columns:
        found.setdefault(steps[identifier(table)], []).append(f"{identifier(name)} {kind}")
    return {step: ", ".join(parts) for step, parts in found.items() if plan.has_step(step)}
