"""What one plant can act on: a generator's hours in one market, and the files."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

from bidtrace.market_time import NEW_YORK
from bidtrace.simulate.files import InputFiles
from bidtrace.simulate.fleet import Generator
from bidtrace.simulate.offers import Offers


def hours_of(day: date) -> list[datetime]:
    start, end = (
        datetime.combine(day + timedelta(days=n), time(), NEW_YORK).astimezone(UTC) for n in (0, 1)
    )
    count = (end - start) // timedelta(hours=1)
    return [(start + timedelta(hours=n)).astimezone(NEW_YORK) for n in range(count)]


@dataclass(frozen=True)
class Scene:
    """`cells` indexes the generator's planted hours in any array of `offers`."""

    unit: Generator
    market: str
    day: date
    hours: list[datetime]
    cells: tuple[slice, int]
    markets: dict[str, Offers]
    fuel_price: float
    files: InputFiles

    @property
    def offers(self) -> Offers:
        return self.markets[self.market]

    def hourly(self, kind: str, /, **row: Any) -> None:
        for hour in self.hours:
            self.files.add(kind, hour=hour.isoformat(), **row)

    def determine(self, action: str, reason: str, **fields: Any) -> None:
        """Records a decision about this generator, market and day, which `fields` can change."""
        row = {
            "determination_id": f"{action}-{self.day}-{fields.get('hour', '')[11:13]}".rstrip("-"),
            "generator_id": self.unit.generator_id,
            "market": self.market,
            "from_day": self.day,
            "decided_by": "Simulated ISO",
            "decided_on": self.day + timedelta(days=3),
        }
        self.files.add("determinations", action=action, reason=reason, **(row | fields))

    def determine_hours(self, action: str, reason: str, **fields: Any) -> None:
        for hour in self.hours:
            self.determine(action, reason, hour=hour.isoformat(), **fields)
