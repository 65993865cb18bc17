"""SQL that runs a step and records, for each row, the rows of its sources that made it."""

from collections.abc import Callable

from bidtrace.lineage.steps import ROWS, Step, Term
from bidtrace.store.sql import identifier, identifiers

NO_ROW = -1
MEMBERS = "_members"


def link_column(alias: str) -> str:
    return f"_from_{alias}"


def recording_sql(step: Step, table: Callable[[str], str], steps: Callable[[str], Step]) -> str:
    """`table` names a relation's table, in which `_row` numbers the rows."""
    if step.kind in {"union", "distinct"}:
        return _stacked(step, table, steps)
    outputs = [f"{term.sql} as {identifier(name)}" for name, term in step.columns.items()]
    if step.kind == "group":
        keys = [term.sql for term in step.columns.values() if term.kind == "column"]
        outputs.append(f"list({identifier(ROWS)}._row) as {MEMBERS}")
        grouping = f" group by {', '.join(keys)} order by {', '.join(keys)}" if keys else ""
        return f"select {', '.join(outputs)} {_from(step, table)}{grouping}"
    outputs += [
        f"coalesce({identifier(s.alias)}._row, {NO_ROW}) as {identifier(link_column(s.alias))}"
        for s in step.sources
    ]
    terms = [part for term in (*step.columns.values(), *step.conditions) for part in term.walk()]
    outputs += {t.probe: f"{_probe(t)} as {t.probe_column}" for t in terms if t.probe}.values()
    where = f" where {_all(step.where)}" if step.where else ""
    return f"select {', '.join(outputs)} {_from(step, table)}{where}"


def _probe(term: Term) -> str:
    if term.kind == "window":
        return term.probe
    # A choice inside an arm that was not taken may fail where the model itself does not.
    return f"cast(coalesce(try({term.probe}), 0) as bigint)"


def _all(conditions: list[Term]) -> str:
    return " and ".join(f"({term.sql})" for term in conditions)


def _from(step: Step, table: Callable[[str], str]) -> str:
    return " ".join(
        f"{source.join} {table(source.relation)} as {identifier(source.alias)}"
        + (f" on {_all(source.on)}" if source.on else "")
        for source in step.sources
    )


def _stacked(step: Step, table: Callable[[str], str], steps: Callable[[str], Step]) -> str:
    branches = []
    for source in step.sources:
        own = steps(source.relation).columns
        # A bare null takes its type from the other branches, which a stored column cannot.
        outputs = [
            f"null as {identifier(name)}" if own[name].sql == "NULL" else identifier(name)
            for name in step.columns
        ]
        outputs += [
            f"cast({'_row' if other is source else NO_ROW} as bigint) as {link_column(other.alias)}"
            for other in step.sources
        ]
        branches.append(f"select {', '.join(outputs)} from {table(source.relation)}")
    stacked = " union all ".join(branches)
    if step.kind == "union":
        return stacked
    # One row is witness enough of a distinct one: the first, of the first branch that has any.
    links = ", ".join(f"nullif({link_column(s.alias)}, {NO_ROW})" for s in step.sources)
    first = f"row_number() over (partition by {identifiers(step.columns)} order by {links}) = 1"
    return f"select * from ({stacked}) qualify {first}"
