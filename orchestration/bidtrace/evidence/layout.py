"""Which tables and models a bundle must hold, given its rules and what it takes as given."""

from collections.abc import Iterator

from bidtrace.evidence.manifest import Manifest
from bidtrace.project.catalog import Catalog, Node
from bidtrace.store.commitment import PENALTIES, ancestry


def layout(catalog: Catalog, given: set[str]) -> Iterator[tuple[str, list[Node], list[Node]]]:
    """Each stage that has work to do, the tables that it is handed, and its models in order."""
    made = {n for n in ancestry(catalog, given) - given if catalog.nodes[n].kind == "model"}
    for stage in catalog.stages:
        if models := [node for node in catalog.members(stage.name) if node.name in made]:
            handed = {parent for model in models for parent in model.parents} - made
            yield stage.name, [catalog.nodes[name] for name in sorted(handed)], models


def departures(manifest: Manifest, catalog: Catalog) -> Iterator[str]:
    """How a manifest's stages differ from those that lead from the inputs to the penalty."""
    stored = {name for stage in catalog.stages for name in catalog.stored(stage.name)}
    given = manifest.given_results() & stored - {PENALTIES}
    due = [
        entry
        for stage, tables, models in layout(catalog, given)
        for entry in (
            *((stage, f"the table {node.name}", node.kind) for node in tables),
            *((stage, f"the SQL of {node.name}", "") for node in models),
        )
    ]
    held = [
        entry
        for stage in manifest.stages
        for entry in (
            *((stage.name, f"the table {table.name}", table.origin) for table in stage.tables),
            *((stage.name, f"the SQL of {model.name}", "") for model in stage.models),
        )
    ]
    for verb, some, others in (("lacks", due, held), ("should not be handed", held, due)):
        if odd := [entry for entry in some if entry not in others]:
            more = f", and {len(odd) - 1} more like it" if odd[1:] else ""
            yield f"the {odd[0][0]} stage {verb} {odd[0][1]}{more}"
    if held != due and set(held) == set(due):
        yield "its models are not in the order of its rules"
