"""Turns dbt's manifest into the catalog that the rest of bidtrace reads."""

from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from bidtrace.engine.dbt import compiled_manifest
from bidtrace.project.catalog import Catalog, Node
from bidtrace.project.files import DBT_PROJECT, read_yaml, rules_version
from bidtrace.project.inputs import input_kinds
from bidtrace.project.stages import stages
from bidtrace.project.words import installed_words

Resource = dict[str, Any]


@cache
def current_catalog(cache_folder: Path) -> Catalog:
    manifest = compiled_manifest(cache_folder)
    resources = manifest["nodes"] | manifest["sources"]
    grains = {
        test["attached_node"]: test["test_metadata"]["kwargs"]["columns"]
        for test in manifest["nodes"].values()
        if test.get("test_metadata", {}).get("name") == "grain"
    }
    nodes = {}
    for unique_id, resource in resources.items():
        if resource["resource_type"] == "model":
            parents = sorted({resources[p]["name"] for p in resource["depends_on"]["nodes"]})
            nodes[resource["name"]] = _model(resource, parents, grains.get(unique_id, []))
        elif resource["resource_type"] == "seed":
            nodes[resource["name"]] = _seed(resource, grains.get(unique_id, []))
        elif resource["resource_type"] == "source":
            nodes[resource["name"]] = _source(resource)
    graph = {name: nodes[name].parents for name in sorted(nodes)}
    ordered = {name: nodes[name] for name in TopologicalSorter(graph).static_order()}
    return Catalog(
        rules_version(), ordered, read_yaml(DBT_PROJECT / "stages.yml"), installed_words()
    )


def _described(resource: Resource) -> dict[str, Any]:
    meta = dict(resource["config"].get("meta") or {})
    return {
        "name": resource["name"],
        "description": resource["description"].strip(),
        "columns": {name: column["description"] for name, column in resource["columns"].items()},
        "stage": meta.pop("stage", None),
        "sections": [str(section) for section in meta.pop("sections", [])],
        "published": meta.pop("published", False),
        "meta": meta,
    }


def _model(resource: Resource, parents: list[str], grain: list[str]) -> Node:
    return Node(
        **_described(resource),
        kind="model",
        grain=grain,
        parents=parents,
        path=Path(resource["original_file_path"]).as_posix(),
        sql=resource["compiled_code"].replace('"memory"."main".', '"main".'),
    )


def _seed(resource: Resource, grain: list[str]) -> Node:
    path = Path(resource["original_file_path"])
    text = (DBT_PROJECT / path).read_text(encoding="utf-8")
    types = resource["config"]["column_types"]
    return Node(
        **_described(resource),
        kind="seed",
        grain=grain,
        path=path.as_posix(),
        csv=text,
        types={name: types[name].upper() for name in text.partition("\n")[0].split(",")},
    )


def _source(resource: Resource) -> Node:
    if resource["source_name"] == "inputs":
        kind = input_kinds()[resource["name"]]
        return Node(
            name=kind.name,
            kind="input",
            description=kind.about,
            grain=list(kind.key),
            types=kind.stored_types,
            columns={column.name: column.about for column in kind.columns},
        )
    described = _described(resource)
    stage = next((stage for stage in stages() if stage.name == described["stage"]), None)
    return Node(
        **described,
        kind="computed" if stage else "run",
        grain=described["meta"].pop("grain", []),
        parents=sorted(stage.python_reads) if stage else [],
        types={name: column["data_type"].upper() for name, column in resource["columns"].items()},
    )
