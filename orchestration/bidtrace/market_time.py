"""New York market days."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

TIME_ZONE = "America/New_York"
NEW_YORK = ZoneInfo(TIME_ZONE)


def market_day(instant: datetime) -> date:
    return instant.astimezone(NEW_YORK).date()


def days_between(first: date, last: date) -> list[date]:
    """Every day from first to last, both included."""
    return [first + timedelta(days=n) for n in range((last - first).days + 1)]


def describe_days(days: list[date]) -> str:
    """Sorted days as runs: '2024-03-01 to 2024-03-04, 2024-03-09'."""
    runs: list[list[date]] = []
    for day in days:
        if runs and day - runs[-1][1] == timedelta(days=1):
            runs[-1][1] = day
        else:
            runs.append([day, day])
    return ", ".join(str(a) if a == b else f"{a} to {b}" for a, b in runs) or "none"
