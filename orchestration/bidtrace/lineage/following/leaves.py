"""Where a trace ends: file lines, parameters, earlier penalties and the market model's inputs."""

from collections import defaultdict
from datetime import date

from bidtrace.lineage.following.dependencies import Cells
from bidtrace.lineage.following.describing import describe, entry_of, table_words
from bidtrace.lineage.following.knowledge import date_leaf
from bidtrace.lineage.recomputing.day import Day
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.trace import Lines, Node, merge_lines
from bidtrace.lineage.words.wording import plain_name, show
from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import literal

_ORIGINS = {"tariff": "the tariff's value", "default": "bidtrace's default, not the tariff's"}


def leaf_name(relation: Relation, column: str) -> str:
    return entry_of(relation, column).label if column else table_words(relation)


def input_leaf(relation: Relation, rows: Rows, column: str) -> Node:
    node = Node("line" if len(rows) == 1 else "lines", leaf_name(relation, column))
    if column:
        describe(node, Cells(relation, rows, column))
    if relation.workspace.plan.glossary and len(rows) == 1:
        date_leaf(node, relation, rows[0])
    node.table, node.count = relation.name, len(rows) if len(rows) > 1 else 0
    node.lines = _lines(relation, rows)
    if relation.name == "determinations" and len(rows) == 1:
        action, by, on, reason = (
            relation.value(name, rows[0])
            for name in ("action", "decided_by", "decided_on", "reason")
        )
        node.kind, node.note = "determination", f"{plain_name(action)}, by {by} on {on}: {reason}"
    return node


def _lines(relation: Relation, rows: Rows) -> list[Lines]:
    found: dict[tuple[str, str], list[int]] = defaultdict(list)
    for file, sha256, line in map(relation.places.__getitem__, rows):
        found[file, sha256].append(line)
    return [Lines(*file, sorted(numbers)) for file, numbers in found.items()]


def parameter_leaf(day: Day, rulebook: Relation, rows: Rows, name: str) -> Node:
    """The value in force on the rows' days, with the line of any override."""
    days = rulebook.values("market_day", rows)
    values = map(show, dict.fromkeys(rulebook.values(name, rows)))
    workspace = day.workspace(day.stage_of(rulebook.name), day.focus)
    seed = workspace.relation("rulebook_parameters")
    entry = next(row for row in range(len(seed)) if seed.value("name", row) == name)
    overrides = workspace.relation("parameters")
    starts = {
        overrides.value("valid_from", row) or date.min: row
        for row in range(len(overrides))
        if overrides.value("name", row) == name
    }
    in_force = {max((start for start in starts if start <= on), default=None) for on in days}
    used = tuple(sorted(starts[start] for start in in_force if start))
    origin = "overridden" if used else _ORIGINS[seed.value("origin", entry)]
    return Node(
        "parameter",
        entry_of(rulebook, name).label,
        table=rulebook.name,
        column=name,
        value=" or ".join(values),
        unit=entry_of(rulebook, name).shown_unit,
        section=seed.value("section", entry),
        note=f"{seed.value('description', entry)} ({origin})",
        lines=_lines(overrides, used),
    )


def penalty_leaf(relation: Relation, row: int, column: str) -> Node:
    return Node(
        "penalty",
        "earlier penalty",
        table="penalties",
        subject={"penalty_id": relation.value("penalty_id", row)},
        value=show(relation.value(column or "status", row)),
        note="An earlier penalty, which has a trace of its own",
    )


def model_lines(day: Day, tables: list[str], market: str) -> list[Node]:
    """The day's lines of each input behind these tables. A market clears all of them together."""
    catalog = day.plan(next(iter(day.results))).catalog
    nodes = []
    for kind in sorted(_inputs_behind(catalog, tables)):
        holder = next(day.inputs(name) for name in day.results if kind in day.inputs(name).tables)
        wanted = {"market_day": day.day, "market": market}
        columns = holder.plan.columns(kind)
        tests = [f"coalesce({c} = {literal(v)}, true)" for c, v in wanted.items() if c in columns]
        found = day.connection.sql(
            f"select source_file, source_sha256, list(source_line) from ({holder.tables[kind]}) "
            f"where {' and '.join(tests) or 'true'} group by all"
        ).fetchall()
        if lines := merge_lines(Lines(*row) for row in found):
            count = sum(len(part.numbers) for part in lines)
            nodes.append(Node("lines", plain_name(kind), table=kind, count=count, lines=lines))
    return nodes


def _inputs_behind(catalog: Catalog, tables: list[str]) -> set[str]:
    seen = set(tables)
    for node in reversed(catalog.nodes.values()):
        if node.name in seen:
            seen.update(node.parents)
    return {name for name in seen if catalog.nodes[name].kind == "input"}
