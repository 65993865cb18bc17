"""Markets small enough to clear on paper."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bidtrace.clearing.anchor import Posted, anchored, shift_mw
from bidtrace.clearing.clear import Clearing, clear
from bidtrace.clearing.marginal import marginal_bids
from bidtrace.clearing.market import Interfaces, Market, Reserves, Service, Steps, Units
from bidtrace.clearing.solver import Options, UnsolvedError

RELAXED, INTEGER = Options(), Options(is_integer=True, integer_gap=0)
EITHER_MODE = pytest.mark.parametrize("options", [RELAXED, INTEGER], ids=["relaxed", "integer"])
SHORTAGE = 1000


def market(demand, curves, **terms):
    """`curves` has each unit's (MW, price) steps above its minimum; a term has a value a unit."""
    demand = np.atleast_2d(np.array(demand, float))
    hours = demand.shape[1]
    blank = Units.of(len(curves), hours)
    given = {
        name: np.reshape(value, (len(curves), -1) if getattr(blank, name).ndim == 2 else -1)
        for name, value in terms.items()
    }
    top = given.get("min_mw", 0) + np.array([[sum(mw for mw, _ in curve)] for curve in curves])
    steps = [
        (unit * hours + hour, float(mw), float(price))
        for unit, curve in enumerate(curves)
        for mw, price in curve
        for hour in range(hours)
    ]
    units = Units.of(len(curves), hours, max_mw=top, **given)
    return Market(units, Steps(*map(np.array, zip(*steps, strict=True))), demand, SHORTAGE)


def close(actual, expected):
    assert_allclose(actual, expected, atol=1e-6)


def with_reserve(base, service, units, required, price=0.0):
    offers = len(units)
    reserves = Reserves(
        *(np.array(units), np.zeros(offers, int), np.full(offers, np.inf), np.full(offers, price)),
        *(np.array([service]), np.ones((1, 1)), np.array([[float(required)]]), np.array([500.0])),
    )
    return replace(base, reserves=reserves)


def two_zones(demand, limit=60.0):
    link = Interfaces(np.array([0]), np.array([1]), np.array([[limit]]), np.array([[limit]]))
    return replace(market(demand, [[(200, 20)], [(100, 50)]], zone=[0, 1]), interfaces=link)


@EITHER_MODE
def test_the_dearer_of_two_units_sets_the_price_once_it_is_needed(options):
    two = market([50, 150], [[(100, 20)], [(100, 50)]])
    outcome = clear(two, options)
    close(outcome.prices, [[20, 50]])
    close(outcome.output_mw, [[50, 100], [0, 50]])
    close(outcome.cost, 50 * 20 + 100 * 20 + 50 * 50)
    assert marginal_bids(two, outcome).cell.tolist() == [0, 3]


def test_a_binding_interface_splits_the_price():
    outcome = clear(two_zones([[30], [100]]), RELAXED)
    close(outcome.prices, [[20], [50]])
    close(outcome.flow_mw, [[60]])
    close(outcome.shadow_prices, [[30]])


@pytest.mark.parametrize(("start_cost", "output"), [(1499, 50), (1501, 0)])
def test_a_start_is_made_only_if_it_saves_more_than_it_costs(start_cost, output):
    # 50 MW at $30 in place of $60 saves $1,500.
    curves = [[(100, 60)], [(100, 30)]]
    outcome = clear(market([50], curves, start_cost=[0, start_cost], was_on=[1, 0]), INTEGER)
    close(outcome.output_mw[1], [output])
    close(outcome.prices, [[30 if output else 60]])


def test_relaxed_commitment_spreads_a_start_over_the_units_capacity():
    starting = market([50], [[(100, 60)], [(100, 30)]], start_cost=[0, 1000], was_on=[1, 0])
    outcome = clear(starting, RELAXED)
    close(outcome.prices, [[30 + 1000 / 100]])
    assert marginal_bids(starting, outcome).is_commitment.tolist() == [True]


@EITHER_MODE
def test_a_reserve_shortage_is_priced_and_lifts_the_energy_price(options):
    short = with_reserve(market([90], [[(100, 20)]]), Service.SPINNING, [0], required=30)
    outcome = clear(short, options)
    close(outcome.reserve_mw, [10])
    close(outcome.reserve_prices, [[500]])
    close(outcome.prices, [[520]])


def test_reserve_is_priced_at_the_energy_profit_given_up_for_it():
    both = market([150], [[(100, 20)], [(100, 50)]])
    outcome = clear(with_reserve(both, Service.SPINNING, [0], required=10, price=2), RELAXED)
    close(outcome.reserve_prices, [[2 + 50 - 20]])


def test_regulation_needs_room_below_and_off_line_reserve_an_idle_unit():
    both = market([50], [[(100, 20)], [(100, 50)]])
    regulating = clear(with_reserve(both, Service.REGULATION, [1], required=10), INTEGER)
    close(regulating.output_mw, [[40], [10]])
    idle = clear(with_reserve(both, Service.OFF_LINE, [0], required=10), INTEGER)
    close(idle.output_mw, [[0], [50]])


