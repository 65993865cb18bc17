"""Two public unit commitment cases, each solution checked against the case's own statement."""

import json
import sys
from functools import partial

from benchmarks.measuring import DATA, timed
from bidtrace.clearing.clear import clear
from bidtrace.clearing.solver import Options
from tests.support.pglib import cost_of, market_of, schedule_of, violations

# The lower bounds are those that Egret 0.6.2 and HiGHS 1.16.1 reached.
CASES = (
    ("RTS, integer", "2020-03-05", Options(is_integer=True, integer_gap=0.015), 2_508_396),
    ("610 units, relaxed", "2014-09-01_reserves_0", Options(), 48_229),
)


def main() -> None:
    for label, name, options, bound in CASES:
        case = json.loads((DATA / "pglib-uc" / f"{name}.json").read_bytes())
        outcome, _ = timed(label, partial(clear, market_of(case), options))
        on, output, reserve = schedule_of(case, outcome)
        if broken := violations(case, on, output, reserve, whole=options.is_integer):
            sys.exit(f"{len(broken)} constraints are broken, such as {broken[0]}")
        cost = cost_of(case, on, output) if options.is_integer else outcome.cost
        print(f"  cost {cost:,.0f}, {cost / bound - 1:+.2%} on the bound; every constraint holds")


if __name__ == "__main__":
    main()
