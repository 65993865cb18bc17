"""Dates and times as people, spreadsheets and NYISO write them."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo

from bidtrace.ingest.faults import quoted
from bidtrace.market_time import NEW_YORK

_MONTHS = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
]
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +")
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_NUMERIC = re.compile(
    rf"(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<second>\d\d?)(?P=mark) ?{_YEAR}(?!\d)"
)
_DATES = (
    re.compile(r"(?P<year>\d{4})[-/.](?P<month>\d\d?|[a-z]{3})[-/.](?P<day>\d\d?)(?!\d)"),
    re.compile(r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)(?!\d)"),
    re.compile(rf"{_DAY}[-/. ]*(?P<month>[a-z]{{3,9}})[-/., ]*{_YEAR}(?!\d)"),
    re.compile(rf"(?P<month>[a-z]{{3,9}})[-. ]+{_DAY}[-, ]+{_YEAR}(?!\d)"),
    _NUMERIC,
)
_TIME = re.compile(
    r"(?:t|:|,? +(?:at )?)(?P<hour>\d\d?)"
    r"(?::?(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,](?P<fraction>\d{1,9}))?)?)?"
    r" *(?:(?P<half>[ap])\.?m\.?)? *(?P<zone>z|utc|gmt|est|edt|et)? *"
    r"(?:(?P<sign>[-+])(?P<hours>\d\d?)(?::?(?P<minutes>[0-5]\d))?)?"
)
_SERIAL = re.compile(r"[2-7]\d{4}([.,]\d+)?")
_SERIAL_EPOCH = datetime.combine(date(1899, 12, 30), time())
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "est": -5, "edt": -4}
_FIRST_YEAR, _LAST_YEAR = 1900, 2199
_FIRST_TWO_DIGIT_YEAR = 1970


def date_orders(texts: Iterable[str]) -> set[str]:
    """The orders that some text can only be read in: 13/01/2024 has its day first."""
    orders = set()
    for text in texts:
        if numeric := _NUMERIC.match(text):
            first, second = int(numeric["first"]), int(numeric["second"])
            if min(first, second) <= 12 < max(first, second):
                orders.add("day-first" if first > 12 else "month-first")
    return orders


def is_numeric(text: str) -> bool:
    return bool(_NUMERIC.match(text))


def published_order(texts: list[str]) -> str | None:
    """NYISO and EIA put the month first, with slashes. Other marks come from a spreadsheet."""
    orders = date_orders(texts)
    if len(orders) == 1:
        return orders.pop()
    is_respelt = any((found := _NUMERIC.match(text)) and found["mark"] != "/" for text in texts)
    return None if is_respelt else "month-first"


def parse_moment(text: str, order: str | None) -> datetime:
    """The clock time as written, with a zone only if the text gives one."""
    plain = _WEEKDAY.sub("", " ".join(text.lower().replace("−", "-").split()))
    if _SERIAL.fullmatch(plain):
        return _SERIAL_EPOCH + timedelta(seconds=round(float(plain.replace(",", ".")) * 86_400))
    written = next((found for form in _DATES if (found := form.match(plain))), None)
    clock = _TIME.fullmatch(plain[written.end() :] or "t0") if written else None
    if not (written and clock):
        raise ValueError(f"{quoted(text)} is not a date or time such as 2024-03-01T14:00.")
    month, day = _month_and_day(text, written, order)
    year = int(written["year"])
    if len(written["year"]) == 2:
        year = _FIRST_TWO_DIGIT_YEAR + (year - _FIRST_TWO_DIGIT_YEAR) % 100
    try:
        return datetime.combine(date(year, month, day), _clock(clock), _zone(clock))
    except ValueError as fault:
        raise ValueError(f"{quoted(text)} is not a real date or time: {fault}.") from None


def parse_day(text: str, order: str | None) -> date:
    moment = parse_moment(text, order)
    if moment.time() != time():
        raise ValueError(f"{quoted(text)} has a time of day, where a date is wanted.")
    return moment.date()


def parse_instants(text: str, order: str | None, zone: tzinfo) -> tuple[datetime, datetime]:
    """The earlier and later instant that a text can mean: one and the same, but once a year."""
    moment = parse_moment(text, order)
    check_year(text, moment.year)
    if moment.tzinfo:
        return moment.astimezone(UTC), moment.astimezone(UTC)
    earlier, later = (moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    if earlier > later:
        raise ValueError(f"{quoted(text)} did not exist in New York: the clocks went forward.")
    return earlier, later


def check_year(text: str, year: int) -> None:
    if not _FIRST_YEAR <= year <= _LAST_YEAR:
        raise ValueError(f"{quoted(text)} is outside the years {_FIRST_YEAR} to {_LAST_YEAR}.")


def new_york_text(instant: datetime) -> str:
    return instant.astimezone(NEW_YORK).isoformat()


def _month_and_day(text: str, written: re.Match[str], order: str | None) -> tuple[int, int]:
    if written.re is not _NUMERIC:
        month = written["month"]
        named = (n for n, name in enumerate(_MONTHS, 1) if name.startswith(month))
        return int(month) if month.isdigit() else next(named, 0), int(written["day"])
    first, second = int(written["first"]), int(written["second"])
    if order is None and first != second and min(first, second) <= 12:
        raise ValueError(
            f"{quoted(text)} could have its day or its month first. "
            "Settle it with --date-order month-first or --date-order day-first."
        )
    return (second, first) if order == "day-first" else (first, second)


def _clock(clock: re.Match[str]) -> time:
    hour = int(clock["hour"])
    if clock["half"]:
        if not 1 <= hour <= 12:
            raise ValueError("with AM or PM the hour must be in 1..12")
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    microsecond = int((clock["fraction"] or "").ljust(6, "0")[:6])
    return time(hour, int(clock["minute"] or 0), int(clock["second"] or 0), microsecond)


def _zone(clock: re.Match[str]) -> tzinfo | None:
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        return timezone(-offset if clock["sign"] == "-" else offset)
    hours = _ZONE_HOURS.get(clock["zone"])
    return None if hours is None else timezone(timedelta(hours=hours))
