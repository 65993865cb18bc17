"""The one chart of a case: a few figures over the hours of its day, with the conduct shaded."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import Any

from bidtrace.market_time import NEW_YORK
from bidtrace.reports.cases.facts import Row
from bidtrace.reports.cases.phrases import Phrases, quantity, text_of
from bidtrace.reports.charts import Scale, staircase

WIDTH, HEIGHT = 460, 190
_HOURS_AROUND = 4
_HOUR = 3600


@dataclass(frozen=True)
class Series:
    """`style` is bid, reference, threshold or other."""

    label: str
    style: str
    path: str


@dataclass(frozen=True)
class Chart:
    """Ticks and shades are in pixels."""

    title: str
    series: list[Series]
    across: list[tuple[float, str]]
    upwards: list[tuple[float, str]]
    shades: list[tuple[float, float]]
    x: Scale
    y: Scale
    width: int = WIDTH
    height: int = HEIGHT


def make_chart(spec: Mapping[str, Any], phrases: Phrases) -> Chart | None:
    facts = phrases.facts
    midnight = datetime.combine(facts.day, time(), NEW_YORK).timestamp()
    day_ends = datetime.combine(facts.day + timedelta(1), time(), NEW_YORK).timestamp()
    title, marked = phrases.first(spec["title"]), facts[spec["shade"]].rows
    if title is None or not marked:
        return None

    def span(row: Row) -> tuple[float, float]:
        start = (row["start" if "start" in row else "hour"].timestamp() - midnight) / _HOUR
        return start, start + (float(row["minutes"]) / 60 if "start" in row else 1)

    shaded = sorted({span(row) for row in marked})
    first = max(int(shaded[0][0]) - _HOURS_AROUND, 0)
    last = min(int(shaded[-1][1]) + _HOURS_AROUND, int(day_ends - midnight) // _HOUR)
    steps, unit = [], ""
    for series in spec["series"]:
        name, column = series["figure"].split(".")
        rows = [row for row in facts[name].rows if first <= span(row)[0] < last]
        if known := sorted((*span(row), row[column]) for row in rows if row[column] is not None):
            steps.append((series, known))
            unit = unit or phrases.unit(facts[name].table, column, rows[0])
    if not steps:
        return None
    x = Scale([first, last], 46, WIDTH - 20)
    y = Scale.over([0, *(step[2] for _, own in steps for step in own)], HEIGHT - 22, 8)
    sign = "$" * unit.startswith("$")
    return Chart(
        f"{text_of(title)}, in {unit}" if unit else text_of(title),
        [Series(one["label"], one["style"], staircase(own, x, y)) for one, own in steps],
        [
            (x.at(hour), f"{datetime.fromtimestamp(midnight + hour * _HOUR, NEW_YORK):%H:%M}")
            for hour in range(first, last + 1, 2 if last - first <= 14 else 4)
        ],
        [(y.at(tick), sign + quantity(tick, "")) for tick in y.ticks],
        [(x.at(start), round(x.at(end) - x.at(start), 1)) for start, end in shaded],
        x,
        y,
    )
