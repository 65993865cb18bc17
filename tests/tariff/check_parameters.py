"""Nudges each rulebook parameter, and sees a case that pins it fail.

Slow, so it is outside `make test`: python -m tests.tariff.check_parameters
"""

import sys
import tempfile
from collections import defaultdict
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from bidtrace.project.rulebook import parameters
from tests.tariff.casebook import read_cases
from tests.tariff.harness import Results


def nudges(parameter):
    if parameter.kind == "integer":
        return [int(parameter.value) + step for step in (-1, 1)]
    if parameter.kind == "decimal":
        return [Decimal(parameter.value) * Decimal(ratio) for ratio in ("0.98", "1.02")]
    return [word for word in parameter.kind.split("|") if word != parameter.value]


def main():
    rulebook = {parameter.name: parameter for parameter in parameters()}
    trials = {
        case.number: (
            case,
            [(name, value) for name in case.pins for value in nudges(rulebook[name])],
        )
        for case in read_cases()
    }
    caught = defaultdict(set)
    # A parameter holds for one case's days, so one run tries a different change on every case.
    while changes := [(case, *left.pop()) for case, left in trials.values() if left]:
        cases = [
            replace(
                case,
                given=case.given | {"parameters": case.given.get("parameters", {}) | {name: value}},
            )
            for case, name, value in changes
        ]
        with tempfile.TemporaryDirectory() as folder:
            results = Results(cases, Path(folder))
            for case, (_, name, value) in zip(cases, changes, strict=True):
                if results.mismatches(case):
                    caught[name].add(value)
            results.close()
    tariff_rules = [name for name in rulebook if not name.startswith("model_")]
    for name in tariff_rules:
        if missed := [str(value) for value in nudges(rulebook[name]) if value not in caught[name]]:
            print(f"{name}: no case fails at {' or '.join(missed)}")
    dead = [name for name in tariff_rules if not caught[name]]
    print(f"{len(tariff_rules) - len(dead)} of {len(tariff_rules)} parameters are pinned by a case")
    return bool(dead)


if __name__ == "__main__":
    sys.exit(main())
