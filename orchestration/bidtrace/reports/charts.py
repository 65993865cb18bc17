"""Scales for the small SVG charts."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from math import ceil, floor, log10

Number = Decimal | float
_TICKS = 5


@dataclass(frozen=True)
class Scale:
    """Maps values to pixels from `start` to `end`."""

    ticks: list[float]
    start: float
    end: float

    @classmethod
    def over(cls, values: Iterable[Number], start: float, end: float) -> "Scale":
        known = [float(value) for value in values]
        low, high = min(known, default=0), max(known, default=1)
        rough = (high - low or abs(high) or 1) / _TICKS
        power = 10 ** floor(log10(rough))
        step = next(power * n for n in (1, 2, 5, 10) if power * n >= rough)
        first = floor(low / step)
        ticks = [round(n * step, 6) for n in range(first, max(ceil(high / step), first + 1) + 1)]
        return cls(ticks, start, end)

    def at(self, value: Number) -> float:
        share = (float(value) - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)


def staircase(steps: Iterable[tuple[Number, Number, Number | None]], x: Scale, y: Scale) -> str:
    """An SVG path through (from, to, height) steps, broken where a height is unknown."""
    path, reached = [], None
    for start, end, height in steps:
        if height is not None:
            pen = "L" if start == reached else "M"
            path.append(f"{pen}{x.at(start)},{y.at(height)}H{x.at(end)}")
            reached = end
    return "".join(path)
