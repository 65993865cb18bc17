"""Restating only the generators that a correction reaches gives the files that restating all does.

BIDTRACE_TRIALS sets how many random markets are tried, and BIDTRACE_FIRST_SEED the first.
"""

import os
from collections import defaultdict
from datetime import date
from random import Random

import pytest
import sqlglot
from sqlglot import exp

from bidtrace.engine import assessment, by_generator
from bidtrace.engine.assessment import Assessment
from bidtrace.engine.compiling import current_catalog
from bidtrace.ingest.loading import Load, load_files
from bidtrace.project.stages import stages
from bidtrace.store.home import Home
from tests.random_markets import random_market
from tests.support.commands import written
from tests.support.markets import Market
from tests.support.small_market import result_files

FIRST_SEED = int(os.environ.get("BIDTRACE_FIRST_SEED", "0"))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("BIDTRACE_TRIALS", "2")))
STAGE = stages()[0]
PLAN = STAGE.by_generator
# These follow what the generators at hand ask for, but no row's value depends on who asks.
LOOKUPS = {
    "level_days", "rule_set_hours", "index_requests", "quoted_prices", "fuel_indices",
}  # fmt: skip
TIED = {"generator_id", "fuel_case", "affiliates", "party_id", "similar_group"}
# These steps group rows that are no generator's.
OF_NO_GENERATOR = {("area_hours", "last_constraints"), ("revised_generators", "revised_prices")}


class ReachedError(Exception):
    pass


@pytest.fixture(autouse=True)
def _without_suites(quick_engine, monkeypatch):
    monkeypatch.setattr(Load, "check_all", lambda _: None)


def reached(home, monkeypatch):
    """The generators that a run would restate alone, or None if it would restate everyone."""

    def stop(*_, reach=None, **__):
        raise ReachedError(reach and {name for name in reach.names if name.startswith("G0")})

    monkeypatch.setattr(assessment, "_LARGEST_SHARE", 1)
    monkeypatch.setattr(by_generator, "compute", stop)
    monkeypatch.setattr(assessment.chunk, "compute", stop)
    base = home.ledger.read()
    with pytest.raises(ReachedError) as caught:
        Assessment(home, base, base.assessed_days()).run_through()
    return caught.value.args[0]


COSTS = "generator_id,agreed_on,heat_rate\nG002,2024-03-11,9"
EXCLUDED = (
    "determination_id,action,decided_on,decided_by,reason,from_day,party_id\n"
    "d,exclude_bids,2024-03-11,x,x,2024-03-11,P002"
)
AFFILIATED = "party_id,valid_from,affiliate_group\nP002,2025-01-01,H\nP003,2025-01-01,H"


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"cost_data": COSTS}, {"G002"}),
        ({"bids": "generator_id,market,hour,upper_limit_mw\nG003,DA,2024-03-12T03:00,9"}, {"G003"}),
        ({"determinations": EXCLUDED}, {"G002"}),
        # Ties count though they are in force on none of the days, which are then not stale.
        (
            {
                "cost_data": COSTS,
                "generators": "generator_id,valid_from,party_id,zone,capability_mw,similar_group\n"
                "G002,2025-01-01,P002,WEST,9,twins\nG003,2025-01-01,P003,WEST,9,twins",
            },
            {"G002", "G003"},
        ),
        ({"cost_data": COSTS, "parties": AFFILIATED}, {"G002", "G003"}),
        ({"fuel_prices": "fuel,date,price\ncity_gas,2024-03-11,9"}, {"G002", "G003", "G004"}),
        ({"fuel_prices": "fuel,date,price\nunburned,2024-03-11,9"}, set()),
        (
            {"cost_data": COSTS, "lbmps": "location,market,hour,lbmp\nWEST,DA,2024-03-11T03:00,9"},
            None,
        ),
    ],
    ids=["costs", "a bid", "a party", "similar", "affiliates", "index", "unused index", "an LBMP"],
)
def test_whom_a_correction_reaches(home, tmp_path, monkeypatch, files, expected):
    load_files(
        home, [written(tmp_path, f"{kind}.csv", f"{text}\n") for kind, text in files.items()]
    )
    assert reached(home, monkeypatch) == expected


@pytest.mark.parametrize("is_lost", [False, True])
def test_no_rows_are_kept_from_a_damaged_day(home, tmp_path, monkeypatch, is_lost):
    load_files(home, [written(tmp_path, "cost_data.csv", f"{COSTS}\n")])
    for records in home.ledger.read().days.values():
        path = home.tables.path(records[STAGE.name].tables["reference_levels"])
        content = path.read_bytes()
        path.unlink()
        if not is_lost:
            path.write_bytes(content + b"\0")
    assert reached(home, monkeypatch) is None


def test_the_first_schedule_of_a_market_reaches_everyone(tmp_path, monkeypatch):
    """Until then, everyone's schedule was inferred."""
    home, day = Home.open_or_create(tmp_path / "home"), date(2024, 3, 4)
    bids = (
        f"generator_id,market,hour,upper_limit_mw\nG001,DA,{day}T03:00,9\nG002,DA,{day}T03:00,9\n"
    )
    schedule = f"generator_id,market,hour,scheduled_mw\nG001,DA,{day}T03:00,9\n"
    load_files(home, [written(tmp_path, "bids.csv", bids)])
    home.ledger.publish(conduct(home, [day]).draft, "run", "")
    load_files(home, [written(tmp_path, "schedules.csv", schedule)])
    assert reached(home, monkeypatch) is None


