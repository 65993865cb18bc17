"""Hypothesis draws the trials first, and their markets then share one build."""

from collections import defaultdict
from functools import partial
from random import Random
from typing import NamedTuple

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from tests.properties import hindsight, irrelevance, paying_once, removal
from tests.random_markets import random_market
from tests.support.markets import Batch

PROPERTIES = (
    "irrelevant edits change no dollar",
    "a missing input gives the same, a blank or a named fallback",
    "hindsight changes no level as run",
    "no mitigation raises a payment",
    "no start is paid twice",
    "no MW is charged twice",
)


class Trial(NamedTuple):
    seed: int
    dice: int
    removal: int


def draw_trials(count):
    trials = {}
    numbers = st.integers(0, 10**6)

    @settings(
        max_examples=4 * count,
        derandomize=True,
        database=None,
        phases=[Phase.generate],
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(st.builds(Trial, numbers, numbers, st.integers(0, len(removal.REMOVALS) - 1)))
    def collect(trial):
        trials.setdefault(trial.seed, trial)

    collect()
    assert len(trials) >= count
    return list(trials.values())[:count]


def _variants(trial):
    market, dice = random_market(trial.seed), Random(trial.dice)
    hour = hindsight.some_hour(market, dice)
    # A day's own start-up bids feed none of its levels, so one variant serves two properties.
    later = hindsight.edited(market, dice, *hour)
    paying_once.raise_start_up_bids(later)
    lacking = removal.edited(market, dice, removal.REMOVALS[trial.removal])
    return hour, [market, irrelevance.edited(market, dice), lacking, later]


def violations(trials, rewrite=None):
    """By property, a line for each figure that breaks it."""
    found, cases = defaultdict(list), [_variants(trial) for trial in trials]
    with Batch([market for _, markets in cases for market in markets], rewrite=rewrite) as batch:
        for number, (trial, (hour, (market, *_))) in enumerate(zip(trials, cases, strict=True)):
            base, other, lacking, later = (partial(batch.rows, 4 * number + n) for n in range(4))
            results = (
                irrelevance.violations(base, other),
                removal.violations(base, lacking, market.days[-1], removal.REMOVALS[trial.removal]),
                hindsight.violations(base, later, *hour),
                paying_once.raised_by_mitigation(base),
                paying_once.starts_paid_twice(market, base, later),
                paying_once.megawatts_charged_twice(market, base),
            )
            for name, lines in zip(PROPERTIES, results, strict=True):
                found[name] += [f"{trial}: {line}" for line in lines]
    return found
