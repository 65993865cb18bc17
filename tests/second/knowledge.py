"""What was known at a market's close, as it ran and as it was later corrected."""

from datetime import UTC, date, datetime
from typing import NamedTuple

from tests.second.clock import DAY, close_of, end_of
from tests.second.figures import total
from tests.second.fleet import covers
from tests.second.inputs import remembered

LONG_AGO = datetime.min.replace(tzinfo=UTC)
CARRY_DAYS = 5


class Known(NamedTuple):
    close: datetime
    is_corrected: bool = False

    def version(self, row):
        return row.versions[-1 if self.is_corrected else 0]

    def has(self, day):
        """What is agreed or decided on a day is known from its end."""
        return end_of(day) <= self.close


@remembered
def _news(inputs):
    moments = {row.published_at for row in inputs.rows("fuel_prices") if row.published_at}
    for kind in ("cost_data", "agreed_levels"):
        moments |= {end_of(row.agreed_on) for row in inputs.rows(kind)}
    for row in inputs.rows("determinations"):
        moments |= {end_of(version.decided_on) for version in row.versions}
    return moments


@remembered
def known_for(inputs, market, hour, is_corrected):
    """Hours between which nothing became known share their levels."""
    close = close_of(market, hour)
    return Known(max((m for m in _news(inputs) if m <= close), default=LONG_AGO), is_corrected)


@remembered
def index_price(inputs, fuel, day, used, revised=None):
    """The price from the rows that `used` knew, as far as `revised` knows their corrections."""
    revised = revised or used
    parts = {row.fuel for row in inputs.rows("fuel_blends", blend=fuel)}
    shares = [inputs.in_force("fuel_blends", day, blend=fuel, fuel=part) for part in sorted(parts)]
    if shares := [revised.version(row) for row in shares if row]:
        prices = [(row.share, index_price(inputs, row.fuel, day, used, revised)) for row in shares]
        weighted = total(price and share * price for share, price in prices if share)
        return weighted and weighted / sum(share for share, _ in prices)
    for back in range(CARRY_DAYS + 1):
        rows = inputs.rows("fuel_prices", fuel=fuel, date=day - back * DAY)
        if any((row.published_at or LONG_AGO) <= used.close for row in rows):
            if not revised.is_corrected:
                rows = [row for row in rows if (row.published_at or LONG_AGO) <= revised.close]
            return revised.version(max(rows, key=lambda r: r.published_at or LONG_AGO)).price
    return None


def latest_agreed(inputs, known, kind, **wanted):
    rows = [row for row in inputs.rows(kind, **wanted) if known.has(row.agreed_on)]
    return known.version(max(rows, key=lambda row: row.agreed_on or date.min)) if rows else None


@remembered
def decisions_known(inputs, action, known):
    rows = [row for row in inputs.rows("determinations") if known.has(row.versions[0].decided_on)]
    return [known.version(row) for row in rows if known.version(row).action == action]


def is_known_decided(inputs, action, known, unit, market, hour, component=None):
    rows = decisions_known(inputs, action, known)
    return any(covers(row, unit, market, hour, component) for row in rows)
