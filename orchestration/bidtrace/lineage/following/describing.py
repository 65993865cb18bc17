"""Fills in what a node says about itself: whose it is, its value, unit, section and formula."""

from functools import cache
from typing import Any

from bidtrace.lineage.following.dependencies import Cells, Needs
from bidtrace.lineage.recomputing.recording import NO_ROW
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.steps import Term
from bidtrace.lineage.trace import Node
from bidtrace.lineage.words.glossary import BOOKKEEPING, Entry
from bidtrace.lineage.words.wording import (
    IN_COMPONENT_UNIT,
    formula,
    is_quantity,
    show,
)

_SUBJECT = (
    "generator_id", "facility_id", "party_id", "market", "study", "test", "basis", "component",
    "product", "location", "area", "fuel", "hour", "from_hour", "observed_day", "price_day",
    "earlier_day", "date", "from_mw", "to_mw", "band",
)  # fmt: skip
_IMPLIES = {
    "generator_id": {"party_id", "location", "fuel"},
    "area": {"fuel"},
    "hour": {"observed_day"},
    "to_mw": {"band"},
}
_RANGE = {"from_mw", "to_mw"}
_TERMS_WRITTEN_OUT = 6


def describe(node: Node, cells: Cells) -> None:
    relation, rows, column = cells
    node.table, node.column = relation.node.name, "" if column.startswith("_") else column
    node.is_published = relation.is_published
    node.is_bookkeeping = entry_of(relation, column).unit == BOOKKEEPING
    node.note = relation.node.columns.get(column, "") if relation.name == node.table else ""
    node.section = section_of(relation, rows[0])
    if relation.has_inferred_rows:
        node.is_inferred = any(relation.values("is_inferred", rows))
    if len(rows) == 1:
        value = relation.value(column, rows[0])
        node.subject = subject_of(relation, rows[0], but=column)
        node.value = show(value)
    else:
        values = set(relation.values(column, rows))
        value = next(iter(values - {None}), None)
        node.count, node.value = len(rows), _spread(values)
    if is_quantity(value):
        node.unit = _unit(relation, rows, column) or node.unit


def entry_of(relation: Relation, column: str) -> Entry:
    return relation.workspace.plan.entry(relation.name, column)


def table_words(relation: Relation) -> str:
    return relation.workspace.plan.glossary.table(relation.node.name)


def section_of(relation: Relation, row: int) -> str:
    own = relation.value("section", row) if "section" in relation.columns else None
    return own or model_section(relation)


def model_section(relation: Relation) -> str:
    return _holder(tuple(relation.node.sections))


@cache
def _holder(sections: tuple[str, ...]) -> str:
    """A section or two. For more, the narrowest that holds the first and most of the others."""
    if len(sections) <= 2:
        return ", ".join(sections)
    parts = sections[0].split(".")
    for holder in (".".join(parts[:length]) for length in range(len(parts), 2, -1)):
        if 2 * sum(f"{section}.".startswith(f"{holder}.") for section in sections) > len(sections):
            return holder
    return sections[0]


def subject_of(relation: Relation, row: int, but: str = "") -> dict[str, str]:
    found = dict(_identity(relation, row))
    if "area" in relation.columns and "generator_id" not in relation.columns:
        found.pop("generator_id", None)
    for name, implied in _IMPLIES.items():
        for other in implied if name in found else ():
            found.pop(other, None)
    hidden = {but} if found.keys() >= _RANGE and but not in _RANGE else {but, *_RANGE}
    hidden |= {"band"} if not found.get("band") else set()
    return {name: show(found[name]) for name in _SUBJECT if name in found and name not in hidden}


def _identity(relation: Relation, row: int) -> dict[str, Any]:
    """A step inside a model may have dropped the key, which the row that it came from still has."""
    if row in relation.identities:
        return relation.identities[row]
    found = {}
    step = relation.step
    if step and step.name != step.model and step.kind in {"select", "window"} and step.sources:
        alias = step.sources[0].alias
        found = _identity(relation.parent(alias), relation.links(alias)[row])
    own = {name: relation.value(name, row) for name in _SUBJECT if name in relation.columns}
    relation.identities[row] = {n: value for n, value in (found | own).items() if value is not None}
    return relation.identities[row]


def _spread(values: set[Any]) -> str:
    known = values - {None}
    if len(known) > 2 or (len(known) == 2 and is_quantity(min(known))):
        return f"{show(min(known))} to {show(max(known))}"
    return " or ".join(show(value) for value in sorted(known) or [None])


