"""The parsed project, cut down to what one call of dbt needs.

dbt's own work on a node costs more than most nodes' SQL: it renders the Jinja again, binds every
macro of every package twice, and links each test to all that lies downstream.
"""

from copy import copy
from dataclasses import replace
from typing import Any

from dbt.artifacts.resources.types import NodeType
from dbt.contracts.graph.manifest import Manifest

_STAGE_SELECTOR = "config.meta.stage:"
# Testing a view would compute it again, and a repeated row fails the table built from it.
SKIPPED_IN_RUNS = "shown_downstream"
_MATERIALIZATIONS = ("table", "view", "seed", "test")
_CALLED_BY_THE_ADAPTER = {
    "create_schema",
    "drop_relation",
    "get_columns_in_relation",
    "list_relations_without_caching",
    "list_schemas",
    "truncate_relation",
}


def prepare(compiled: Manifest) -> Manifest:
    """Each model has its compiled SQL for its code, and is tested for its grain as it is built."""
    nodes: dict[str, Any] = {key: copy(node) for key, node in compiled.nodes.items()}
    for key, node in list(nodes.items()):
        if node.resource_type == NodeType.Model:
            # dbt writes each model's SQL under this path, and folders are slow to make.
            node.path = node.original_file_path = f"{node.name}.sql"
            node.raw_code, node.description, node.columns = node.compiled_code, "", {}
            node.compiled_code, node.compiled, node.extra_ctes_injected = None, False, False
        elif SKIPPED_IN_RUNS in node.tags:
            del nodes[key]
        elif _is_a_models_grain(node):
            model = nodes[nodes.pop(key).attached_node]
            model.meta = model.meta | {"tested_grain": node.test_metadata.kwargs["columns"]}
    macros = _macros_used(
        compiled, [n for n in nodes.values() if n.resource_type != NodeType.Model]
    )
    sources = {key: replace(source, columns={}) for key, source in compiled.sources.items()}
    return Manifest(nodes=nodes, sources=sources, macros=macros, metadata=compiled.metadata)


def subset(prepared: Manifest, selection: list[str]) -> Manifest | None:
    """The nodes or stages named, with their tests. None if a selector is of another form."""
    labels = {
        key: {node.name, f"{_STAGE_SELECTOR}{node.config.meta.get('stage')}"}
        for key, node in prepared.nodes.items()
        if node.resource_type != NodeType.Test
    }
    if not set().union(*labels.values()).issuperset(selection):
        return None
    chosen = {key for key, own in labels.items() if not own.isdisjoint(selection)}
    for key in prepared.nodes.keys() - labels.keys():
        parents = set(prepared.nodes[key].depends_on_nodes) - prepared.sources.keys()
        if parents <= chosen:
            chosen.add(key)
    nodes: dict[str, Any] = {k: copy(node) for k, node in prepared.nodes.items() if k in chosen}
    for node in nodes.values():
        if node.resource_type == NodeType.Model:
            inside = [parent for parent in node.depends_on.nodes if parent in chosen]
            node.depends_on = replace(node.depends_on, nodes=inside)
    read = {parent for node in nodes.values() for parent in node.depends_on_nodes}
    sources = {key: source for key, source in prepared.sources.items() if key in read}
    return Manifest(
        nodes=nodes, sources=sources, macros=prepared.macros, metadata=prepared.metadata
    )


def _is_a_models_grain(node: Any) -> bool:
    generic = getattr(node, "test_metadata", None)
    return bool(generic and generic.name == "grain" and node.attached_node.startswith("model."))


def _macros_used(manifest: Manifest, nodes: list[Any]) -> dict[str, Any]:
    prefixes = tuple(f"materialization_{kind}_" for kind in _MATERIALIZATIONS)
    materializations = {
        macro.name.split("_")[1]: key
        for package in ("dbt", "dbt_duckdb", "bidtrace")
        for key, macro in manifest.macros.items()
        if macro.package_name == package and macro.name.startswith(prefixes)
    }
    waiting = [key for key, m in manifest.macros.items() if m.name in _CALLED_BY_THE_ADAPTER]
    waiting += [*materializations.values(), *(m for n in nodes for m in n.depends_on.macros)]
    used: dict[str, Any] = {}
    while waiting:
        if (key := waiting.pop()) not in used:
            used[key] = manifest.macros[key]
            waiting += used[key].depends_on.macros
    return used
