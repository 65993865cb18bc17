"""Market days, hours and closes. Instants are in UTC."""

from calendar import monthrange
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

NEW_YORK = ZoneInfo("America/New_York")
HOUR = timedelta(hours=1)
DAY = timedelta(days=1)


@cache
def instant(text):
    given = datetime.fromisoformat(text)
    return (given if given.tzinfo else given.replace(tzinfo=NEW_YORK)).astimezone(UTC)


def at(day, hour=0):
    return datetime.combine(day, time(hour), NEW_YORK).astimezone(UTC)


@cache
def day_of(moment):
    return moment.astimezone(NEW_YORK).date()


def hour_beginning(moment):
    return moment.astimezone(NEW_YORK).hour


@cache
def hours_of(day):
    return [at(day) + n * HOUR for n in range((at(day + DAY) - at(day)) // HOUR)]


@cache
def close_of(market, hour):
    return at(day_of(hour) - DAY, 5) if market == "DA" else hour - timedelta(minutes=75)


def end_of(day):
    return at(day + DAY)


@cache
def _holidays(year):
    def weekday_from(month, first, weekday):
        day = date(year, month, first)
        return day + (weekday - day.weekday()) % 7 * DAY

    fixed = (date(year, 1, 1), date(year, 7, 4), date(year, 12, 25))
    moved = {day + DAY if day.weekday() == 6 else day for day in fixed}
    return moved | {weekday_from(5, 25, 0), weekday_from(9, 1, 0), weekday_from(11, 22, 3)}


def is_business_day(day):
    return day.weekday() < 5 and day not in _holidays(day.year)


def business_days_after(day, count):
    while count:
        day += DAY
        count -= is_business_day(day)
    return day


def months_after(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def capability_period(day):
    """Periods start in May and November, and are numbered in order."""
    return (day.year * 12 + day.month - 5) // 6
