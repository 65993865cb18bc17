"""What a figure or a row needed from the step before: only what played a part."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import chain, compress
from typing import NamedTuple

from bidtrace.lineage.recomputing.recording import NO_ROW
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.steps import ROWS, Term

_EXTREMES = {"min", "max", "bool_or", "bool_and"}


class Cells(NamedTuple):
    """A column in some rows."""

    relation: Relation
    rows: Rows
    column: str


class Presence(NamedTuple):
    """That some rows exist at all."""

    relation: Relation
    rows: Rows


class Condition(NamedTuple):
    """That some rows met one of their step's conditions."""

    relation: Relation
    rows: Rows
    position: int


class Absence(NamedTuple):
    """That an optional source had no row to join."""

    relation: Relation
    alias: str


Need = Cells | Presence | Condition | Absence


@dataclass
class Needs:
    """`operands` make up a value, `conditions` chose it, and `support` is the rows under both."""

    operands: list[tuple[str, Cells | Absence]] = field(default_factory=list)
    conditions: list[tuple[str, Need]] = field(default_factory=list)
    support: list[Need] = field(default_factory=list)


def term_needs(relation: Relation, term: Term, rows: Rows) -> Needs:
    if term.kind == "aggregate":
        return _aggregate_needs(relation, term, rows)
    if term.kind == "window":
        return _window_needs(relation, term, rows)
    if relation.step and relation.step.kind == "group":
        witnesses = tuple(sorted(relation.members(row)[0] for row in rows))
        return Needs([(term.text, Cells(relation.parent(ROWS), witnesses, term.name))])
    used: dict[tuple[bool, str, str, str], list[Rows]] = defaultdict(list)
    _collect(relation, term, rows, True, used)
    needs = Needs()
    for (is_operand, alias, column, label), parts in used.items():
        found = parts[0] if len(parts) == 1 else _joined(parts)
        behind = relation.linked(alias, found)
        is_branch = bool(relation.step and relation.step.kind != "select")
        if behind:
            cells = Cells(relation.parent(alias), behind, column)
            (needs.operands if is_operand else needs.conditions).append((label, cells))
            needs.support += _match(relation, alias, found)
        elif not is_branch:
            absence = Absence(relation, alias)
            (needs.operands if is_operand else needs.conditions).append((label, absence))
    return needs


def columns_read(relation: Relation, term: Term, rows: Rows) -> list[tuple[tuple[str, str], Rows]]:
    """The source and name of each column that a select's term read, with the rows that read it."""
    used: dict[tuple[bool, str, str, str], list[Rows]] = defaultdict(list)
    _collect(relation, term, rows, True, used)
    return [((alias, name), part) for (_, alias, name, _), parts in used.items() for part in parts]


def _joined(parts: list[Rows]) -> Rows:
    return tuple(sorted(set().union(*parts)))


def _collect(
    relation: Relation,
    term: Term,
    rows: Rows,
    is_operand: bool,
    used: dict[tuple[bool, str, str, str], list[Rows]],
) -> None:
    if term.kind == "column":
        used[is_operand, term.alias, term.name, term.text].append(rows)
        return
    if not term.probe:
        for arg in term.args:
            _collect(relation, arg, rows, is_operand, used)
        return
    decisions = relation.decisions(term, rows)
    positions = sorted(set(decisions))
    for position in positions:
        is_shared = len(positions) == 1
        decided = rows if is_shared else tuple(compress(rows, map(position.__eq__, decisions)))
        for arg in term.args[position : position + 1] or term.args:
            _collect(relation, arg, decided, is_operand, used)
        passed_over = term.args[:position] if term.kind == "coalesce" else []
        for test in (*reversed(term.tests[: position + 1]), *passed_over):
            _collect(relation, test, decided, False, used)


def _match(relation: Relation, alias: str, rows: Rows) -> list[Need]:
    """An optional source's row counts only where one of its columns is used."""
    assert relation.step
    source = relation.step.source(alias)
    if not source.is_optional:
        return []
    links = relation.links(alias)
    matched = tuple([row for row in rows if links[row] != NO_ROW])
    if not matched:
        return []
    behind = Presence(relation.parent(alias), relation.linked(alias, matched))
    return [behind, *_condition_needs(relation, source.on, matched, alias)]


