"""Cuts a model's compiled SQL into steps. SQL that cannot be followed is an error, not a gap."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace

import sqlglot
from sqlglot import exp

from bidtrace.errors import BidtraceError
from bidtrace.lineage.reading.aggregates import (
    column_term,
    function_term,
    has_aggregate,
    is_aggregate,
)
from bidtrace.lineage.reading.expressions import Labeller, sql_of, to_term
from bidtrace.lineage.reading.labelling import Labels
from bidtrace.lineage.steps import ROWS, Source, Step, Term
from bidtrace.lineage.words.glossary import BOOKKEEPING, NAME, Glossary, denied
from bidtrace.lineage.words.wording import formula, plain_name

_LONGEST_LABEL = 60
_UNSUPPORTED = ("limit", "offset", "laterals", "pivots", "sample")


class UntraceableError(BidtraceError):
    """A model uses SQL that lineage cannot follow."""


def plan_model(
    name: str, sql: str, schemas: Mapping[str, list[str]], labels: Labels | None = None
) -> list[Step]:
    """`schemas` has the columns of each relation that the model may read."""
    planner = _Planner(name, schemas, labels or Labels(Glossary({})))
    query = sqlglot.parse_one(sql, dialect="duckdb")
    for cte in query.args["with_"].expressions if query.args.get("with_") else ():
        planner.query(f"{name}/{cte.alias}", cte.this)
    planner.query(name, query)
    return list(planner.steps.values())


class _Planner:
    def __init__(self, model: str, schemas: Mapping[str, list[str]], labels: Labels) -> None:
        self.model = model
        self.schemas = schemas
        self.steps: dict[str, Step] = {}
        self.labels = labels
        self.made: dict[tuple[str, str], Term] = {}

    def _add(self, step: Step) -> None:
        self.steps[step.name] = step
        self.labels.add(step)

    def refuse(self, why: str) -> UntraceableError:
        return UntraceableError(f"Lineage cannot follow the model {self.model}: {why}.")

    def query(self, name: str, query: exp.Expr, names: list[str] | None = None) -> None:
        query = query.unnest()
        if isinstance(query, exp.Union) and not query.args.get("by_name"):
            branches = self._branches(query, bool(query.args.get("distinct")))
            for position, branch in enumerate(branches):
                self.query(f"{name}#{position}", branch, names)
                names = list(self.steps[f"{name}#0"].columns)
            parts = [f"{name}#{position}" for position in range(len(branches))]
            self._stack(name, "distinct" if query.args.get("distinct") else "union", parts)
        elif not isinstance(query, exp.Select) or any(query.args.get(a) for a in _UNSUPPORTED):
            raise self.refuse(f"`{sql_of(query)[:60]}` is not a plain select or union")
        elif distinct := query.args.get("distinct"):
            if distinct.args.get("on"):
                raise self.refuse("it uses DISTINCT ON")
            self._select(f"{name}#0", query, names)
            self._stack(name, "distinct", [f"{name}#0"])
        else:
            self._select(name, query, names)

    def _branches(self, query: exp.Expr, is_distinct: bool) -> list[exp.Expr]:
        is_same = isinstance(query, exp.Union) and not query.args.get("by_name")
        if is_same and (is_distinct or not query.args.get("distinct")):
            return [*self._branches(query.this, is_distinct), query.expression]
        return [query]

    def _stack(self, name: str, kind: str, parts: list[str]) -> None:
        sources = [Source(f"part{n}", part) for n, part in enumerate(parts)]

        def branch(source: Source, column: str) -> Term:
            entry = self.labels.entry(source.relation, column)
            return column_term(source.alias, column, entry.label if entry else "")

        columns = {
            column: Term("call", args=[branch(source, column) for source in sources])
            for column in self.steps[parts[0]].columns
        }
        self._add(Step(name, self.model, kind, sources, columns))

    def _columns_of(self, relation: str) -> list[str]:
        if relation in self.steps:
            return list(self.steps[relation].columns)
        if relation not in self.schemas:
            raise self.refuse(f"it reads {relation}, whose columns are not declared")
        return self.schemas[relation]

    def _select(self, name: str, select: exp.Select, names: list[str] | None) -> None:
        _inline_windows(select)
        start, joins = select.args.get("from_"), select.args.get("joins") or []
        tables = [part.this for part in ([start] if start else []) + joins]
        relations = {table.alias_or_name: self._relation(table) for table in tables}
        names = names or [projection.alias_or_name for projection in select.expressions]
        named = {p.alias: p.this for p in select.expressions if isinstance(p, exp.Alias)}

        def resolved(expression: exp.Expr) -> exp.Expr:
            return self._resolve(expression, relations, named)

        def conjuncts(clause: exp.Expr | None) -> list[exp.Expr]:
            return [resolved(part) for part in _conjuncts(clause)]

        def clause(key: str) -> list[exp.Expr]:
            return conjuncts(select.args[key].this if select.args.get(key) else None)

        sources = [Source(alias, relations[alias]) for alias in list(relations)[:1]]
        for join in joins:
            alias = join.this.alias_or_name
            on = [self._term(part, relations) for part in conjuncts(join.args.get("on"))]
            sources.append(Source(alias, relations[alias], self._keyword(join), on))
        outputs = [resolved(projection.unalias()) for projection in select.expressions]
        group = select.args.get("group")
        if group and not group.expressions:
            raise self.refuse("it does not list the columns that it groups by")
        keys = [resolved(key) for key in group.expressions] if group else []
        where, having, qualify = clause("where"), clause("having"), clause("qualify")

        if keys or any(has_aggregate(e) for e in (*outputs, *having)):
            later = self._lift(f"{name}+group", sources, where, keys, [outputs, having, qualify])
            sources, (outputs, where, qualify) = [Source(ROWS, f"{name}+group")], later
        if any(e.find(exp.Window) for e in (*outputs, *qualify)):
            later = self._lift(f"{name}+window", sources, where, None, [outputs, qualify])
            sources, (outputs, where) = [Source(ROWS, f"{name}+window")], later
        self._add_select(name, sources, where, dict(zip(names, outputs, strict=True)))

    def _relation(self, table: exp.Expr) -> str:
        if not (isinstance(table, exp.Table) and isinstance(table.this, exp.Identifier)):
            raise self.refuse(f"`{sql_of(table)[:60]}` should be a named CTE")
        return table.name if table.db else f"{self.model}/{table.name}"

    def _keyword(self, join: exp.Join) -> str:
        if join.args.get("using") or join.side not in {"", "LEFT"} or join.kind in {"SEMI", "ANTI"}:
            raise self.refuse("joins must be inner, left or cross, with ON")
        kind = "left" if join.side else "inner" if join.args.get("on") else "cross"
        return f"{join.method.lower()} {kind} join".strip()

    def _resolve(
        self, expression: exp.Expr, relations: dict[str, str], named: dict[str, exp.Expr]
    ) -> exp.Expr:
        def resolve(node: exp.Expr) -> exp.Expr:
            is_star = isinstance(node, exp.Star) and not isinstance(node.parent, exp.Count)
            if is_star or isinstance(node, exp.Query | exp.Columns):
                raise self.refuse("it uses a star, COLUMNS or a subquery")
            if not isinstance(node, exp.Column):
                return node
            owners = [
                alias
                for alias, relation in relations.items()
                if node.table in {"", alias} and node.name in self._columns_of(relation)
            ]
            if len(owners) == 1:
                return exp.column(node.name, owners[0], quoted=True)
            if not owners and not node.table and node.name in named:
                others = {name: value for name, value in named.items() if name != node.name}
                return exp.paren(self._resolve(named[node.name], relations, others))
            raise self.refuse(f"the column {sql_of(node)} is unresolved")

        return expression.transform(resolve)

    def _term(self, expression: exp.Expr, relations: Mapping[str, str]) -> Term:
        if self.labels.glossary:
            return to_term(expression, self._labeller(expression, relations), is_worded=True)
        owners: dict[str, set[str]] = defaultdict(set)
        for column in expression.find_all(exp.Column):
            owners[column.name].add(column.table)

        def label(alias: str, column: str) -> str:
            is_vague = len(owners[column]) > 1 or (column == "value" and len(relations) > 1)
            name = (
                f"{plain_name(column)} of {plain_name(alias)}" if is_vague else plain_name(column)
            )
            made = self.made.get((relations[alias], column))
            return made.text if made else name

        return to_term(expression, label)

    def _labeller(self, expression: exp.Expr, relations: Mapping[str, str]) -> Labeller:
        """Two columns with one label are told apart by the side that each comes from."""
        terms = {
            (column.table, column.name): self._labelled(relations[column.table], column.name)
            for column in expression.find_all(exp.Column)
        }
        uses = Counter(term.text for term in terms.values())

        def label(alias: str, column: str) -> Term:
            term, side = terms[alias, column], self.labels.glossary.side(self.model, alias)
            is_vague = uses[term.text] > 1 and alias != ROWS and not term.denial
            return replace(term, text=f"{term.text} ({side})") if is_vague else term

        return label

    def _labelled(self, relation: str, column: str) -> Term:
        entry, made = self.labels.entry(relation, column), self.made.get((relation, column))
        if entry is None:
            is_idle = bool(made and (made.is_idle or made.only_matches))
            return Term("column", made.text if made else plain_name(column), is_idle=is_idle)
        denial = denied(entry.label) if entry.unit == "yes or no" else ""
        return Term("column", entry.label, is_idle=entry.unit in {BOOKKEEPING, NAME}, denial=denial)

    def _add_select(
        self, name: str, sources: list[Source], where: list[exp.Expr], outputs: dict[str, exp.Expr]
    ) -> None:
        relations = {source.alias: source.relation for source in sources}
        columns = {column: self._term(output, relations) for column, output in outputs.items()}
        filters = [self._term(part, relations) for part in where]
        self._add(Step(name, self.model, "select", sources, columns, filters))

    def _lift(
        self,
        name: str,
        sources: list[Source],
        where: list[exp.Expr],
        keys: list[exp.Expr] | None,
        later: list[list[exp.Expr]],
    ) -> list[list[exp.Expr]]:
        """Adds a select and a group or window step, and rewrites `later` to read their result."""
        relations = {source.alias: source.relation for source in sources}
        inputs: dict[exp.Expr, str] = {}
        columns: dict[str, Term] = {}
        functions: dict[exp.Expr, str] = {}

        def lifted(node: exp.Expr) -> Term:
            if node not in inputs:
                is_free = isinstance(node, exp.Column) and node.name not in inputs.values()
                is_named = is_free and not node.name.startswith("_")
                inputs[node.copy()] = node.name if is_named else f"_in{len(inputs)}"
            whole = self._term(node, relations)
            words = formula(whole)
            longest = _LONGEST_LABEL * (2 if self.labels.glossary else 1)
            is_long = len(words) > longest or " or else " in words
            term = column_term(ROWS, inputs[node], "each term" if is_long else words)
            return replace(term, is_idle=whole.only_matches)

        def carried(node: exp.Expr) -> str:
            term = lifted(node)
            columns[term.name] = term
            return term.name

        def rewrite(node: exp.Expr) -> exp.Expr:
            if isinstance(node, exp.Window) if keys is None else is_aggregate(node):
                if node not in functions:
                    functions[node.copy()] = f"_out{len(functions)}"
                    columns[functions[node]] = function_term(node.copy(), lifted)
                return exp.column(functions[node], ROWS, quoted=True)
            if isinstance(node, exp.Column) if keys is None else node in keys:
                return exp.column(carried(node), ROWS, quoted=True)
            if isinstance(node, exp.Column):
                raise self.refuse(f"{sql_of(node)} is neither grouped nor aggregated")
            return node

        for key in keys or ():
            carried(key)
        rewritten = [[part.transform(rewrite) for part in parts] for parts in later]
        self._add_select(f"{name}<", sources, where, {n: node for node, n in inputs.items()})
        kind = "window" if keys is None else "group"
        self._add(Step(name, self.model, kind, [Source(ROWS, f"{name}<")], columns))
        self.made |= {(name, column): term for column, term in columns.items()}
        return rewritten


def _conjuncts(clause: exp.Expr | None) -> list[exp.Expr]:
    if clause is None:
        return []
    inner = clause.unnest()
    if isinstance(inner, exp.And):
        return [*_conjuncts(inner.this), *_conjuncts(inner.expression)]
    return [inner]


def _inline_windows(select: exp.Select) -> None:
    named = {window.name: window for window in select.args.pop("windows", None) or ()}
    for window in list(select.find_all(exp.Window)):
        if base := named.get(window.alias):
            window.set("alias", None)
            for part in ("partition_by", "order", "spec"):
                window.set(part, window.args.get(part) or base.copy().args.get(part))
