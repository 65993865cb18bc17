"""One market's days and hours, its dice, and the rows made so far."""

from collections import defaultdict
from datetime import date, datetime
from random import Random

from tests.second.clock import DAY, NEW_YORK, hours_of
from tests.second.inputs import KEYS

MARKETS = ("DA", "RT")
AREA, CITY, UPSTATE = "POCKET", "N.Y.C.", ("CAPITL", "WEST")
# Clock changes, a holiday in the history, a new Capability Period, and ordinary days.
_FIRST_DAYS = [
    date(2024, 3, 9), date(2024, 3, 10), date(2024, 3, 12), date(2024, 11, 2), date(2024, 11, 3),
    date(2024, 11, 5), date(2024, 7, 8), date(2024, 4, 30), date(2024, 6, 13), date(2025, 1, 3),
]  # fmt: skip


class Scene:
    def __init__(self, seed):
        self.dice = Random(seed)
        # The first files, their corrections, and what was decided of the penalties.
        self.loads = [defaultdict(list) for _ in range(3)]
        self.plants = []
        self._keys = set()
        first = self.pick(*_FIRST_DAYS)
        self.days = [first, first + DAY][: self.pick(1, 2)]
        back = {*self.dice.sample(range(1, 9), 4), *self.dice.sample((1, 30, 90, 91), 1)}
        self.history = [first - n * DAY for n in sorted(back, reverse=True)]
        self.markets = self.pick(MARKETS, MARKETS, MARKETS, ("DA",), ("RT",))
        self.has_gaps = self.chance(0.3)
        self._hours = {day: self._some_hours(day, (3, 8, 12, 18), 7) for day in self.history}
        self._hours |= {day: self._some_hours(day, (0, 0, 9, 19), 6) for day in self.days}

    def _some_hours(self, day, starts, length):
        start = self.pick(*starts)
        return hours_of(day)[start : start + length]

    def hours(self, day):
        """Only a few hours of a day are traded, which keeps a market small."""
        return self._hours[day]

    def every_day(self):
        return [*self.history, *self.days]

    def chance(self, probability):
        return self.dice.random() < probability

    def pick(self, *choices):
        return self.dice.choice(choices)

    def is_lost(self, probability=0.04):
        return self.has_gaps and self.chance(probability)

    def add(self, table, /, load=0, **columns):
        """Returns the row, or None if that load has its key already."""
        row = {name: _text(value) for name, value in columns.items() if value is not None}
        key = (load, table, *(row.get(name) for name in KEYS[table].split()))
        if key in self._keys:
            return None
        self._keys.add(key)
        self.loads[load][table].append(row)
        return row

    def correct(self, table, row, **changes):
        self.add(table, load=1, **(row | changes))

    def decide(self, action, decided_on, **scope):
        name = f"D-{self.dice.randrange(10_000)}"
        usual = {"decided_by": "ISO", "reason": "as drawn", "determination_id": name}
        return self.add("determinations", action=action, decided_on=decided_on, **usual, **scope)


def _text(value):
    if isinstance(value, datetime):
        return value.astimezone(NEW_YORK).isoformat()
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.2f}" if isinstance(value, float) else str(value)
