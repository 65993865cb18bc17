"""Why a row is not in a table: the first condition on the way to it that did not hold."""

from collections.abc import Iterator
from dataclasses import replace

from bidtrace.lineage.following.dependencies import Cells
from bidtrace.lineage.following.describing import model_section
from bidtrace.lineage.following.tracer import Tracer
from bidtrace.lineage.keys import Key, instant, key_text, matching
from bidtrace.lineage.recomputing.day import PLUMBING, AssessedDay
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.recomputing.workspace import Workspace
from bidtrace.lineage.steps import Source, Step, Term
from bidtrace.lineage.trace import OPERAND, Edge, Node, Trace
from bidtrace.lineage.words.wording import formula, is_quantity, plain_name
from bidtrace.store.sql import identifier, literal

Wanted = dict[str, frozenset[str]]
_VERDICTS = ("failed", "is_mitigated", "status", "outcome")
_ROWS_SHOWN = 3
_HOLDS = "_holds"
# These mean the same in every model, so they narrow one that does not pass them on.
_NAMES = {"generator_id", "party_id", "affiliates", "market", "market_day", "hour", "kind"}


def why_not(day: AssessedDay, table: str, key: Key) -> Trace:
    day.focus_on(key)
    search = _Search(day)
    stored = day.stored(table)
    search.root.is_worded = bool(stored.workspace.plan.glossary)
    asked = ", ".join(key.values())
    if rows := stored.rows_where(matching(key)):
        search.root.name = f"{plain_name(table)} has {len(rows):,} row(s) for {asked}"
        verdict = next((name for name in _VERDICTS if name in stored.columns), None)
        if verdict:
            search.show(search.root, Cells(stored, rows, verdict), verdict)
    else:
        search.root.name = f"{plain_name(table)} has no row for {asked}"
        search.look_in(day.stage_of(table), table, _with_owners(day, key))
        search.tell_asides()
    return search.tracer.finish()


def _with_owners(day: AssessedDay, key: Key) -> Wanted:
    """A generator stands for its party in a table of parties, and a party for its generators."""
    wanted = {
        n: frozenset([instant(t).isoformat() if n == "hour" else t]) for n, t in key.items() if t
    }
    owners = ("generator_id", "party_id", "affiliates")
    if named := [name for name in owners if name in wanted]:
        units = [unit for unit in day.generators if all(unit[n] == key[n] for n in named)]
        for name in owners if units else ():
            wanted[name] = frozenset(unit[name] for unit in units)
    return wanted