def test_a_shortage_and_a_surplus_are_priced():
    outcome = clear(market([130, 10], [[(60, 20)]], min_mw=[40], must_run=[True]), RELAXED)
    close(outcome.prices, [[SHORTAGE, -SHORTAGE]])
    close(outcome.shortage_mw, [[30, -30]])


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({}, [1, 0, 1, 0]),
        ({"min_run_hours": [1, 2], "was_on": [1, 0]}, [1, 1, 1, 0]),
        ({"min_down_hours": [1, 2]}, [1, 1, 1, 0]),
        ({"max_stops": [9, 0]}, [1, 1, 1, 1]),
        ({"min_run_hours": [1, 5], "was_on": [1, 1], "hours_in_state": [9, 1]}, [1, 1, 1, 1]),
        ({"min_down_hours": [1, 2], "was_on": [1, 0], "hours_in_state": [9, 1]}, [0, 0, 1, 0]),
    ],
)
def test_run_times_stops_and_the_state_carried_in_shape_the_commitment(terms, expected):
    curves = [[(100, 20)], [(80, 50)]]
    peaks = market([150, 50, 150, 50], curves, min_mw=[0, 20], min_cost=[0, 1000], **terms)
    close(clear(peaks, INTEGER).commitment[1], expected)


@EITHER_MODE
def test_bids_that_contradict_their_own_limits_still_clear(options):
    torn = market(
        [90, 0, 90],
        [[(90, 20)]],
        **{"min_mw": [10], "must_run": [True], "is_available": [[True, False, True]]},
        **{"min_run_hours": [3], "min_down_hours": [3], "max_stops": [0], "ramp_down_mw": [1]},
        **{"was_on": [1], "hours_in_state": [1], "last_mw": [100]},
    )
    close(clear(torn, options).commitment, [[1, 0, 1]])


def test_a_ramp_calls_the_dear_unit_and_lowers_the_price_of_the_hour_before():
    outcome = clear(market([40, 90], [[(100, 20)], [(100, 50)]], ramp_up_mw=[30, 999]), RELAXED)
    close(outcome.output_mw, [[40, 70], [0, 20]])
    close(outcome.prices, [[20 - 30, 50]])


def test_storage_gives_back_what_it_took_less_its_losses():
    outcome = clear(
        market(
            [50, 150],
            [[(100, 20)], [(100, 50)], [(40, 0)]],
            min_mw=[0, 0, -20],
            must_run=[False, False, True],
            round_trip_efficiency=[np.nan, np.nan, 0.8],
        ),
        RELAXED,
    )
    close(outcome.output_mw[2], [-20, 16])


def test_idle_storage_ramps_from_zero_and_not_from_its_deepest_withdrawal():
    terms = {
        "min_mw": [0, -20],
        "must_run": [False, True],
        "was_on": [1, 0],
        "ramp_up_mw": [999, 5],
    }
    close(clear(market([50], [[(100, 20)], [(40, 0)]], **terms), RELAXED).output_mw[1], [5])


@pytest.mark.parametrize(("step_price", "price"), [(200, 40), (30, 10)])
def test_a_bid_lowered_in_integer_mode_can_take_a_price_below_itself(step_price, price):
    # Without the third unit the two hours cost $7,960. With it, $8,260, or $7,870 once its step
    # is at $30. Its minimum then leaves the first unit marginal in the second hour.
    terms = {"min_mw": [0, 0, 60], "min_cost": [0, 0, 2400], "min_run_hours": [1, 1, 2]}
    curves = [[(100, 10)], [(100, 40)], [(40, step_price)]]
    close(clear(market([199, 150], curves, was_on=[1, 1, 0], **terms), INTEGER).prices[0, 1], price)


@pytest.mark.parametrize(("step_price", "prices"), [(200, [40, 40]), (30, [38.2, 10])])
def test_a_run_time_lets_a_lowered_bid_take_a_relaxed_price_below_itself(step_price, prices):
    # At $30 the third unit runs for the first hour, and its minimum displaces 20 MW at $10 in the
    # second. Its 100 MW in the first then cost 2 x 810 + 80 x 30 - 200 = $3,820.
    terms = {"min_mw": [0, 0, 20], "min_cost": [0, 0, 810], "min_run_hours": [1, 1, 2]}
    curves = [[(100, 10)], [(100, 40)], [(80, step_price)]]
    close(clear(market([199, 110], curves, was_on=[1, 1, 0], **terms), RELAXED).prices, [prices])


def test_a_solver_limit_is_reported():
    with pytest.raises(UnsolvedError) as fault:
        clear(two_zones([[30], [100]]), Options(iteration_limit=0), start=_unhelpful_start())
    assert fault.value.is_limit


def _unhelpful_start():
    return clear(two_zones([[30], [10]]), RELAXED)


def _anchor(plain, prices, options=RELAXED):
    posted = Posted(np.array(prices, float), plain.demand_mw, tolerance=1.0)
    clearing = Clearing(plain, options)
    unshifted = clearing.clear(plain)
    held, start = anchored(clearing, unshifted.prices, posted, unshifted)
    return held, clearing.clear(held, start)


@EITHER_MODE
def test_anchoring_moves_demand_to_the_middle_of_the_step_nearest_the_posted_price(options):
    plain = market([90, 290, 110, 90], [[(100, 20)], [(100, 200)], [(100, 300)]])
    held, outcome = _anchor(plain, [[210, 190, 210, np.nan]], options)
    close(shift_mw(held), [[150 - 90, 150 - 290, 0, 0]])
    close(outcome.prices, [[200, 200, 200, 20]])
    lowered = replace(held.steps, price=np.where(held.steps.price == 200, 30, held.steps.price))
    close(clear(replace(held, steps=lowered), options, outcome).prices, [[30, 30, 30, 20]])


def test_anchoring_makes_the_congestion_that_was_posted_and_no_other():
    close(_anchor(two_zones([[30], [10]]), [[20], [50]])[1].prices, [[20], [50]])
    assert_allclose(_anchor(two_zones([[0], [900]]), [[20], [20]])[1].prices, 20, atol=1.01)
