"""The second calculation gives the figures of the worked cases that lie beside the checkout."""

import tomllib
from datetime import date, datetime
from fractions import Fraction

from tests.second.clock import DAY, NEW_YORK
from tests.second.results import calculate
from tests.support.markets import Market

GROUPS = ("levels", "conduct", "guarantees", "sanctions", "unknowns", "time")
# One needs the market model, and two the amount that a home had published.
OUT_OF_REACH = {
    "effect-within-the-models-error",
    "imposed-amount-stands",
    "earlier-days-assessed-later",
}
NOT_WORKED = {"threshold", "lacks_price"}
OUTCOMES = {"failed": True, "passed": False, "exempt": False, "untestable": None}


def agrees(got, wanted):
    if isinstance(wanted, list):
        return any(agrees(got, choice) for choice in wanted)
    if isinstance(got, datetime):
        return got.astimezone(NEW_YORK).isoformat().startswith(wanted)
    if isinstance(wanted, str):
        return ("" if got is None else str(got)) == wanted
    return got == Fraction(str(wanted))


def holds(row, column, wanted):
    if column == "mw":
        return row["from_mw"] < wanted <= row["to_mw"]
    if column == "outcome":
        return row["failed"] in [
            OUTCOMES[w] for w in (wanted if isinstance(wanted, list) else [wanted])
        ]
    return column in NOT_WORKED or agrees(row[column], wanted)


def is_met(tables, expect):
    rows = [
        row
        for row in tables[expect["table"]]
        if row.get("stands", True) and row.get("is_due", True)
        if all(holds(row, *condition) for condition in expect.get("where", {}).items())
    ]
    if expect.get("none"):
        return not rows
    is_counted = len(rows) == expect.get("count", max(1, len(rows)))
    return is_counted and all(
        holds(r, *each) for r in rows for each in expect.get("all", {}).items()
    )


def test_it_gives_the_worked_figures(shared):
    checked, wrong = 0, []
    for path in sorted(p for group in GROUPS for p in shared.glob(f"cases/{group}/*/case.toml")):
        folders = []
        for step in (
            [] if path.parent.name in OUT_OF_REACH else tomllib.loads(path.read_text())["step"]
        ):
            folders += [path.parent / step["load"]] if "load" in step else []
            first, last = (date.fromisoformat(step["run"][end]) for end in (0, -1))
            days = [first + n * DAY for n in range((last - first).days + 1)]
            tables = calculate(Market.read(folders, days).loads, days)
            for expect in step.get("expect", []):
                if expect["table"] in tables:
                    checked += 1
                    wrong += [] if is_met(tables, expect) else [(path.parent.name, expect)]
    assert wrong == []
    assert checked >= 60