def _unit(relation: Relation, rows: Rows, column: str) -> str:
    unit = entry_of(relation, column).shown_unit
    if unit != IN_COMPONENT_UNIT:
        return unit
    ends = [_identity(relation, row) for row in (rows[0], rows[-1])]
    if "product" in ends[0] or "test" in ends[0]:
        units = {{"energy": "$/MWh", None: "$"}.get(end.get("product"), "$/MW") for end in ends}
    else:
        seed = relation.workspace.relation("bid_components")
        known = {seed.value("component", n): seed.value("unit", n) for n in range(len(seed))}
        units = {known.get(end.get("component"), "") for end in ends}
    return units.pop() if len(units) == 1 else ""


def unit_as_asked(asked: Cells, made: Cells) -> str:
    """A sum has no name where it is made, so it takes the unit of the column that copies it."""
    if not made.column.startswith("_"):
        return ""
    unit = entry_of(asked.relation, asked.column).shown_unit
    is_number = is_quantity(made.relation.value(made.column, made.rows[0]))
    return unit if is_number and unit != IN_COMPONENT_UNIT else ""


def unit_as_read(asked: Cells, made: Cells) -> str:
    """An hour's MW are read as MWh, so a copy may have another unit than its original."""
    if not asked.relation.workspace.plan.glossary or made.column.startswith("_"):
        return ""
    unit, own = (entry_of(cells.relation, cells.column).shown_unit for cells in (asked, made))
    is_named = unit not in {own, IN_COMPONENT_UNIT} and not asked.column.startswith("_")
    return unit if is_named else ""


def write_formula(node: Node, relation: Relation, term: Term, rows: Rows, needs: Needs) -> None:
    if term.kind in {"aggregate", "window"}:
        node.formula = term.text
        node.worked = _worked_sum(term, needs) if len(rows) == 1 else ""
        return

    def decided(choice: Term) -> int | None:
        positions = set(relation.decisions(choice, rows))
        return positions.pop() if len(positions) == 1 else None

    def number(column: Term) -> str:
        behind = relation.links(column.alias)[rows[0]]
        if behind == NO_ROW:
            return show(None)
        value = relation.parent(column.alias).value(column.name, behind)
        text = f"'{value}'" if isinstance(value, str) else show(value)
        return f"({text})" if text.startswith("-") else text

    node.formula = formula(term, decided=decided)
    if len(rows) == 1:
        node.worked = formula(term, number, decided)
        if reason := _deciding_test(relation, term, rows[0]):
            worked = formula(reason, number, decided)
            if relation.workspace.plan.glossary and node.formula == "true":
                node.formula, node.worked = formula(reason, decided=decided), worked
                return
            node.formula += f", because {formula(reason, decided=decided)}"
            node.worked += "" if worked in {"true", "not false"} else f", because {worked}"


def _deciding_test(relation: Relation, term: Term, row: int) -> Term | None:
    """The test that chose a fixed value, or a named test that chose a formula."""
    if term.name == "cents":
        return _deciding_test(relation, term.args[0], row)
    if term.kind not in {"case", "coalesce"}:
        return None
    position = relation.decided(term, row)
    chosen = term.args[position]
    if inner := _deciding_test(relation, chosen, row):
        return inner
    if position < len(term.tests):
        test = term.tests[position]
        is_telling = chosen.kind == "constant" or test.kind == "column"
        return test if is_telling and test.name != "presence" else None
    if len(term.tests) == 1 and chosen.kind == "constant" and term.tests[0].name != "presence":
        return Term("call", "not {}", name="not", args=term.tests)
    return None


def _worked_sum(term: Term, needs: Needs) -> str:
    cells = needs.operands[0][1] if needs.operands else None
    if not isinstance(cells, Cells) or term.name not in {"sum", "fsum"} or term.kind == "window":
        return ""
    if len(cells.rows) > _TERMS_WRITTEN_OUT:
        return f"the sum of {len(cells.rows)} values"
    values = (cells.relation.value(cells.column, row) for row in cells.rows)
    return " + ".join(show(value) for value in values if value is not None)


def name_of(cells: Cells) -> str:
    step = cells.relation.step
    if step and cells.column.startswith("_"):
        return formula(step.columns[cells.column])
    return entry_of(cells.relation, cells.column).label


def rows_node(relation: Relation, rows: Rows) -> Node:
    return Node(
        "rows",
        table_words(relation),
        table=relation.node.name,
        section=model_section(relation),
        note=relation.node.description,
        count=len(rows) if len(rows) > 1 else 0,
    )
