"""A trace is complete and tight, judged by the compiled SQL itself and not by lineage's steps."""

import os
import random
from decimal import Decimal

import pytest

from bidtrace.lineage.figures import find_figure, find_penalty, matching, trace_figure, trace_in
from bidtrace.lineage.following import budget
from bidtrace.lineage.recomputing.day import AssessedDay
from bidtrace.store.sql import connect, identifier, seed_sql, use_one_thread

PRICES = ("price", "lbmp", "min_gen_cost", "start_up_cost", "heat_rate", "vom")
SEED = int(os.environ.get("BIDTRACE_TEST_SEED", 1))


def recompute(example, figure, change):
    """Runs the rules on inputs that `change` rewrites. The market model's results are as stored."""
    with AssessedDay(example.home, example.reader.revision, figure.day) as day, connect() as db:
        use_one_thread(db)
        catalog = day.plan("conduct").catalog
        needed = {figure.table}
        for node in reversed(catalog.nodes.values()):
            needed.update(node.parents if node.name in needed and node.sql else ())
        for stage in (stage.name for stage in catalog.stages if stage.is_dbt):
            models = [node for node in catalog.members(stage) if node.name in needed]
            for node in (catalog.nodes[name] for name in catalog.reads(stage) if name in needed):
                if not node.sql:
                    rows = seed_sql(node) if node.csv else day.inputs(stage).tables[node.name]
                    rows = change(node, rows) if node.kind == "input" else rows
                    db.execute(f"create or replace table {identifier(node.name)} as {rows}")
            for node in models:
                db.execute(f"create table {node.name} as {node.sql}")
            for name in needed.intersection(catalog.stored(stage)):
                db.execute(f"delete from {name} where market_day != '{figure.day}'")
        query = f"select {figure.column} from {figure.table} where {matching(figure.key)}"
        return [value for (value,) in db.sql(query).fetchall()]


def in_trace(trace):
    places = ",".join(f"{part.sha256[:12]}:{n}" for part in trace.sources() for n in part.numbers)
    return f"(source_sha256[:12] || ':' || source_line) in (select unnest(split('{places}', ',')))"


def figure_named(example, name):
    if name == "level":
        key = {"market_day": str(example.simulation.days[-1]), "market": "DA", "basis": "as_run"}
        unit = random.Random(SEED).choice(example.simulation.honest_generators)
        key |= {"generator_id": unit, "component": "incremental", "from_mw": "0"}
        return find_figure(example.reader, "reference_levels", key)
    if name == "correction":
        plant = example.plant("automated_mitigation")
        key = {"generator_id": plant.generator_id, "market": "DA", "market_day": str(plant.day)}
        return find_figure(example.reader, "settlements", key, "correction_payment")
    return find_penalty(example.reader, example.penalty_id(name))


@pytest.mark.parametrize(
    "name", os.environ.get("BIDTRACE_TEST_FIGURES", "level physical_withholding").split()
)
def test_the_leaves_suffice_to_recompute_the_figure(example, name):
    figure = figure_named(example, name)
    trace = trace_figure(example.reader, figure)
    leaves = in_trace(trace)
    found = recompute(example, figure, lambda _, rows: f"from ({rows}) where {leaves}")
    assert found == [Decimal(trace.root.value)]


def repriced(which):
    def change(node, rows):
        factor = f"(1.01 + hash(source_line, {SEED}) % 30 / 100)"
        moved = [
            f"cast(if({which}, {name} * {factor}, {name}) as {kind}) as {name}"
            for name, kind in node.types.items()
            if name.startswith(PRICES)
        ]
        return f"select * replace ({', '.join(moved)}) from ({rows})" if moved else rows

    return change


def test_prices_outside_a_trace_do_not_move_its_figure_and_those_inside_do(example):
    figure = figure_named(example, "level")
    trace = trace_figure(example.reader, figure)
    stated, leaves = [Decimal(trace.root.value)], in_trace(trace)
    assert recompute(example, figure, repriced(f"not ({leaves})")) == stated
    only_leaves = repriced("true")
    moved = recompute(
        example, figure, lambda n, rows: only_leaves(n, f"from ({rows}) where {leaves}")
    )
    assert len(moved) == 1
    assert moved != stated


def test_the_steps_give_every_row_that_the_rules_stored(example):
    """This also fails if any model has a column that lineage cannot resolve."""
    with AssessedDay(example.home, example.reader.revision, example.plant("dispatch").day) as day:
        for stage in (stage.name for stage in day.plan("conduct").catalog.stages if stage.is_dbt):
            for table in day.records[stage].tables:
                stored, remade = day.stored(table), day.workspace(stage, None).relation(table)
                assert len(day.pairs(stored, remade)) == len(stored), table
                assert len(remade.rows_where(f"market_day = '{day.day}'")) == len(stored), table


def test_a_trace_that_outgrows_its_budget_is_smaller_and_has_the_same_lines(example, monkeypatch):
    figure = figure_named(example, "level")
    whole = trace_figure(example.reader, figure)
    monkeypatch.setattr(budget, "ROWS", 200)
    with AssessedDay(example.home, example.reader.revision, figure.day) as day:
        compact = trace_in(day, figure)
    assert compact.sources() == whole.sources()
    assert len(compact.nodes) < len(whole.nodes)
