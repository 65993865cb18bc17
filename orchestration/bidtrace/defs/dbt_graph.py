"""How dbt's models appear in Dagster's graph."""

from collections.abc import Mapping
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, DagsterDbtTranslatorSettings

from bidtrace.defs.keys import input_key
from bidtrace.defs.lineage import audit_link
from bidtrace.project.catalog import Catalog, Node


def is_asset(node: Node) -> bool:
    return bool(node.meta.get("asset"))


def upstream_keys(catalog: Catalog, node: Node) -> set[dg.AssetKey]:
    """The nearest assets above a node.

    The steps between assets are folded away: Dagster writes events for each asset and day, which
    for every model would cost more than the rules themselves.
    """
    keys: set[dg.AssetKey] = set()
    seen: set[str] = set()
    waiting = list(node.parents)
    while waiting:
        parent = catalog.nodes[waiting.pop()]
        if parent.kind == "input":
            keys.add(input_key(parent.name))
        elif is_asset(parent):
            keys.add(dg.AssetKey(parent.name))
        elif parent.name not in seen:
            seen.add(parent.name)
            waiting += parent.parents
    return keys


def asset_metadata(node: Node) -> dict[str, Any]:
    return {
        "tariff_sections": ", ".join(node.sections),
        "grain": ", ".join(node.grain),
        "audit_ui": audit_link(node.name),
    }


class Translator(DagsterDbtTranslator):
    def __init__(self, catalog: Catalog) -> None:
        # dbt's tests have no partitions. They run inside each stage, and a failure stops it.
        super().__init__(DagsterDbtTranslatorSettings(enable_asset_checks=False))
        self._catalog = catalog

    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        node = self._catalog.nodes[dbt_resource_props["name"]]
        return input_key(node.name) if node.kind == "input" else dg.AssetKey(node.name)

    def get_asset_spec(
        self, manifest: Mapping[str, Any], unique_id: str, project: Any
    ) -> dg.AssetSpec:
        node = self._catalog.nodes[unique_id.rpartition(".")[2]]
        if node.kind == "model" and not is_asset(node):
            return dg.AssetSpec(node.name)
        spec = super().get_asset_spec(manifest, unique_id, project)
        if node.kind != "model":
            return spec
        return spec.replace_attributes(
            deps=sorted(upstream_keys(self._catalog, node)), group_name=node.stage
        ).merge_attributes(metadata=asset_metadata(node))
