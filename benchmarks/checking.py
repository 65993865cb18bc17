"""The second calculation and the properties on many random markets, and planted faults.

python -m benchmarks.checking [agreement|properties|faults]... [--markets 1000] [--first 0]
"""

import argparse
import os
import sys
import tempfile
import time
from collections import Counter
from functools import partial

from benchmarks.faults import FAULTS
from tests.properties.trials import PROPERTIES, draw_trials, violations
from tests.random_markets import random_market
from tests.second.comparing import Comparison
from tests.second.results import calculate
from tests.support.markets import Batch

# Some models join every market's days to every market's fuels, so a larger batch is no quicker.
BATCH = 24
FAULT_MARKETS = 48


def _batches(items, size):
    return (items[start : start + size] for start in range(0, len(items), size))


def _comparisons(markets, figures, rewrite=None):
    with Batch(markets, rewrite=rewrite) as batch:
        pairs = enumerate(zip(markets, figures, strict=True))
        return [Comparison(market, partial(batch.rows, n), ours) for n, (market, ours) in pairs]


def _worked(seeds):
    markets = [random_market(seed) for seed in seeds]
    return markets, [calculate(market.loads, market.days) for market in markets]


def agreement(seeds):
    seen, differing = Counter(), 0
    for some in _batches(seeds, BATCH):
        for seed, comparison in zip(some, _comparisons(*_worked(some)), strict=True):
            seen += comparison.seen
            differing += bool(comparison.differences)
            for line in comparison.differences[:3]:
                print(f"  seed {seed}: {line}", flush=True)
    print(*(f"  {count:9,} {name}" for name, count in sorted(seen.items())), sep="\n")
    print(f"{len(seeds) - differing:,} of {len(seeds):,} markets agree")
    return not differing


def properties(seeds):
    broken = Counter()
    for trials in _batches(draw_trials(seeds.stop)[seeds.start :], BATCH // 4):
        for name, lines in violations(trials).items():
            by_trial = {line.partition(":")[0]: line for line in lines}
            broken[name] += len(by_trial)
            for line in by_trial.values():
                print(f"  {name}: {line}", flush=True)
    for name in PROPERTIES:
        print(f"{len(seeds) - broken[name]:,} of {len(seeds):,} markets: {name}")
    return not broken.total()


def faults(_):
    """A fault is caught in a market if it brings a difference that was not there without it."""
    caught = Counter()
    for some in _batches(range(FAULT_MARKETS), BATCH):
        worked = _worked(some)
        sound = _comparisons(*worked)
        for fault in FAULTS:
            faulty = _comparisons(*worked, {fault.model: fault.planted_in})
            pairs = zip(sound, faulty, strict=True)
            caught[fault] += sum(not set(f.differences) <= set(s.differences) for s, f in pairs)
    for fault in FAULTS:
        print(f"{fault.model}, {fault.about}: caught in {caught[fault]} of {FAULT_MARKETS} markets")
    return all(caught[fault] for fault in FAULTS)


def main():
    checks = {check.__name__: check for check in (agreement, properties, faults)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checks", nargs="*", help=f"any of {', '.join(checks)}; all by default")
    parser.add_argument("--markets", type=int, default=1000)
    parser.add_argument("--first", type=int, default=0)
    arguments = parser.parse_args()
    if unknown := set(arguments.checks) - checks.keys():
        parser.error(f"no check is called {', '.join(unknown)}")
    seeds, failed = range(arguments.first, arguments.first + arguments.markets), []
    with tempfile.TemporaryDirectory() as cache:
        os.environ.setdefault("BIDTRACE_CACHE", cache)
        for name in arguments.checks or checks:
            started = time.process_time()
            failed += [] if checks[name](seeds) else [name]
            print(f"{name}: {time.process_time() - started:.0f} CPU s\n", flush=True)
    if failed:
        sys.exit(f"Failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
