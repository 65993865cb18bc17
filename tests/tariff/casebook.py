"""Reads the YAML cases, and gives each a day and names of its own so that all run together."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

import yaml

CASES = Path(__file__).parent / "cases"
NAME_COLUMNS = {
    "generator_id", "party_id", "affiliate_group", "affiliates", "zone", "location", "ptid",
    "area", "constrained_area", "fuel", "blend", "similar_group", "source", "sink", "facility_id",
    "group_id", "run",
}  # fmt: skip
FIRST_FREE_DAY = date(2041, 1, 2)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    pass


_Loader.add_constructor("tag:yaml.org,2002:float", lambda _, node: Decimal(node.value))


@dataclass
class Case:
    name: str
    section: str
    given: dict
    expect: dict
    file: str = ""
    day: date | None = None
    also: list = field(default_factory=list)
    pins: list = field(default_factory=list)
    number: int = 0

    def own(self, name):
        """Only a name of one or two letters and digits, or a fuel, is the case's own."""
        local = str(name).rpartition(":")[2]
        is_shared = len(local) > 2 and local not in {"gas", "oil", "mix"}
        return name if is_shared else f"{name}~{self.number}"


def _ordinary_wednesdays():
    """Weeks with no holiday or clock change, so that the two days before are working days."""
    day = FIRST_FREE_DAY
    while True:
        if day.month in {2, 4, 6, 8, 10} and 4 <= day.day <= 27:
            yield day
        day += timedelta(days=7)


def place(cases):
    free_days = _ordinary_wednesdays()
    for number, case in enumerate(cases):
        case.number = number
        case.day = case.day or next(free_days)
    days = [case.day for case in cases]
    assert len(set(days)) == len(days), {day for day in days if days.count(day) > 1}
    return cases


def read_cases():
    return place(
        [
            Case(**(spec | {"section": str(spec["section"])}), file=path.stem)
            for path in sorted(CASES.glob("*.yml"))
            for spec in yaml.load(path.read_text(encoding="utf-8"), _Loader)
        ]
    )
