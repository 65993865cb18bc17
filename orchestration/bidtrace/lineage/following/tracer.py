"""Follows a figure back through the recorded steps, to the lines of the files."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from functools import partial

from bidtrace.lineage.following import exclusions, knowledge, leaves, shortcuts
from bidtrace.lineage.following.budget import SHOWN_IN_FULL, SHOWN_SINGLY, Budget
from bidtrace.lineage.following.dependencies import (
    Absence,
    Cells,
    Condition,
    Need,
    Needs,
    Presence,
    presence_needs,
    term_needs,
)
from bidtrace.lineage.following.describing import (
    describe,
    entry_of,
    name_of,
    rows_node,
    section_of,
    unit_as_asked,
    unit_as_read,
    write_formula,
)
from bidtrace.lineage.reading.model_steps import RULEBOOK
from bidtrace.lineage.recomputing.day import PLUMBING, Day
from bidtrace.lineage.recomputing.relation import Relation
from bidtrace.lineage.trace import (
    CONDITION,
    EXCLUDED,
    OPERAND,
    SPENT,
    SUPPORT,
    Edge,
    Node,
    Trace,
    tidy,
)
from bidtrace.lineage.words.wording import formula, plain_name
from bidtrace.project.catalog import EARLIER

_UNASKED = -1


class Tracer:
    def __init__(self, day: Day) -> None:
        self.day = day
        self.nodes: list[Node] = []
        self.budget = Budget()
        self._known: dict[Hashable, int] = {}
        self._requests: dict[tuple[Need, bool], int | None] = {}
        self._waiting: deque[Callable[[], None]] = deque()
        self._units: dict[Need, str] = {}
        self._bases: dict[int, set[str]] = {}
        self._filtered: dict[tuple[Relation, Hashable], set[int]] = defaultdict(set)

    def trace(self, cells: Cells) -> Trace:
        """The trace of one cell, and of its row being there at all."""
        node = self.add(Node("figure", name_of(cells)))
        remade = shortcuts.remade(self.day, cells.relation, cells.rows)
        if remade and remade[0].step:
            self._expand_figure(node, Cells(*remade, cells.column))
        else:
            node.kind = "model" if remade else "given"
            describe(node, cells)
        self.link(node, SUPPORT, "", Presence(cells.relation, cells.rows))
        node.is_worded = bool(cells.relation.workspace.plan.glossary)
        return self.finish()

    def add(self, node: Node) -> Node:
        self.nodes.append(node)
        return node

    def finish(self) -> Trace:
        self._drain()
        self._attach_exclusions()
        self._drain()
        knowledge.mark_bases(self.nodes, self._bases)
        self.nodes[0].note = SPENT if self.budget.is_spent else self.nodes[0].note
        return tidy(self.nodes)

    def link(self, node: Node, role: str, label: str, need: Need, *, brief: bool = False) -> None:
        position = self._requests.get((need, brief), _UNASKED)
        if position == _UNASKED:
            position = self._request(self.budget.allow(need, brief=brief), brief)
            self._requests[need, brief] = position
        if position is not None:
            unit = self._units.get(need, "") if role == OPERAND else ""
            node.edges.append(Edge(role, label or self.nodes[position].name, position, unit))

    def _drain(self) -> None:
        while self._waiting:
            self._waiting.popleft()()

    def _once(self, key: Hashable, make: Callable[[], Node]) -> int:
        position = self._known.get(key)
        if position is None:
            self.add(make())
            position = self._known[key] = len(self.nodes) - 1
        return position

    def _later(self, node: Node, expand: Callable[[Node], None]) -> Node:
        self._waiting.append(partial(expand, node))
        return node

    def _request(self, need: Need, brief: bool) -> int | None:
        if isinstance(need, Absence):
            assert need.relation.step
            missing = need.relation.step.source(need.alias).relation.rpartition("/")[2]
            note = f"No row of {plain_name(missing)} matches"
            return self._once(note, lambda: Node("absence", plain_name(missing), note=note))
        if not need.rows:
            return None
        if isinstance(need, Condition):
            return self._condition(need)
        column = need.column if isinstance(need, Cells) else ""
        settled = shortcuts.settled(self.day, need.relation, need.rows, column)
        relation, rows, column = settled
        if isinstance(need, Cells) and column and (unit := unit_as_read(need, settled)):
            self._units[need] = unit
        if relation.step and column:
            brief = brief and not shortcuts.is_landmark(settled)
            kind = "key" if column in PLUMBING else "figure"
            expand = partial(self._expand_figure, cells=settled, brief=brief)

            def make() -> Node:
                unit = unit_as_asked(need, settled) if isinstance(need, Cells) else ""
                return self._later(Node(kind, name_of(settled), unit=unit), expand)

            return self._once((settled, brief), make)
        if relation.step:
            gather = partial(self._expand_rows, presence=Presence(relation, rows))
            return self._once(settled, lambda: self._later(rows_node(relation, rows), gather))
        return self._leaf(settled)

    def _leaf(self, cells: Cells) -> int | None:
        relation, rows, column = cells
        kind = relation.node.kind
        if kind == "input":
            return self._once(cells, partial(leaves.input_leaf, *cells))
        if kind == "computed":
            return self._once(cells, partial(self._model_node, cells))
        if relation.name.startswith(EARLIER) and kind == "run":
            if len(rows) == 1:
                return self._once(cells, partial(leaves.penalty_leaf, relation, rows[0], column))
            split = partial(self._split, cells=cells)
            group = rows_node(relation, rows)
            return self._once(cells, lambda: self._later(group, split))
        if relation.name == RULEBOOK and column not in {"", "market_day"}:
            leaf = self._known.get(cells)
            if leaf is None:
                node = leaves.parameter_leaf(self.day, *cells)
                leaf = self._known[cells] = self._once(
                    (column, node.value, node.note), lambda: node
                )
            return leaf
        is_given = kind == "model" and not relation.is_opaque
        if not (column or is_given):
            return None
        node = Node("given" if is_given else "constant", leaves.leaf_name(relation, column))
        if column and cells not in self._known:
            describe(node, cells)
        return self._once(cells, lambda: node)

    def _model_node(self, cells: Cells) -> Node:
        relation, rows, column = cells
        node = Node("model" if column else "rows", leaves.leaf_name(relation, column))
        if column:
            describe(node, cells)
        for market, run in sorted(
            {(relation.value("market", n), relation.value("run", n)) for n in rows}
        ):
            name = f"the market model's {market} run {run}"
            made = Node("model", name, section=section_of(relation, rows[0]))
            expand = partial(self._expand_run, table=relation, market=market, run=run)
            position = self._once(name, partial(self._later, made, expand))
            node.edges.append(Edge(OPERAND if column else SUPPORT, name, position))
        return node

    def _expand_run(self, node: Node, table: Relation, market: str, run: str) -> None:
        node.note = (
            "Solved by the built-in market model, which clears every bid of the day together"
        )
        if self.day.sealed:
            return
        plan = table.workspace.plan
        by_run = [name for name in table.node.parents if "run" in plan.columns(name)]
        for name in by_run:
            changes = self.day.stored(name)
            rows = tuple(
                row
                for row in range(len(changes))
                if (changes.value("market", row), changes.value("run", row)) == (market, run)
            )
            if "value" in changes.columns:
                self.link(node, CONDITION, plain_name(name), Cells(changes, rows, "value"))
            self.link(node, SUPPORT, "", Presence(changes, rows))

        def shared() -> Node:
            group = Node("rows", f"what the {market} market cleared")
            others = [name for name in table.node.parents if name not in by_run]
            for leaf in leaves.model_lines(self.day, others, market):
                group.edges.append(Edge(OPERAND, leaf.name, len(self.nodes)))
                self.add(leaf)
            return group

        position = self._once(("cleared", market), shared)
        node.edges.append(Edge(OPERAND, self.nodes[position].name, position))

    def _split(self, node: Node, cells: Cells) -> None:
        for row in cells.rows:
            self.link(node, OPERAND, "", cells._replace(rows=(row,)))

    def _expand_figure(self, node: Node, cells: Cells, brief: bool = False) -> None:
        """A formula that only passes a value on is replaced by the one that made the value."""
        describe(node, cells)
        if node.is_published and node.table == knowledge.LEVELS:
            self._bases[id(node)] = set(cells.relation.values("basis", cells.rows))
        if node.is_published and 1 < len(cells.rows) <= SHOWN_SINGLY:
            self._split(node, cells)
            return
        passed = Needs()
        while True:
            relation, rows, column = cells
            assert relation.step
            term = relation.step.columns[column]
            needs = term_needs(relation, term, rows)
            inner = shortcuts.passed_on(relation, term, rows, needs)
            inner = shortcuts.settled(self.day, *inner) if inner else None
            if not (inner and inner.relation.step) or shortcuts.is_landmark(inner):
                break
            passed.conditions += needs.conditions
            passed.support += needs.support
            cells = inner
            if not node.is_published and inner.relation.step.columns[inner.column].kind != "column":
                node.section = section_of(inner.relation, inner.rows[0]) or node.section
        if relation.step.kind not in {"union", "distinct"}:
            write_formula(node, relation, term, rows, needs)
        entry = entry_of(relation, column)
        if entry.section and not node.is_published:
            node.section = entry.section
        if entry.formula:
            node.formula = entry.formula
            needs.operands = [(entry.parts, operand) for _, operand in needs.operands]
        if brief:
            for label, operand in needs.operands:
                self.link(node, OPERAND, label, operand, brief=True)
            return
        needs.conditions += passed.conditions
        needs.support += passed.support
        self._link_needs(node, needs, singly=len(rows) == 1 and term.kind == "aggregate")
        if term.kind == "aggregate" and term.name in {"sum", "fsum"}:
            for part in (self.nodes[edge.to] for edge in node.children(OPERAND)):
                part.unit = part.unit or node.unit * (part.kind == "figure" and not part.value)
        cited = (self.nodes[edge.to] for edge in node.children(OPERAND))
        sections = {other.section for other in cited if other.kind == "parameter"}
        if len(sections) == 1 and not node.is_published:
            node.section = sections.pop()

    def _link_needs(self, node: Node, needs: Needs, *, singly: bool = False) -> None:
        for label, operand in needs.operands:
            if not (singly and isinstance(operand, Cells) and len(operand.rows) <= SHOWN_SINGLY):
                self.link(node, OPERAND, label, operand)
                continue
            brief = len(operand.rows) > SHOWN_IN_FULL
            for row in operand.rows:
                self.link(node, OPERAND, label, operand._replace(rows=(row,)), brief=brief)
            if brief:
                self.link(node, CONDITION, f"every {label}", operand)
        for label, condition in needs.conditions:
            self.link(node, CONDITION, label, condition)
        for need in needs.support:
            self.link(node, CONDITION if isinstance(need, Condition) else SUPPORT, "", need)

    def _condition(self, condition: Condition) -> int:
        relation, rows, position = condition
        assert relation.step
        term = relation.step.conditions[position]

        def expand(node: Node) -> None:
            needs = term_needs(relation, term, rows)
            write_formula(node, relation, term, rows, needs)
            node.name = node.formula
            self._link_needs(node, needs)

        def make() -> Node:
            node = rows_node(relation, rows)
            node.kind, node.name, node.value = "condition", formula(term), "true"
            node.is_bookkeeping = term.only_matches
            return self._later(node, expand)

        return self._once(condition, make)

    def _expand_rows(self, node: Node, presence: Presence) -> None:
        """Gathers the conditions of one model's steps under one node."""
        waiting: list[Need] = [presence]
        for need in waiting:
            relation = need.relation
            if (
                isinstance(need, Presence)
                and relation.step
                and relation.node is presence.relation.node
            ):
                waiting += [n for n in presence_needs(relation, need.rows) if n not in waiting]
                if node.kind == "rows" and exclusions.can_exclude(relation):
                    for series in sorted(exclusions.series_of(relation, need.rows)):
                        self._filtered[relation, series].add(id(node))
            else:
                self.link(node, CONDITION if isinstance(need, Condition) else SUPPORT, "", need)

    def _attach_exclusions(self) -> None:
        """What was left out hangs from the published figures that the rest went into."""
        parents = exclusions.parents_of(self.nodes)
        for (relation, series), passing in list(self._filtered.items()):
            owners = exclusions.nearest_published(passing, parents)
            for why, rejected, rows in exclusions.excluded(relation, series):  # type: ignore[arg-type]
                node = rows_node(rejected, rows)
                node.kind, node.name = "excluded", f"left out of {node.name}: {why}"
                for owner in owners:
                    owner.edges.append(Edge(EXCLUDED, node.name, len(self.nodes)))
                self._expand_rows(self.add(node), Presence(rejected, rows))
