"""Turns a sqlglot expression into a Term, with the words in which a formula shows it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from sqlglot import exp

from bidtrace.lineage.steps import Term
from bidtrace.lineage.words.wording import formula, plain_name

_INFIX: dict[type, str] = {
    exp.Add: "{} + {}",
    exp.Sub: "{} − {}",
    exp.Mul: "{} × {}",
    exp.Div: "{} ÷ {}",
    exp.Mod: "{} modulo {}",
    exp.EQ: "{} = {}",
    exp.NEQ: "{} ≠ {}",
    exp.GT: "{} > {}",
    exp.GTE: "{} ≥ {}",
    exp.LT: "{} < {}",
    exp.LTE: "{} ≤ {}",
    exp.NullSafeEQ: "{} = {}",
    exp.NullSafeNEQ: "{} ≠ {}",
    exp.DPipe: "{} followed by {}",
    exp.Like: "{} has the pattern {}",
}
_CALLS: dict[type, str] = {
    exp.Neg: "−{}",
    exp.Not: "not {}",
    exp.Abs: "the size of ({})",
    exp.Ceil: "({}) rounded up",
    exp.Floor: "({}) rounded down",
}
_EXTREMES: dict[type, tuple[str, str]] = {
    exp.Least: ("lower", "lowest"),
    exp.Greatest: ("higher", "highest"),
}
_INTERVALS = {"to_months", "to_days", "to_hours", "to_minutes"}
# By DuckDB's name, with the arguments numbered as they are written there.
_FUNCTIONS = {
    "array_contains": "{0} has {1}",
    "array_to_string": "{0} joined by {1}",
    "date_trunc": "the start of the {0} of {1}",
    "epoch": "{0} in seconds",
    "hash": "a key made from {0}",
    "isodow": "the weekday of {0}",
    "nullif": "{0}, unless it is {1}",
    "range": "the whole numbers from {0} and below {1}",
    "replace": "{0} with {1} changed to {2}",
    "round": "{0} rounded",
    "timezone": "{1} on the clock of {0}",
    "to_timestamp": "the time at {0} seconds since 1970",
    "unnest": "each of {0}",
}
_LISTS: dict[type, str] = {exp.Array: "the list ({})", exp.Tuple: "({})", exp.Concat: "({}) joined"}
_CENT_SCALE = "2"
# The macro quotient_cents multiplies by this to undo the error of a binary division.
_NUDGE = "1.0000000000001e0"

# Gives a column's words, or its whole Term.
Labeller = Callable[[str, str], str | Term]


def sql_of(expression: exp.Expr) -> str:
    return expression.sql(dialect="duckdb", comments=False)


def to_term(expression: exp.Expr, label: Labeller, *, is_worded: bool = False) -> Term:
    """Every column of the expression must name its source. `is_worded`: there is a glossary."""
    return replace(_convert(expression, label, is_worded), sql=sql_of(expression))


def _convert(node: exp.Expr, label: Labeller, is_worded: bool) -> Term:
    convert = partial(_convert, label=label, is_worded=is_worded)
    if isinstance(node, exp.Column):
        words = label(node.table, node.name)
        column = Term("column", words) if isinstance(words, str) else words
        return replace(column, alias=node.table, name=node.name)
    if is_worded and (truth := _truth(node, convert)):
        return truth
    if isinstance(node, exp.Cast):
        scale = [part.name for part in node.to.expressions][1:]
        inner = convert(node.this)
        if scale == [_CENT_SCALE] and inner.kind != "constant":
            return Term("call", "{}, rounded to the cent", name="cents", args=[inner])
        return inner
    if isinstance(node, exp.Mul) and node.expression.name == _NUDGE:
        return convert(node.this.unnest())
    if isinstance(node, exp.Paren):
        return convert(node.this)
    if isinstance(node, exp.Boolean):
        return Term("constant", str(node.this).lower())
    if isinstance(node, exp.Null | exp.Literal | exp.Interval) and not node.find(exp.Column):
        return Term("constant", "nothing" if isinstance(node, exp.Null) else sql_of(node))
    if isinstance(node, exp.Var):
        return Term("constant", node.name.lower())
    if not node.find(exp.Column):
        return Term("constant", formula(_choice(node, convert) or _operation(node, convert)))
    return _choice(node, convert) or _operation(node, convert)


def _truth(node: exp.Expr, convert: Callable[[exp.Expr], Term]) -> Term | None:
    """IS TRUE and its like, which only say what a blank counts as."""
    tested = node.this.unnest() if isinstance(node, exp.Not) else node
    if not (isinstance(tested, exp.Is) and isinstance(tested.expression, exp.Boolean)):
        return None
    is_negated = (tested is not node) != bool(tested.args.get("negate"))
    inner = [convert(tested.this)]
    if tested.expression.this != is_negated:
        text = "{}, or may be" if is_negated else "{}"
        return Term("call", text, name="truth", args=inner)
    return Term("call", "not {}", name="not", args=inner)


def _choice(node: exp.Expr, convert: Callable[[exp.Expr], Term]) -> Term | None:
    tests: list[exp.Expr] = []
    if isinstance(node, exp.Case):
        subject, arms = node.args.get("this"), node.args["ifs"]
        tests = [_case_test(subject, arm.this) for arm in arms]
        args = [*(arm.args["true"] for arm in arms), node.args.get("default") or exp.null()]
        kind, deciders = "case", [sql_of(test) for test in tests]
    elif isinstance(node, exp.Coalesce):
        args = [node.this, *node.expressions]
        kind, deciders = "coalesce", [f"({sql_of(arg)}) is not null" for arg in args[:-1]]
    elif isinstance(node, exp.And | exp.Or):
        args = list(node.flatten())
        kind = node.key
        deciders = [f"({sql_of(arg)}) is {kind == 'or'}" for arg in args]
    else:
        return None
    whens = " ".join(f"when {decider} then {n}" for n, decider in enumerate(deciders))
    return Term(
        kind,
        args=[convert(arg) for arg in args],
        tests=[convert(test) for test in tests],
        probe=f"case {whens} else {len(deciders)} end",
    )


def _case_test(subject: exp.Expr | None, value: exp.Expr) -> exp.Expr:
    if subject is None:
        return value
    if isinstance(value, exp.Boolean):
        return subject.copy() if value.this else exp.Not(this=exp.paren(subject))
    return exp.EQ(this=exp.paren(subject), expression=value.copy())


def _operation(node: exp.Expr, convert: Callable[[exp.Expr], Term]) -> Term:
    def term(kind: str, text: str, *parts: exp.Expr) -> Term:
        return Term(kind, text, name=node.key, args=[convert(part) for part in parts])

    tested = node.this.unnest() if isinstance(node, exp.Not) else node
    if isinstance(tested, exp.Is) and isinstance(tested.expression, exp.Null):
        is_negated = (tested is not node) != bool(tested.args.get("negate"))
        text = "{} is present" if is_negated else "{} is missing"
        return Term("infix", text, name="presence", args=[convert(tested.this)])
    if isinstance(node, exp.Not) and isinstance(tested, exp.In):
        listed = _operation(tested, convert)
        return replace(listed, text=listed.text.replace("is one", "is not one"), name="not_in")
    if isinstance(node, exp.EQ | exp.NEQ) and node.expression.is_string:
        text = "{} is {}" if isinstance(node, exp.EQ) else "{} is not {}"
        return term("infix", text, node.this, node.expression)
    if isinstance(node, exp.IntDiv):
        quotient = Term("infix", "{} ÷ {}", name="div", args=term("", "", *_arguments(node)).args)
        return Term("call", "the whole part of ({})", name=node.key, args=[quotient])
    if type(node) in _INFIX:
        return term("infix", _INFIX[type(node)], node.this, node.expression)
    if type(node) in _CALLS:
        return term("call", _CALLS[type(node)], node.this)
    if isinstance(node, exp.Anonymous) and node.name.lower() in _INTERVALS:
        unit = node.name.lower().removeprefix("to_")
        return replace(term("call", f"{{}} {unit}", *node.expressions), name="interval")
    if isinstance(node, exp.Between):
        return term("infix", "{} is from {} to {}", node.this, node.args["low"], node.args["high"])
    if type(node) in _EXTREMES or isinstance(node, exp.In):
        parts = [node.this, *node.expressions]
        if isinstance(node, exp.In):
            return term(
                "infix", "{} is one of (" + ", ".join(["{}"] * len(parts[1:])) + ")", *parts
            )
        word = _EXTREMES[type(node)][len(parts) > 2]
        return term("call", f"the {word} of (" + "; ".join(["{}"] * len(parts)) + ")", *parts)
    return replace(term("call", *_function(node)), name="function")


def _arguments(node: exp.Expr) -> list[exp.Expr]:
    return list(node.iter_expressions())


def _function(node: exp.Expr) -> tuple[str, *tuple[exp.Expr, ...]]:
    """A function that has no words of its own reads as 'the length of (x)'."""
    shell = node.copy()
    for position, part in enumerate(_arguments(shell)):
        part.replace(exp.var(f"_gap{position}_"))
    written, given = sql_of(shell).lower(), _arguments(node)
    found = sorted((written.find(f"_gap{n}_"), n) for n in range(len(given)))
    parts = [given[n] for place, n in found if place >= 0 or given[n].find(exp.Column)]
    name, gaps = written.partition("(")[0], "; ".join(["{}"] * len(parts))
    if type(node) in _LISTS:
        return _LISTS[type(node)].format(gaps), *parts
    if name == "concat_ws":
        return f"({'; '.join(f'{{{n}}}' for n in range(1, len(parts)))}) joined by {{0}}", *parts
    if name in _FUNCTIONS and _FUNCTIONS[name].count("{") == len(parts):
        return _FUNCTIONS[name], *parts
    words = plain_name(name if name.isidentifier() else node.key)
    return f"the {words} of ({gaps})", *parts
