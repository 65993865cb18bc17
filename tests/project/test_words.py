"""The glossary and the case files, against the rules that they speak of."""

import json
import os
import re
from pathlib import Path

import pytest

from bidtrace.engine.compiling import current_catalog
from bidtrace.lineage.reading.model_steps import plan_of
from bidtrace.lineage.recomputing.empty_run import shapes_of
from bidtrace.lineage.words.glossary import BOOKKEEPING, Glossary, denied
from bidtrace.project.inputs import input_kinds

NUMBERS = ("DECIMAL", "DOUBLE", "INTEGER", "BIGINT", "HUGEINT")
UNITS_BY_ENDING = {
    "_per_mwh": "$/MWh",
    "_mwh": "MWh",
    "_mw": "MW",
    "_lbmp": "$/MWh",
    "_amount": "$",
}


@pytest.fixture(scope="module")
def plan():
    cache = Path(os.environ["BIDTRACE_CACHE"])
    return plan_of(current_catalog(cache), cache)


@pytest.fixture(scope="module")
def columns(plan):
    """Each named column that a trace can pass through, with its type."""
    shapes = shapes_of(plan, Path(os.environ["BIDTRACE_CACHE"]))
    found = {
        (node.name, name): kind
        for node in plan.catalog.nodes.values()
        for name, kind in node.types.items()
    }
    for step, shape in shapes.items():
        if step == plan.node(step).name or not plan.is_opaque(step):
            found |= {(step, n): kind for n, kind in re.findall(r'"([a-z]\w*)" (\w+)', shape)}
    read = {
        column.name
        for step in filter(plan.has_step, shapes)
        for term in (*plan.step(step).columns.values(), *plan.step(step).conditions)
        for column in term.columns()
    }
    return {key: kind for key, kind in found.items() if key[0] != "rulebook" or key[1] in read}


def unworded(plan, glossary, columns):
    faults = set()
    for (relation, name), kind in columns.items():
        key = plan.step(relation).entries.get(name, name) if plan.has_step(relation) else name
        entry = glossary.find(f"{relation}.{name}") or glossary.find(key)
        ending = next((unit for end, unit in UNITS_BY_ENDING.items() if name.endswith(end)), None)
        if entry is None:
            faults.add(f"{name} has no label")
        elif kind.startswith(NUMBERS) and entry.unit in {"text", "time", "yes or no"}:
            # A bare null is typed as an integer.
            faults |= set() if kind == "INTEGER" else {f"{name} has no unit"}
        elif kind == "BOOLEAN" and entry.unit not in {"yes or no", BOOKKEEPING}:
            faults.add(f"{name} is a test")
        elif ending and entry.unit not in {ending, "yes or no"}:
            faults.add(f"{name} is in {ending}")
    return sorted(faults)


def test_every_column_has_a_label_and_a_unit(plan, columns):
    assert len(columns) > 5000
    faults = unworded(plan, plan.glossary, columns)
    assert not faults, f"In dbt_project/words/columns: {'; '.join(faults)}"


def test_a_missing_label_and_a_wrong_unit_are_noticed(plan, columns):
    entries = dict(plan.catalog.words["columns"])
    del entries["fuel_factor"]
    entries["rebate"] = {"label": "rebate", "unit": "text"}
    entries["day_ahead_mwh"] = {"label": "purchases", "unit": "MW"}
    faults = set(unworded(plan, Glossary({"columns": entries}), columns))
    assert faults >= {"fuel_factor has no label", "rebate has no unit", "day_ahead_mwh is in MWh"}


def test_a_copy_keeps_the_label_and_unit_of_its_original(plan):
    assert plan.entry("known_index_prices", "price")[:2] == ("index price", "$/MMBtu")
    assert plan.entry("known_submissions", "price")[:2] == ("fuel price submitted", "$/MMBtu")


def test_a_test_is_denied_by_its_verb():
    assert denied("the day is a holiday") == "the day is not a holiday"
    assert denied("the bid had an impact") == "it is not so that the bid had an impact"


def test_each_figure_of_a_case_is_a_column_with_the_unit_that_its_trace_gives(plan):
    cases = plan.catalog.words["cases"]
    for name, spec in cases.items():
        shared = (other for other in cases.values() if "when" not in other)
        facts = {
            n: f
            for other in shared
            if other["table"] == spec["table"]
            for n, f in other["facts"].items()
        }
        tables = {fact: found["from"] for fact, found in (facts | spec["facts"]).items()}
        tables |= {"case": spec["table"], "rules": "rulebook"}
        text = json.dumps(spec)
        for fact, column in re.findall(r'(?:\{\??|"figure": ")(?!row\.)(\w+)\.(\w+)', text):
            assert column in plan.columns(tables[fact]), (name, fact, column)
            traced, told = (
                plan.entry(tables[fact], column),
                plan.glossary.entry(tables[fact], column),
            )
            assert traced.shown_unit == told.shown_unit, (name, fact, column)
        for table in set(tables.values()) - {"rulebook", *input_kinds()}:
            assert plan.catalog.nodes[table].published, (name, table)


def test_every_kind_of_penalty_has_a_case_file(plan):
    (kinds,) = (c.choices for c in input_kinds()["penalty_history"].columns if c.name == "kind")
    specs = plan.catalog.words["cases"].values()
    assert {kind for spec in specs for kind in spec.get("when", {}).get("kind", ())} == set(kinds)
