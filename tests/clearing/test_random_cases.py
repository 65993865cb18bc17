"""Random cases in pglib-uc's form, against its checker and a search of every commitment."""

import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from bidtrace.clearing.clear import clear
from bidtrace.clearing.market import Steps
from bidtrace.clearing.solver import Options
from tests.support.pglib import cost_of, market_of, schedule_of, violations

EXACT = Options(is_integer=True, integer_gap=0)
HOURS = 5


def thermal_unit(dice, low, high, price, **terms):
    was_on, held, fixed = dice.randint(0, 1), dice.randint(1, 3), dice.uniform(0, 600)
    unit = {
        **{"must_run": 0, "power_output_minimum": low, "power_output_maximum": high},
        **{f"ramp_{n}_limit": high for n in ("up", "down", "startup", "shutdown")},
        **{"time_up_minimum": dice.randint(1, 3), "time_down_minimum": dice.randint(1, 2)},
        **{"unit_on_t0": was_on, "power_output_t0": low * was_on},
        **{"time_up_t0": held * was_on, "time_down_t0": held * (1 - was_on)},
        "startup": [{"lag": 1, "cost": dice.uniform(0, 200)}, {"lag": 3, "cost": 700}],
        "piecewise_production": [
            {"mw": low, "cost": fixed + price * low},
            {"mw": high, "cost": fixed + price * high},
        ],
    }
    return unit | terms


def random_case(seed, *, with_ramps):
    """Two units to commit, and a dear one that is always on and can meet any demand."""
    dice = random.Random(seed)
    ramps = ("up", "down", "startup", "shutdown") if with_ramps else ()
    units = {
        name: thermal_unit(
            dice,
            20,
            80,
            dice.uniform(10, 40),
            **{f"ramp_{n}_limit": dice.randint(20, 50) for n in ramps},
        )
        for name in "AB"
    }
    always = {"must_run": 1, "unit_on_t0": 1, "time_up_t0": 9, "time_down_t0": 0}
    return {
        "time_periods": HOURS,
        "demand": [dice.uniform(41, 170) for _ in range(HOURS)],
        "reserves": [10 * with_ramps] * HOURS,
        "thermal_generators": units | {"C": thermal_unit(dice, 0, 200, 45, **always)},
        "renewable_generators": {},
    }


def merit_order(case, on):
    units = list(case["thermal_generators"].values())
    curves = [unit["piecewise_production"] for unit in units]
    prices = [(b["cost"] - a["cost"]) / (b["mw"] - a["mw"]) for a, b in curves]
    output = np.array([[curve[0]["mw"]] for curve in curves], float) * on
    for n in np.argsort(prices):
        room = (curves[n][1]["mw"] - curves[n][0]["mw"]) * on[n]
        output[n] += np.minimum(room, case["demand"] - output.sum(axis=0))
    return output.tolist()


@pytest.mark.parametrize("seed", range(8))
def test_no_commitment_is_cheaper_than_the_integer_solution(seed):
    case, costs = random_case(seed, with_ramps=False), []
    for choice in product((0, 1), repeat=2 * HOURS):
        on = np.array([choice[:HOURS], choice[HOURS:], [1] * HOURS])
        output = merit_order(case, on)
        if not violations(case, on.tolist(), output, [[0] * HOURS] * 3, whole=True):
            costs.append(cost_of(case, on.tolist(), output))
    assert clear(market_of(case), EXACT).cost == pytest.approx(min(costs))


@pytest.mark.parametrize("seed", range(12))
def test_a_solution_keeps_to_ramps_and_reserves_and_costs_what_it_says(seed):
    case = random_case(seed, with_ramps=True)
    whole, relaxed = (clear(market_of(case), options) for options in (EXACT, Options()))
    assert violations(case, *schedule_of(case, whole), whole=True) == []
    assert violations(case, *schedule_of(case, relaxed), whole=False) == []
    assert cost_of(case, *schedule_of(case, whole)[:2]) == pytest.approx(whole.cost)
    assert relaxed.cost <= whole.cost + 1e-6


def test_the_checker_notices_a_broken_schedule():
    case = random_case(0, with_ramps=True)
    case["thermal_generators"]["A"] |= {"time_up_minimum": 2, "time_down_minimum": 2}
    on = [[0, 1, 0, 1, 1], [0.5] * HOURS, [0] * HOURS]
    output = [[0, 80, 0, 10, 20], [10] * HOURS, [0] * HOURS]
    broken = {rule for rule, *_ in violations(case, on, output, [[0] * HOURS] * 3, whole=True)}
    assert broken >= {
        *("demand", "reserve", "whole", "commitment", "minimum", "maximum"),
        *("ramp up", "ramp down", "minimum run", "minimum down"),
    }


def test_tied_steps_give_the_same_outcome_in_any_order():
    market = market_of(random_case(0, with_ramps=True))
    tied = replace(market.steps, price=np.full_like(market.steps.price, 30))
    backwards = Steps(*(values[::-1] for values in vars(tied).values()))
    one, other = (clear(replace(market, steps=steps), Options()) for steps in (tied, backwards))
    assert one.prices.tolist() == other.prices.tolist()
    assert one.output_mw.tolist() == other.output_mw.tolist()