def conduct(home, days, report=id):
    work = Assessment(home, home.ledger.read(), days, report=report)
    work.run_through(STAGE.name)
    for checkpoint in home.checkpoints.glob("*.json"):
        checkpoint.unlink()
    return work


def with_late_rows(seed):
    """A random market, in which some of one generator's rows, or of one fuel's, come late."""
    market, dice = random_market(seed), Random(seed)
    first, corrections = market.loads[:2]
    generator = dice.choice(first["generators"])["generator_id"]
    if dice.random() < 0.7:
        for row in (r for load in market.loads for r in load.get("generators", [])):
            if row["generator_id"] == generator:
                row.update(party_id="SOLO", similar_group="")
    name = generator if dice.random() < 0.75 else dice.choice(["gas", "oil", "mix"])
    kinds = [kind for kind in PLAN.changes if dice.random() < 0.6]
    early, held_back, corrected = defaultdict(list), defaultdict(list), defaultdict(list)

    def is_named(kind, row):
        return kind in kinds and name in map(row.get, PLAN.changes[kind])

    for kind, rows in first.items():
        opened = set()
        for row in rows:
            opening = row.get("market"), row.get("hour", "")[:10]
            is_late = is_named(kind, row) and dice.random() < 0.5
            is_late &= kind not in PLAN.opens_markets or opening in opened
            (held_back if is_late else early)[kind].append(row)
            opened.add(opening)
    before = {k: [r for r in rows if not is_named(k, r)] for k, rows in corrections.items()}
    for kind, rows in corrections.items():
        corrected[kind] = [row for row in rows if is_named(kind, row)]
    key = {"generator_id": generator, "agreed_on": str(market.days[0] - date.resolution)}
    others = [row for row in held_back["cost_data"] if not key.items() <= row.items()]
    held_back["cost_data"] = [*others, key | {"heat_rate": "17"}]
    return [early, before], [held_back, corrected], market.days


@pytest.mark.parametrize("seed", SEEDS)
def test_some_generators_restated_equal_all_restated(tmp_path, monkeypatch, seed):
    early, late, days = with_late_rows(seed)
    home, told = Home.open_or_create(tmp_path / "home"), []
    for folder in Market(early, days).write(tmp_path / "early"):
        load_files(home, [folder])
    home.ledger.publish(conduct(home, days).draft, "run", "")
    for folder in Market(late, days).write(tmp_path / "late"):
        load_files(home, [folder])

    monkeypatch.setattr(assessment, "_LARGEST_SHARE", 1)
    some = conduct(home, days, told.append).draft
    monkeypatch.setattr(assessment, "_LARGEST_SHARE", -1)
    everyone = conduct(home, days).draft

    assert result_files(some) == result_files(everyone)
    assert some.days == everyone.days
    is_telling = result_files(some) != result_files(home.ledger.read())
    if not (is_telling and any("generators concerned" in line for line in told)):
        assert "BIDTRACE_TRIALS" in os.environ
        pytest.skip("this market's late rows change nothing, or concern everyone")


@pytest.fixture
def catalog(tmp_path):
    return current_catalog(Home.open_or_create(tmp_path / "home").cache)


def pooling_steps(node):
    """The steps of a model that group or rank rows by nothing that a correction's reach follows."""
    for select in sqlglot.parse_one(node.sql, read="duckdb").find_all(exp.Select):
        own = [f for f in select.find_all(exp.Window, exp.AggFunc) if f.parent_select is select]
        keys = [f.args.get("partition_by", []) for f in own if f.key == "window" and not f.alias]
        if group := select.args.get("group"):
            keys.append(group.expressions)
        elif select.args.get("distinct"):
            keys.append(select.expressions)
        elif any(f.key != "window" and not f.find_ancestor(exp.Window) for f in own):
            keys.append([])
        for key in keys:
            names = {column.name for part in key for column in part.find_all(exp.Column)}
            if names.isdisjoint({*TIED, "determination_id"}):
                yield node.name, select.parent.alias if select.parent else "its last step"


def test_every_model_that_pools_generators_is_declared(catalog):
    of_some = set(by_generator.inputs_by_generator(catalog.reads(STAGE.name)))
    undeclared = []
    for node in catalog.members(STAGE.name):
        if node.name not in {*PLAN.before, *PLAN.after, *LOOKUPS} and of_some & set(node.parents):
            of_some.add(node.name)
            undeclared += set(pooling_steps(node)) - OF_NO_GENERATOR
            undeclared += [] if {*TIED, "determination_id"} & set(node.grain) else [node.name]
    assert undeclared == []


def test_every_stored_table_that_a_correction_may_move_is_pooled_or_owned(catalog):
    moved = catalog.progeny(PLAN.changes).intersection(catalog.stored(STAGE.name))
    assert {n for n in moved if not catalog.nodes[n].owner} <= {*PLAN.before, *PLAN.after}
