"""How dbt's models appear in Dagster's graph."""

import warnings
from collections.abc import Mapping
from datetime import date
from functools import cached_property
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, DagsterDbtTranslatorSettings

from bidtrace.defs.keys import input_key
from bidtrace.defs.lineage import audit_link
from bidtrace.project.catalog import Catalog, Node
from bidtrace.project.rulebook import values_on

_HISTORY_INPUTS = ("bids", "schedules", "lbmps", "fuel_prices")

warnings.filterwarnings("ignore", message=".*allow_nonexistent_upstream", category=dg.BetaWarning)


def is_asset(node: Node) -> bool:
    return bool(node.meta.get("asset"))


def upstream_keys(catalog: Catalog, node: Node) -> set[dg.AssetKey]:
    return AssetFlow(catalog).parents(node.name)


class AssetFlow:
    """The assets, with the steps between them folded away.

    Dagster writes events for each asset and day, which for every model would cost more than the
    rules themselves. An asset may declare that it `stands_for` the steps whose figures it shows.
    """

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._assets = [node for node in catalog.nodes.values() if is_asset(node)]
        self.nodes = sorted(self._assets, key=lambda node: len(self._above[node.name]))

    def parents(self, name: str) -> set[dg.AssetKey]:
        """What is reached through another parent has no edge of its own, which keeps it legible."""
        above = self._above[name]
        nearest = above.difference(*(self._above[other] for other in above))
        return {key_of(self._catalog.nodes[other]) for other in nearest}

    def inputs(self, name: str) -> list[str]:
        return sorted(n for n in self._above[name] if self._catalog.nodes[n].kind == "input")

    def ends(self) -> list[dg.AssetKey]:
        read = set().union(*(self._above[node.name] for node in self.nodes))
        return [key_of(node) for node in self.nodes if node.name not in read]

    def place(self, spec: dg.AssetSpec, node: Node) -> dg.AssetSpec:
        deps = list(map(dg.AssetDep, sorted(self.parents(node.name))))
        if node.meta.get("reads_history"):
            window = dg.TimeWindowPartitionMapping(
                start_offset=-self._history_days(), allow_nonexistent_upstream_partitions=True
            )
            deps.append(dg.AssetDep(self._history_key(), partition_mapping=window))
        return spec.replace_attributes(
            deps=deps, description=node.description, group_name=node.meta["asset"], skippable=True
        ).merge_attributes(metadata=asset_metadata(node))

    def history(self, days: dg.DailyPartitionsDefinition) -> dg.AssetSpec:
        """The window is on an asset that no run makes.

        On one that runs do make, Dagster would stretch every backfill over that many later days.
        """
        reader = next(node for node in self.nodes if node.meta.get("reads_history"))
        return dg.AssetSpec(
            self._history_key(),
            deps=list(map(input_key, _HISTORY_INPUTS)),
            description=(
                f"The {self._history_days()} days before each day assessed. They are read from the "
                "inputs, so they need not have been assessed themselves."
            ),
            group_name=reader.meta["asset"],
            partitions_def=days,
        )

    def _history_days(self) -> int:
        return int(values_on(date.max, [], self._catalog.rulebook)["history_days"])

    def _history_key(self) -> dg.AssetKey:
        return dg.AssetKey(f"history_of_{self._history_days()}_days")

    @cached_property
    def _above(self) -> dict[str, set[str]]:
        """Every asset and input on which a node rests."""
        shown_by = {s: node.name for node in self._assets for s in node.meta.get("stands_for", ())}
        above: dict[str, set[str]] = {}
        for node in self._catalog.nodes.values():
            above[node.name] = set().union(*(above[parent] for parent in node.parents))
            for parent in map(self._catalog.nodes.__getitem__, node.parents):
                if parent.kind == "input" or is_asset(parent):
                    above[node.name].add(parent.name)
                elif parent.name in shown_by:
                    above[node.name].add(shown_by[parent.name])
        for name in set(shown_by.values()):
            above[name] -= set(shown_by.values())
        return above


def key_of(node: Node) -> dg.AssetKey:
    return input_key(node.name) if node.kind == "input" else dg.AssetKey(node.name)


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
        return key_of(self._catalog.nodes[dbt_resource_props["name"]])

    def model_spec(self, manifest: Mapping[str, Any], name: str) -> dg.AssetSpec:
        """The model alone: dagster-dbt would otherwise translate all that lies above it."""
        unique_id = f"model.bidtrace.{name}"
        alone = manifest["nodes"][unique_id] | {"depends_on": {"nodes": []}}
        return self.get_asset_spec({**manifest, "nodes": {unique_id: alone}}, unique_id, None)
