"""Sees through the steps that only copy a value, within a stage and from one to the next."""

from bidtrace.lineage.following.dependencies import Cells, Needs, term_needs
from bidtrace.lineage.recomputing.day import Day
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.steps import Term


def remade(day: Day, relation: Relation, rows: Rows) -> tuple[Relation, Rows] | None:
    """Rows that an earlier stage stored are followed into that stage."""
    is_stored = relation.node.kind == "model" and not (relation.step or relation.is_opaque)
    return day.recomputed(relation, rows) if is_stored else (relation, rows)


def settled(day: Day, relation: Relation, rows: Rows, column: str) -> Cells:
    """Skips the steps that only copy a column, so that all who use a figure share its node."""
    while True:
        if not relation.step:
            relation, rows = remade(day, relation, rows) or (relation, rows)
        cells = Cells(relation, rows, column)
        step = relation.step
        if not (step and column) or is_landmark(cells):
            return cells
        term = step.columns[column]
        is_read = term.kind == "column" and step.kind != "group"
        if is_read and not step.source(term.alias).is_optional:
            rows = relation.linked(term.alias, rows)
            relation, column = relation.parent(term.alias), term.name
            continue
        if term.kind != "column" and step.kind not in {"union", "distinct"}:
            return cells
        needs = term_needs(relation, term, rows)
        only = needs.operands[0][1]
        if len(needs.operands) > 1 or needs.support or not isinstance(only, Cells):
            return cells
        relation, rows, column = only


def is_landmark(cells: Cells) -> bool:
    """A published figure keeps a node of its own, even where it only copies another."""
    relation = cells.relation
    return relation.is_published and not relation.workspace.plan.is_plain(
        relation.name, cells.column
    )


def passed_on(relation: Relation, term: Term, rows: Rows, needs: Needs) -> Cells | None:
    """The one operand whose value a term takes unchanged, if there is one."""
    only = needs.operands[0][1] if len(needs.operands) == 1 else None
    if not isinstance(only, Cells) or len(only.rows) > len(rows):
        return None
    if term.kind in {"aggregate", "window"}:
        is_lone = term.name in {"sum", "min", "max", "bool_or", "bool_and"} and not needs.conditions
        return only if is_lone else None
    assert relation.step
    while term.probe and relation.step.kind == "select":
        positions = set(relation.decisions(term, rows))
        if len(positions) > 1 or min(positions) >= len(term.args):
            return None
        term = term.args[positions.pop()]
    return only if term.kind == "column" or relation.step.kind != "select" else None
