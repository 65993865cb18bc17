"""Turns a sqlglot expression into a Term, with the words in which a formula shows it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from sqlglot import exp

from bidtrace.lineage.steps import Term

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
    exp.DPipe: "{} & {}",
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
_INTERVALS = {"to_months", "to_hours", "to_minutes"}
_CENT_SCALE = "2"
# The macro quotient_cents multiplies by this to undo the error of a binary division.
_NUDGE = "1.0000000000001e0"

Labeller = Callable[[str, str], str]


def sql_of(expression: exp.Expr) -> str:
    return expression.sql(dialect="duckdb", comments=False)


def to_term(expression: exp.Expr, label: Labeller) -> Term:
    """Every column of the expression must name its source. `label` gives a column's words."""
    return replace(_convert(expression, label), sql=sql_of(expression))


def _convert(node: exp.Expr, label: Labeller) -> Term:
    convert = partial(_convert, label=label)
    if isinstance(node, exp.Column):
        return Term("column", label(node.table, node.name), alias=node.table, name=node.name)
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
    if not node.find(exp.Column):
        return Term("constant", "nothing" if isinstance(node, exp.Null) else sql_of(node))
    return _choice(node, convert) or _operation(node, convert)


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
    if type(node) in _INFIX:
        return term("infix", _INFIX[type(node)], node.this, node.expression)
    if type(node) in _CALLS:
        return term("call", _CALLS[type(node)], node.this)
    if isinstance(node, exp.Anonymous) and node.name.lower() in _INTERVALS:
        return term("call", f"{{}} {node.name.lower().removeprefix('to_')}", *node.expressions)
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
    return term("call", *_as_written(node))


def _as_written(node: exp.Expr) -> tuple[str, *tuple[exp.Expr, ...]]:
    """Any other function is shown as in SQL, with a numbered gap for each argument."""
    shell = node.copy()
    parts = [part for part in shell.iter_expressions() if part.find(exp.Column)]
    for position, part in enumerate(parts):
        part.replace(exp.var(f"_gap{position}_"))
    text = sql_of(shell).replace("{", "{{").replace("}", "}}").lower()
    for position in range(len(parts)):
        text = text.replace(f"_gap{position}_", f"{{{position}}}")
    return text, *parts
