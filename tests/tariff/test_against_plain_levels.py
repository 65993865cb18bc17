"""Seeded random histories, through the SQL and through a separate calculation."""

import random
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

import pytest

from tests.tariff import plain_levels as plain
from tests.tariff.casebook import Case, place
from tests.tariff.harness import Results

SEEDS = range(60)
# The windows of these days hold Memorial Day and Independence Day, and no clock change.
HOLIDAYS = {date(2031, 5, 26), date(2031, 7, 4)}
FIRST_DAY = date(2031, 6, 20)


def _cents(rng, low, high):
    return Decimal(rng.randint(low * 100, high * 100)) / 100


def _bid(rng, day, hour, prices):
    points = sorted(rng.sample(range(5, 130), rng.randint(1, 4)))
    min_gen = rng.choice([None, 0, 10, 17, 33])
    return {
        "day": day,
        "hour": hour,
        "upper_limit_mw": rng.choice([60, 95, 120]),
        "curve": list(
            map(list, zip(points, sorted(rng.choices(prices, k=len(points))), strict=True))
        ),
        "min_gen_mw": min_gen,
        "min_gen_cost": None
        if min_gen is None
        else min_gen * rng.choice(prices) + rng.choice([0, 1]),
    }


def _case(seed):
    rng = random.Random(seed)
    prices = [Decimal("14.99"), Decimal(15), *(_cents(rng, 5, 90) for _ in range(5))]
    stamps = {(-rng.randint(1, 95), rng.randint(0, 23)) for _ in range(rng.choice([12, 40, 150]))}
    history = [
        _bid(rng, day, hour, prices)
        | {
            "scheduled": rng.choice([0, 10, 25, 40, 40, 77, 120]),
            "lbmp": rng.choice([*prices, _cents(rng, -10, 80)]),
            "commitment": rng.choices(["economic", "self", "daru", "sre", "oom"], [20, 3, 1, 1, 1])[
                0
            ],
            "mitigated": rng.random() < 0.05,
        }
        for day, hour in sorted(stamps)
    ]
    high = [price * rng.choice([1, 4]) + rng.choice([0, 100]) for price in prices]
    given = {
        "generators": [{"fuel": "gas", "fuel_share": rng.choice([None, 0, 1, Decimal("0.65")])}],
        "fuel_prices": [
            {"date": d, "price": rng.choice([3, 4, _cents(rng, 2, 9)])} for d in range(-95, 1)
        ],
        "cost_data": [{"heat_rate": _cents(rng, 6, 12), "vom": 2}] if rng.random() < 0.5 else [],
        "bids": history + [_bid(rng, 0, hour, high) for hour in range(6)],
    }
    return Case(f"seed {seed}", "23.3.1", given, {}, day=FIRST_DAY + timedelta(days=seed))


CASES = place([_case(seed) for seed in SEEDS])


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    results = Results(CASES, tmp_path_factory.mktemp("random"), up_to="conduct_flags")
    yield results
    results.close()


def _hours(case):
    def exact(value):
        return None if value is None else Fraction(value)

    return [
        plain.Hour(
            day=case.day + timedelta(days=bid["day"]),
            hour=bid["hour"],
            upper_mw=exact(bid["upper_limit_mw"]),
            curve=[(exact(mw), exact(price)) for mw, price in bid["curve"]],
            min_gen_mw=exact(bid["min_gen_mw"]),
            min_gen_cost=exact(bid["min_gen_cost"]),
            scheduled_mw=exact(bid.get("scheduled", 0)),
            lbmp=exact(bid.get("lbmp")),
            commitment=bid.get("commitment", "economic"),
            mitigated=bid.get("mitigated", False),
        )
        for bid in case.given["bids"]
    ]


def _expected(case):
    index = {
        case.day + timedelta(days=p["date"]): Fraction(p["price"])
        for p in case.given["fuel_prices"]
    }
    share = case.given["generators"][0]["fuel_share"]
    share = Fraction(9, 10) if share is None else Fraction(share)
    costs = [Fraction(row["heat_rate"]) * index[case.day] + 2 for row in case.given["cost_data"]]
    today = [hour for hour in _hours(case) if hour.day == case.day]
    return today, plain.levels(
        _hours(case),
        case.day,
        top_mw=max((high for hour in today for _, high, _ in hour.steps()), default=0),
        factor=lambda day: 1 - share + share * index[case.day] / index[day],
        cost=costs[0] if costs else None,
        holidays=HOLIDAYS,
    )


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_levels_and_conduct_match(case, results):
    today, expected = _expected(case)
    assert plain.levels_of(results.rows(case, "reference_levels")) == expected
    for bid in today:
        flags = [row for row in results.rows(case, "conduct_flags") if row["hour"] == bid.hour]
        assert plain.mw_by_outcome_of(flags) == plain.mw_by_outcome(bid, expected)
        if bid.min_gen_mw:
            [flag] = [row for row in flags if row["component"] == "min_gen"]
            rate = bid.min_gen_cost / bid.min_gen_mw
            assert flag["outcome"] == plain.outcome(rate, expected.min_gen)


def test_the_seeds_reach_every_method_and_outcome():
    worked = [_expected(case) for case in CASES]
    methods = {method for _, found in worked for _, method in found.blocks.values()}
    outcomes = {
        o for bids, found in worked for bid in bids for o in plain.mw_by_outcome(bid, found)
    }
    assert methods == {"bid_based", "lbmp_based", "cost_based"}
    assert outcomes == {"passed", "failed", "exempt", "untestable"}
