"""A run as OpenLineage events, with column lineage. They hold names and counts, never a bid."""

import json
import os
import uuid
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Any
from urllib.request import Request, urlopen

from bidtrace import __version__
from bidtrace.lineage.reading.columns import Column, ColumnLineage
from bidtrace.lineage.reading.model_steps import plan_of
from bidtrace.project.catalog import Node
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision

TARGET = "BIDTRACE_OPENLINEAGE"
_SPEC = "https://openlineage.io/spec"
_PRODUCER = f"urn:bidtrace:{__version__}"
_FACET_VERSIONS = {
    "SchemaDatasetFacet": "1-2-0",
    "DocumentationDatasetFacet": "1-1-0",
    "DatasetVersionDatasetFacet": "1-0-1",
    "ColumnLineageDatasetFacet": "1-2-0",
    "OutputStatisticsOutputDatasetFacet": "1-0-2",
}
_TIMEOUT_SECONDS = 10

Event = dict[str, Any]


def run_events(
    home: Home, revision: Revision, computed: dict[str, list[date]], started_at: str
) -> list[Event]:
    """A START and a COMPLETE for each stage that computed any day of a published revision."""
    events = []
    for stage, days in computed.items():
        records = [revision.days[day.isoformat()][stage] for day in days]
        if not records:
            continue
        catalog = home.catalog(records[0].catalog)
        datasets = _Datasets(ColumnLineage(plan_of(catalog, home.cache)), home, revision)
        made = [node for node in catalog.members(stage) if node.published]
        read = sorted(datasets.read_by(made) - {node.name for node in made})
        event = {
            "producer": _PRODUCER,
            "schemaURL": f"{_SPEC}/2-0-2/OpenLineage.json#/$defs/RunEvent",
            "run": {"runId": str(uuid.uuid5(uuid.NAMESPACE_OID, f"{revision.hash}/{stage}"))},
            "job": {"namespace": "bidtrace", "name": f"assess.{stage}"},
            "inputs": [datasets.named(name) for name in read],
        }
        outputs = [
            datasets.output(node, sum(r.counts[node.name] for r in records)) for node in made
        ]
        events.append(event | {"eventType": "START", "eventTime": started_at, "outputs": []})
        events.append(
            event | {"eventType": "COMPLETE", "eventTime": revision.created_at, "outputs": outputs}
        )
    return events


def send(events: list[Event], target: str) -> None:
    """Posts each event to an HTTP address, or appends it as a line to a file."""
    if not target.startswith(("http://", "https://")):
        with Path(target).open("a", encoding="utf-8") as stream:
            stream.writelines(f"{json.dumps(event)}\n" for event in events)
        return
    for event in events:
        request = Request(target, json.dumps(event).encode(), {"Content-Type": "application/json"})
        if key := os.environ.get(f"{TARGET}_API_KEY"):
            request.add_unredirected_header("Authorization", f"Bearer {key}")
        urlopen(request, timeout=_TIMEOUT_SECONDS).close()


class _Datasets:
    """Only inputs, seeds and published tables are datasets. The models between are folded away."""

    def __init__(self, lineage: ColumnLineage, home: Home, revision: Revision) -> None:
        self._lineage, self._nodes = lineage, lineage.plan.catalog.nodes
        self._namespace, self._revision = home.root.as_uri(), revision

    def named(self, table: str) -> dict[str, Any]:
        return {"namespace": self._namespace, "name": table}

    def read_by(self, nodes: Iterable[Node]) -> set[str]:
        read = {parent for node in nodes for parent in node.parents}
        for node in reversed(self._nodes.values()):
            if node.name in read and not self._is_dataset(node.name):
                read.update(node.parents)
        return {name for name in read if self._is_dataset(name)}

    def output(self, node: Node, rows: int) -> dict[str, Any]:
        columns = self._lineage.plan.columns(node.name)
        fields = [{"name": name, "description": node.columns.get(name, "")} for name in columns]
        made_from = {
            name: {"inputFields": self._fields(self._lineage.made_from(node.name, name))}
            for name in columns
        }
        chosen_by = self._fields(self._lineage.chosen_by(node.name))
        facets = {
            "schema": _facet("SchemaDatasetFacet", fields=fields),
            "documentation": _facet("DocumentationDatasetFacet", description=node.description),
            "version": _facet(
                "DatasetVersionDatasetFacet", datasetVersion=str(self._revision.number)
            ),
            "columnLineage": _facet(
                "ColumnLineageDatasetFacet", fields=made_from, dataset=chosen_by
            ),
        }
        statistics = {
            "outputStatistics": _facet("OutputStatisticsOutputDatasetFacet", rowCount=rows)
        }
        return self.named(node.name) | {"facets": facets, "outputFacets": statistics}

    def _fields(self, columns: Iterable[Column]) -> list[dict[str, Any]]:
        waiting, seen = list(columns), set(columns)
        for column in waiting:
            if not self._is_dataset(column.table):
                behind = self._lineage.made_from(*column) - seen
                seen |= behind
                waiting += behind
        return [
            self.named(c.table) | {"field": c.name}
            for c in sorted(seen)
            if self._is_dataset(c.table)
        ]

    def _is_dataset(self, table: str) -> bool:
        return self._nodes[table].published or self._nodes[table].kind in {"input", "seed"}


def _facet(kind: str, **fields: Any) -> dict[str, Any]:
    schema = f"{_SPEC}/facets/{_FACET_VERSIONS[kind]}/{kind}.json#/$defs/{kind}"
    return {"_producer": _PRODUCER, "_schemaURL": schema, **fields}
