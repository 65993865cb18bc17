"""The rules themselves: their stages, a stage's models, and what lies around one column."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from pathlib import PurePosixPath

from bidtrace.lineage.reading.columns import Column, ColumnLineage
from bidtrace.lineage.words.wording import plain_name
from bidtrace.project.catalog import Catalog, Node
from bidtrace.web.drawing.graph import Arrow, Box, Graph, without_shortcuts
from bidtrace.web.view import View

_FILES = "files"
_LEVELS, _MOST_ARROWS, _RESULTS_NAMED = 3, 14, 3


@dataclass(frozen=True)
class RuleStage:
    """A folder of models, or the files."""

    name: str
    title: str
    nodes: list[Node]


def stages_of(catalog: Catalog) -> dict[str, RuleStage]:
    """In the order of the tariff's story. The market model goes with the first that reads it."""
    folders = {
        node.name: PurePosixPath(node.path).parts[1]
        for node in catalog.nodes.values()
        if node.kind == "model" and node.path
    }
    modelled = {node.name for node in catalog.nodes.values() if node.kind == "computed"}
    readers = (folders[name] for name in folders if modelled & {*catalog.nodes[name].parents})
    folders |= dict.fromkeys(modelled, next(readers, _FILES))
    members: dict[str, list[Node]] = {_FILES: []}
    for node in catalog.nodes.values():
        members.setdefault(folders.get(node.name, _FILES), []).append(node)
    titles = {_FILES: "Input files and fixed tables", **catalog.words.get("stages", {})}
    order = sorted(members, key=lambda name: (name != _FILES, name if name[0].isdigit() else ""))
    return {
        name: RuleStage(name, titles.get(name, plain_name(name)), members[name]) for name in order
    }


def stages_graph(view: View, stages: dict[str, RuleStage]) -> Graph:
    """It has the arrows that go forward: a few models also serve an earlier stage."""
    places = {node.name: n for n, stage in enumerate(stages.values()) for node in stage.nodes}
    names = list(stages)
    boxes: dict[Hashable, Box] = {}
    for name, stage in stages.items():
        results = sorted(
            (n for n in stage.nodes if n.published), key=lambda n: "asset" not in n.meta
        )
        named = ", ".join(plain_name(node.name) for node in results[:_RESULTS_NAMED])
        lines = [f"{len(stage.nodes)} tables" + f", such as {named}" * bool(named)]
        kind = "file" if name == _FILES else "result"
        boxes[name] = Box(stage.title, lines, kind, view.url("lineage", stage=name))
    arrows = (
        (names[places[parent]], stage.name)
        for stage in stages.values()
        for node in stage.nodes
        for parent in node.parents
        if places[parent] < places[node.name]
    )
    return Graph(
        "The stages of the rules", boxes, without_shortcuts(arrows), is_tall=True, letters=42
    )


def models_graph(view: View, stage: RuleStage) -> Graph:
    boxes: dict[Hashable, Box] = {
        node.name: Box(
            plain_name(node.name),
            [f"§{section}" for section in node.sections[:1]],
            _kind(node),
            view.url("lineage", node.name),
        )
        for node in stage.nodes
    }
    arrows = [(up, node.name) for node in stage.nodes for up in node.parents if up in boxes]
    return Graph(stage.title, boxes, without_shortcuts(arrows), bool(arrows), 20)


def column_graph(view: View, lineage: ColumnLineage, table: str, column: str) -> Graph:
    plan, focus = lineage.plan, Column(table, column)

    def behind(own: Column) -> Iterable[Column]:
        return sorted(lineage.made_from(*own))

    def ahead(own: Column) -> Iterable[Column]:
        return lineage.used_by(own.table).get(own.name, [])

    arrows: list[Arrow] = [(far, near) for near, far in _around(focus, behind)]
    arrows += _around(focus, ahead)
    boxes: dict[Hashable, Box] = {}
    for own in (focus, *(end for arrow in arrows for end in arrow)):
        assert isinstance(own, Column)
        entry = plan.entry(*own)
        kind = "focus" if own == focus else _kind(plan.node(own.table))
        address = view.url("lineage", own.table, column=own.name)
        boxes[own] = Box(entry.label, [f"in {plain_name(own.table)}"], kind, address)
    return Graph(f"Around: {plan.entry(table, column).label}", boxes, arrows, letters=22)


def _around(
    focus: Column, neighbours: Callable[[Column], Iterable[Column]]
) -> list[tuple[Column, Column]]:
    """All the nearest, and further levels while they are few."""
    found: list[tuple[Column, Column]] = []
    level = [focus]
    for _ in range(_LEVELS):
        pairs = [(near, far) for near in level for far in neighbours(near)]
        if found and len(found) + len(pairs) > _MOST_ARROWS:
            break
        found += [pair for pair in pairs if pair not in found]
        level = list(dict.fromkeys(far for _, far in pairs))
    return found


def _kind(node: Node) -> str:
    return "result" if node.published else "step" if node.kind in {"model", "computed"} else "file"