class _Search:
    def __init__(self, day: AssessedDay) -> None:
        self.day = day
        self.tracer = Tracer(day)
        self.root = self.tracer.add(Node("why_not", ""))
        self._asides: list[str] = []
        self._variants = 0
        self._searched: set[object] = set()

    def look_in(self, stage: str, name: str, wanted: Wanted) -> None:
        """Called only where the relation has no such row."""
        plan = self.day.plan(stage)
        state = (name, frozenset(wanted.items()))
        if state in self._searched:
            return
        self._searched.add(state)
        if plan.node(name).kind == "seed":
            return
        if not plan.has_step(name) or plan.is_opaque(name):
            given = {c: values for c, values in wanted.items() if c in plan.columns(name)}
            tell = self._reason if plan.node(name).kind == "input" else self._aside
            tell(f"{plain_name(name)} has no row for {_words(given) or 'the day'}")
            return
        step = plan.step(name)
        stage = plan.node(name).stage or stage
        is_first = stage == plan.catalog.stages[0].name and bool(self.day.focus)
        workspace = self.day.workspace(stage, self.day.focus if is_first else None)
        if step.kind == "select":
            self._look_in_select(workspace, step, wanted)
        else:
            for source in step.sources:
                self.look_in(stage, source.relation, wanted)

    def _look_in_select(self, workspace: Workspace, step: Step, wanted: Wanted) -> None:
        if any(
            _text_of(term) not in {None, *wanted[c]}
            for c, term in step.columns.items()
            if c in wanted
        ):
            return
        sources, tests = _split_joins(step)
        filters: list[Term] = []
        rows: Relation | None = None
        for count, source in enumerate(sources, start=1):
            own = _wanted_of(workspace, step, source, wanted, is_driver=count == 1)
            filters += [Term("constant", sql=_sql(own, source.alias))]
            keys = {f"_key{n}": other for n, (_, other) in enumerate(_equalities(source))}
            joined = self._run(workspace, step, sources[:count], filters)
            if not len(joined):
                if rows is not None and keys:
                    left = self._run(workspace, step, sources[: count - 1], filters[:-1], keys)
                    own = _joined_values(left, source) | own
                self._blame(workspace, step, source, own, wanted)
                return
            rows = joined
        for test in tests:
            if not len(self._run(workspace, step, sources, [*filters, test])):
                tested = self._run(workspace, step, sources, filters, {_HOLDS: test})
                where = plain_name(tested.parent(sources[0].alias).node.name)
                if test.only_matches:
                    self._aside(f"No row of {where} concerns {_words(_names(wanted)) or 'it'}")
                    return
                node = self._reason(f"In {where}, this does not hold: {formula(test)}")
                if not node.edges:
                    node.section = model_section(tested)
                    self.show(node, Cells(tested, tuple(range(len(tested))), _HOLDS), formula(test))
                    self._give_outcome(node, tested, sources[0].alias)
                return
            filters.append(test)
        relation = workspace.relation(step.name)
        for column, values in wanted.items():
            if column in step.columns and not relation.rows_where(_sql({column: values})):
                self._aside(f"No row of {plain_name(step.model)} has {_words({column: values})}")

    def _give_outcome(self, node: Node, tested: Relation, alias: str) -> None:
        """A table of tests says in words why each row came out as it did."""
        source = tested.parent(alias)
        if self.root.is_worded and {"outcome", "reason"} <= {*source.columns}:
            (row,) = _samples(tested, tuple(range(len(tested))))[:1]
            reason = Cells(source, tested.linked(alias, (row,)), "reason")
            self.tracer.link(node, OPERAND, "reason", reason, brief=True)

    def _blame(
        self, workspace: Workspace, step: Step, source: Source, own: Wanted, wanted: Wanted
    ) -> None:
        if workspace.relation(source.relation).rows_where(_sql(own)):
            other = plain_name(source.relation.rpartition("/")[2])
            self._aside(f"In {plain_name(step.model)}, no row of {other} matches {_words(own)}")
        else:
            self.look_in(workspace.stage, source.relation, _names(wanted) | own)

    def _run(
        self,
        workspace: Workspace,
        step: Step,
        sources: list[Source],
        where: list[Term],
        columns: dict[str, Term] | None = None,
    ) -> Relation:
        self._variants += 1
        name = f"{step.name}?{self._variants}"
        return workspace.add(Step(name, step.model, "select", sources, columns or {}, list(where)))

    def _reason(self, text: str) -> Node:
        nodes = self.tracer.nodes
        for edge in self.root.edges:
            if edge.label == text:
                return nodes[edge.to]
        self.root.edges.append(Edge(OPERAND, text, len(nodes)))
        return self.tracer.add(Node("why_not", text))

    def _aside(self, text: str) -> None:
        """A reason that is only about which rows match, and is told if there is no other."""
        self._asides.append(text)

    def tell_asides(self) -> None:
        for text in () if self.root.edges else self._asides:
            self._reason(text)

    def show(self, node: Node, cells: Cells, label: str) -> None:
        node.count = len(cells.rows) if len(cells.rows) > 1 else 0
        for row in _samples(cells.relation, cells.rows):
            self.tracer.link(node, OPERAND, label, cells._replace(rows=(row,)))


