"""The product and the second calculation agree to the cent. benchmarks/checking.py tries more."""

from collections import Counter
from functools import partial

import pytest

from bidtrace.api import open_home
from bidtrace.ingest.loading import load_files
from bidtrace.store.home import Home
from tests.random_markets import random_market
from tests.second.comparing import Comparison
from tests.support.markets import Batch, Market
from tests.support.small_market import assess

SEEDS = range(12, 36)
REACHED = {
    "automated default bids": 20,
    "guarantee default bids": 10,
    "reliability default bids": 3,
    "proposed default bids": 10,
    "lowered guarantees": 10,
    "correction_payment": 2,
    "blank payments": 3,
    "penalties physical_withholding": 10,
    "penalties economic_withholding": 1,
    "penalties dispatch": 1,
    "penalties fuel": 2,
    "multiplied penalties": 3,
    "TCC terms": 1,
}


@pytest.fixture(scope="module")
def comparisons():
    markets = [random_market(seed) for seed in SEEDS]
    with Batch(markets) as batch:
        return [Comparison(market, partial(batch.rows, n)) for n, market in enumerate(markets)]


@pytest.mark.parametrize("seed", SEEDS)
def test_both_calculations_agree(seed, comparisons):
    assert comparisons[SEEDS.index(seed)].differences == []


def test_the_markets_reach_the_rules(comparisons):
    seen = sum((comparison.seen for comparison in comparisons), Counter())
    assert {name: seen[name] for name, least in REACHED.items() if seen[name] < least} == {}


def test_they_agree_from_files_to_published_tables(tmp_path):
    """A batch skips the loader, the store and each stage's windows, which this does not."""
    market = random_market(1)
    market = Market(market.loads[:2], market.days)
    home = Home.open_or_create(tmp_path / "home")
    for folder in market.write(tmp_path):
        load_files(home, [folder])
    assess(home, market.days)
    results = open_home(tmp_path / "home")
    assert Comparison(market, lambda name: results.table(name).to_pylist()).differences == []
