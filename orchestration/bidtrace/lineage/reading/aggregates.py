"""Aggregate and window functions as Terms."""

import re
from collections.abc import Callable, Iterable
from functools import cache

from sqlglot import exp

from bidtrace.lineage.reading.expressions import sql_of
from bidtrace.lineage.steps import ROWS, Term
from bidtrace.lineage.words.wording import plain_name
from bidtrace.store.sql import connect

_RANKS = {"row_number", "rank", "dense_rank"}
_AGGREGATE_WORDS = {
    "sum": "the sum of {}",
    "fsum": "the sum of {}",
    "min": "the lowest {}",
    "max": "the highest {}",
    "avg": "the mean of {}",
    "count": "the count of {}",
    "bool_or": "{} in any row",
    "bool_and": "{} in every row",
    "any_value": "the one {}",
    "first_value": "the first {}",
    "last_value": "the last {}",
    "lag": "the previous {}",
    "lead": "the next {}",
    "list": "the list of {}",
    "array_agg": "the list of {}",
    "listagg": "the list of {}",
}
_AT_AN_EXTREME = {"arg_min": "lowest", "arg_min_null": "lowest", "arg_max": "highest"}
_OPERATORS = re.compile(r" [-+−×÷<>≤≥=≠] ")


def column_term(alias: str, name: str, text: str = "") -> Term:
    return Term("column", text or plain_name(name), f'"{alias}"."{name}"', alias, name)


def is_aggregate(node: exp.Expr) -> bool:
    is_function = isinstance(node, exp.AggFunc | exp.Filter) or (
        isinstance(node, exp.Anonymous) and node.name.lower() in _aggregate_names()
    )
    is_wrapped = (
        isinstance(node.parent, exp.Window | exp.Filter | exp.IgnoreNulls)
        and node.arg_key == "this"
    )
    return is_function and not is_wrapped


def has_aggregate(expression: exp.Expr) -> bool:
    return any(is_aggregate(node) for node in expression.walk())


def function_term(node: exp.Expr, lifted: Callable[[exp.Expr], Term]) -> Term:
    """An aggregate or window function, with each of its arguments lifted into a column."""

    def lift(parts: Iterable[exp.Expr]) -> list[Term]:
        terms = []
        for part in [part for part in parts if part.find(exp.Column)]:
            if isinstance(part, exp.Distinct | exp.Order | exp.Ordered):
                terms += lift(part.iter_expressions())
            else:
                terms.append(lifted(part))
                part.replace(exp.column(terms[-1].name, ROWS, quoted=True))
        return terms

    call = node.this if isinstance(node, exp.Window) else node
    call = call.this if isinstance(call, exp.IgnoreNulls) else call
    passing = lift([call.expression.this]) if isinstance(call, exp.Filter) else []
    call = call.this if isinstance(call, exp.Filter) else call
    args = lift(call.iter_expressions())
    name = sql_of(call).partition("(")[0].lower()
    text = _words(name, args)
    text += f" where {passing[0].text}" if passing else ""
    if not isinstance(node, exp.Window):
        return Term("aggregate", text, sql_of(node), name=name, args=args, tests=passing)
    partition = lift(node.args.get("partition_by") or [])
    order = lift([node.args["order"]] if node.args.get("order") else [])
    ordering = ", ".join(term.text for term in order)
    if name in _RANKS:
        text = f"the rank by {ordering}"
    elif order:
        text += f"{'' if name in {'lag', 'lead'} else ' so far,'} by {ordering}"
    by = "partition by " + ", ".join(term.sql for term in partition) if partition else ""
    return Term(
        "window",
        text,
        sql_of(node),
        name="rank" if name in _RANKS else name,
        args=args + passing,
        tests=partition,
        order=order,
        probe=f'min("{ROWS}"._row) over ({by})',
    )


def _words(name: str, args: list[Term]) -> str:
    texts = [f"({arg.text})" if _OPERATORS.search(arg.text) else arg.text for arg in args]
    if name in _AT_AN_EXTREME and len(texts) == 2:
        return f"the {texts[0]} at the {_AT_AN_EXTREME[name]} {texts[1]}"
    words = _AGGREGATE_WORDS.get(name, f"the {plain_name(name)} of {{}}")
    return words.format(", ".join(dict.fromkeys(texts)) or "rows")


@cache
def _aggregate_names() -> set[str]:
    """sqlglot does not know all of DuckDB's."""
    query = "select function_name from duckdb_functions() where function_type = 'aggregate'"
    with connect() as connection:
        return {name for (name,) in connection.sql(query).fetchall()}