def presence_needs(relation: Relation, rows: Rows) -> list[Need]:
    step = relation.step
    assert step
    if step.kind == "group":
        witnesses = tuple(sorted(m for row in rows for m in relation.members(row)[:1]))
        return [Presence(relation.parent(ROWS), witnesses)]
    required = [source for source in step.sources if not source.is_optional]
    conditions = [*step.where, *(term for source in required for term in source.on)]
    behind = [(s.alias, relation.linked(s.alias, rows)) for s in required]
    return [
        *_condition_needs(relation, conditions, rows),
        *(Presence(relation.parent(alias), found) for alias, found in behind if found),
    ]


def _condition_needs(
    relation: Relation, conditions: list[Term], rows: Rows, matched: str = ""
) -> list[Need]:
    step = relation.step
    assert step
    needs: list[Need] = []
    for term in conditions:
        if term.kind == "constant":
            continue
        if not _is_lookup(term):
            position = next(n for n, other in enumerate(step.conditions) if other is term)
            needs.append(Condition(relation, rows, position))
            continue
        for key in term.columns():
            if relation.workspace.plan.is_copy(step, key, matched):
                continue
            behind = relation.linked(key.alias, rows)
            needs.append(Cells(relation.parent(key.alias), behind, key.name))
            needs += _match(relation, key.alias, rows) if key.alias != matched else []
    return needs


def _is_lookup(term: Term) -> bool:
    """A condition that only matches names, and so says nothing that is worth showing."""
    is_simple = all(arg.kind in {"column", "constant"} for arg in term.args)
    return (
        is_simple and term.name in {"eq", "neq", "nullsafeeq", "in", "presence"} and bool(term.args)
    )


def _aggregate_needs(relation: Relation, term: Term, rows: Rows) -> Needs:
    assert relation.step
    source = relation.parent(ROWS)
    members = tuple(sorted(chain.from_iterable(map(relation.members, rows))))
    counted = members
    for test in term.tests:
        counted = tuple(compress(members, source.values(test.name, members)))
    deciding = _deciding(relation, term, rows, counted)
    if term.name.startswith("bool") and deciding != counted:
        members = counted = deciding
    needs = _operands(source, term, counted, deciding)
    if members:
        needs.conditions += [(t.text, Cells(source, members, t.name)) for t in term.tests]
    if counted:
        keys = [key for key in relation.step.columns.values() if key.kind == "column"]
        needs.support = [Presence(source, counted), *_keys(source, keys, counted)]
    return needs


def _window_needs(relation: Relation, term: Term, rows: Rows) -> Needs:
    source = relation.parent(ROWS)
    partitions = relation.partitions(term)
    peers = tuple(chain(*(partitions[key] for key in set(relation.decisions(term, rows)))))
    rivals = counted = relation.linked(ROWS, peers)
    if term.name == "rank":
        # A row's rank rests on the rows before it, and on the order of those after.
        name = _name_of(relation, term)
        last = max(relation.values(name, rows))
        ahead = compress(peers, map(last.__ge__, relation.values(name, peers)))
        counted = relation.linked(ROWS, tuple(ahead))
    needs = _operands(source, term, counted, _deciding(relation, term, rows, counted))
    needs.conditions += [(key.text, Cells(source, rivals, key.name)) for key in term.order]
    needs.support = [Presence(source, counted), *_keys(source, term.tests, counted)]
    return needs


def _deciding(relation: Relation, term: Term, rows: Rows, counted: Rows) -> Rows:
    """Of the rows under one extreme, the first that has its value. Otherwise all of them."""
    if len(rows) > 1 or term.name not in _EXTREMES:
        return counted
    result = relation.value(_name_of(relation, term), rows[0])
    if result is (term.name == "bool_and") and term.name.startswith("bool"):
        return counted
    source = relation.parent(ROWS)
    return tuple(row for row in counted if source.value(term.args[0].name, row) == result)[:1]


def _operands(source: Relation, term: Term, counted: Rows, deciding: Rows) -> Needs:
    needs = Needs([(a.text, Cells(source, deciding, a.name)) for a in term.args if deciding])
    if deciding != counted:
        needs.conditions = [(f"every {a.text}", Cells(source, counted, a.name)) for a in term.args]
    return needs


def _name_of(relation: Relation, term: Term) -> str:
    assert relation.step
    return next(name for name, other in relation.step.columns.items() if other is term)


def _keys(source: Relation, keys: list[Term], rows: Rows) -> list[Need]:
    plan = source.workspace.plan
    return [Cells(source, rows, k.name) for k in keys if not plan.is_plain(source.name, k.name)]
