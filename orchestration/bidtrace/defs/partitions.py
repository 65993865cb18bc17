"""Daily partitions in New York time, spanning the days that a home has data for."""

from datetime import date, datetime

import dagster as dg

from bidtrace.engine.staleness import covered_days
from bidtrace.market_time import NEW_YORK, TIME_ZONE
from bidtrace.store.home import Home

# Today is under way and tomorrow's day-ahead market has cleared.
_DAYS_AHEAD = 2


def market_days(home: Home) -> dg.DailyPartitionsDefinition:
    today = datetime.now(NEW_YORK).date()
    covered = covered_days(home.ledger.read()) or [today]
    return dg.DailyPartitionsDefinition(
        start_date=covered[0].isoformat(),
        end_offset=max(_DAYS_AHEAD, (covered[-1] - today).days + 1),
        timezone=TIME_ZONE,
    )


def range_tags(first: date, last: date) -> dict[str, str]:
    """The tags by which Dagster runs a range of partitions as one run."""
    return {
        "dagster/asset_partition_range_start": first.isoformat(),
        "dagster/asset_partition_range_end": last.isoformat(),
    }