def _names(wanted: Wanted) -> Wanted:
    return {name: values for name, values in wanted.items() if name in _NAMES}


def _samples(relation: Relation, rows: Rows) -> list[int]:
    """Rows that failed come first, then those whose bid came nearest to its threshold."""
    if relation.step and relation.name != relation.step.model:
        behind = relation.parent(relation.step.sources[0].alias)
        links = relation.links(relation.step.sources[0].alias)
        return sorted(rows, key=lambda row: _distance(behind, links[row]))[:1]
    return sorted(rows, key=lambda row: _distance(relation, row))[:_ROWS_SHOWN]


def _distance(relation: Relation, row: int) -> tuple[bool, float]:
    failed, bid, threshold = (
        relation.value(name, row) if name in relation.columns else None
        for name in ("failed", "bid", "threshold")
    )
    is_measurable = is_quantity(bid) and is_quantity(threshold) and threshold
    return not failed, abs(float(1 - bid / threshold)) if is_measurable else 1  # type: ignore[operator]


def _split_joins(step: Step) -> tuple[list[Source], list[Term]]:
    """An inner join keeps its equalities. Its other conditions become tests, like the filters."""
    sources, tests = [], []
    for source in step.sources:
        if source.join == "inner join":
            on = [term for term in source.on if term.name == "eq"]
            tests += [term for term in source.on if term.name != "eq"]
            source = replace(source, on=on, join=source.join if on else "cross join")
        sources.append(source)
    return sources, tests + step.where


def _wanted_of(
    workspace: Workspace, step: Step, source: Source, wanted: Wanted, *, is_driver: bool
) -> Wanted:
    if source.is_optional:
        return {}
    columns = workspace.plan.columns(source.relation)
    own = {
        name: wanted[name]
        for name in wanted
        if is_driver
        and name in _NAMES
        and name in columns
        and _text_of(step.columns.get(name)) is None
    }
    for name, term in step.columns.items():
        if name in wanted and term.kind == "column" and term.alias == source.alias:
            own[term.name] = wanted[name]
    for term in (*source.on, *step.where):
        if (
            term.name == "eq"
            and term.args[0].alias == source.alias
            and (text := _text_of(term.args[1]))
        ):
            own.setdefault(term.args[0].name, frozenset([text]))
    return own


def _equalities(source: Source) -> Iterator[tuple[str, Term]]:
    """Each column of a joined source, with the earlier column that it must equal."""
    for term in source.on:
        if term.name == "eq" and all(arg.kind == "column" for arg in term.args):
            own, other = sorted(term.args, key=lambda arg: arg.alias != source.alias)
            if own.alias == source.alias != other.alias and own.name not in PLUMBING:
                yield (
                    own.name,
                    replace(other, sql=f"{identifier(other.alias)}.{identifier(other.name)}"),
                )


def _joined_values(left: Relation, source: Source) -> Wanted:
    return {
        name: frozenset(key_text(left.value(f"_key{n}", row)) for row in range(len(left)))
        for n, (name, _) in enumerate(_equalities(source))
    }


def _text_of(term: Term | None) -> str | None:
    is_text = term and term.kind == "constant" and term.text.startswith("'")
    return term.text[1:-1] if term and is_text else None


def _sql(wanted: Wanted, alias: str = "") -> str:
    """A blank, such as the party of a study of a whole area, matches any value."""
    tests = []
    for name, values in wanted.items():
        column = f"{identifier(alias)}.{identifier(name)}" if alias else identifier(name)
        listed = ", ".join(f"try(cast_to_type({literal(v)}, {column}))" for v in sorted(values))
        tests.append(f"({column} is null or {column} in ({listed}))")
    return " and ".join(tests) or "true"


def _words(wanted: Wanted) -> str:
    return ", ".join(
        f"{plain_name(name)} {' or '.join(sorted(values))}"
        for name, values in wanted.items()
        if len(values) <= _ROWS_SHOWN
    )
