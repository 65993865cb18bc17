"""What is listed as resting on a line agrees with the traces that lead back to it."""

import random

from bidtrace.lineage.figures import find_figures, trace_figure
from bidtrace.lineage.forwards import find_file, uses
from bidtrace.lineage.trace import CONDITION, OPERAND, SUPPORT, merge_lines


def resting_on(example, sha256, line, day):
    found = uses(example.reader, find_file(example.reader, sha256), line, day)
    return {use.table: use.keys for use in found}


def test_a_level_is_listed_for_an_observation_that_counted_and_not_for_one_left_out(example):
    plant = example.plant("fuel")
    key = {"generator_id": plant.generator_id, "market_day": str(plant.day), "market": "DA"}
    level = find_figures(example.reader, "bid_based_levels", key | {"component": "incremental"})[0]
    trace = trace_figure(example.reader, level)

    def bid_lines(positions):
        parts = merge_lines(part for n in positions for part in trace.nodes[n].lines)
        return {(p.sha256, n) for p in parts if p.file.startswith("bids") for n in p.numbers}

    counted = bid_lines(trace.reach(0, OPERAND, CONDITION, SUPPORT))
    left_out = bid_lines(trace.reach(0)) - counted
    for lines, is_listed in ((counted, True), (left_out, False)):
        found = resting_on(example, *random.Random(1).choice(sorted(lines)), plant.day)
        assert (level.key in found.get("bid_based_levels", [])) is is_listed


def test_a_real_time_bid_bears_on_its_own_flags_and_on_no_day_ahead_price(example):
    day, unit = example.simulation.days[-1], example.simulation.honest_generators[0]
    bid = example.rows(
        "bids", f"generator_id = '{unit}' and market = 'RT' and market_day = '{day}'"
    )
    found = resting_on(example, bid[0]["source_sha256"], bid[0]["source_line"], day)
    assert {(key["generator_id"], key["market"]) for key in found["conduct_flags"]} == {
        (unit, "RT")
    }
    assert {key["market"] for key in found["model_prices"]} == {"RT"}


def test_an_override_of_the_market_model_bears_on_its_prices_and_on_no_conduct_test(example):
    (override,) = example.rows("parameters", "name = 'model_shortage_usd'")
    day = example.simulation.days[-1]
    found = resting_on(example, override["source_sha256"], override["source_line"], day)
    assert "model_prices" in found
    assert found.keys().isdisjoint({"conduct_flags", "reference_levels"})
