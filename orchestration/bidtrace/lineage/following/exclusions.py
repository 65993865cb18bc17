"""The observations that a model's tests left out, for models whose YAML says `shows_excluded`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.steps import Term
from bidtrace.lineage.trace import Node
from bidtrace.lineage.words.wording import formula
from bidtrace.store.sql import literal

_SERIES = ("generator_id", "market", "component", "fuel_case")


def is_named_test(term: Term) -> bool:
    return (term.args[0] if term.name == "not" and term.args else term).kind == "column"


def can_exclude(relation: Relation) -> bool:
    step = relation.step
    return bool(
        step and relation.node.meta.get("shows_excluded") and any(map(is_named_test, step.where))
    )


def series_of(relation: Relation, rows: Rows) -> set[tuple[tuple[str, str], ...]]:
    names = [name for name in _SERIES if name in relation.columns]
    found = set(zip(*(relation.values(name, rows) for name in names), strict=True)) or {()}
    return {tuple(zip(names, map(str, series), strict=True)) for series in found}


def excluded(
    relation: Relation, series: tuple[tuple[str, str], ...]
) -> Iterator[tuple[str, Relation, Rows]]:
    """A series' rows that each test was the first to reject, with that test in words."""
    step = relation.step
    assert step
    tests = [term for term in step.where if is_named_test(term)]
    others = [term for term in step.where if not is_named_test(term)]
    same = " and ".join(f"{name} = {literal(value)}" for name, value in series) or "true"
    for position, test in enumerate(tests):
        failing = negation(test)
        passed = [Term("constant", sql=term.sql) for term in tests[:position]]
        variant = replace(step, name=f"{step.name}!{position}", where=[failing, *others, *passed])
        rejected = relation.workspace.add(variant)
        if rows := rejected.rows_where(same):
            yield formula(failing), rejected, rows


def negation(test: Term) -> Term:
    sql = f"({test.sql}) is not true"
    if test.name == "not" and test.args:
        return replace(test.args[0], sql=sql)
    return Term("call", "not {}", sql, name="not", args=[test])


def parents_of(nodes: list[Node]) -> dict[int, list[Node]]:
    parents = defaultdict(list)
    for node in nodes:
        for edge in node.edges:
            parents[id(nodes[edge.to])].append(node)
    return parents


def nearest_published(start: Iterable[int], parents: dict[int, list[Node]]) -> list[Node]:
    waiting, owners = list(start), []
    seen = set(waiting)
    for key in waiting:
        for parent in parents[key]:
            if id(parent) not in seen:
                seen.add(id(parent))
                if parent.is_published and parent.column == "value":
                    owners.append(parent)
                elif not parent.is_published:
                    waiting.append(id(parent))
    return owners
