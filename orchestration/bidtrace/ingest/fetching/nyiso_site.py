"""Where NYISO publishes its reports."""

from collections.abc import Callable, Iterable
from datetime import date
from itertools import groupby
from pathlib import Path

from bidtrace.market_time import days_between, describe_days

BASE_URL = "https://mis.nyiso.com/public/csv"
# Each report's name, and the folder that holds it.
REPORTS = {
    "biddata_genbids": "biddata",
    "biddata_ucdata": "biddata",
    "damlbmp_zone": "damlbmp",
    "damlbmp_gen": "damlbmp",
    "rtlbmp_zone": "rtlbmp",
    "rtlbmp_gen": "rtlbmp",
    "realtime_zone": "realtime",
    "realtime_gen": "realtime",
    "damasp": "damasp",
    "rtasp": "rtasp",
    "palIntegrated": "palIntegrated",
    "ExternalLimitsFlows": "ExternalLimitsFlows",
}
USUAL_REPORTS = (
    "biddata_genbids",
    "biddata_ucdata",
    "damlbmp_zone",
    "rtlbmp_zone",
    "palIntegrated",
)


def fetch_reports(
    get: Callable[[str], Path | None],
    base_url: str,
    reports: Iterable[str],
    first: date,
    last: date,
) -> tuple[list[Path], list[str]]:
    """Each month's archive, or its daily files where it has none; and what was not to be had."""
    files, missing = [], []
    for month, grouped in groupby(days_between(first, last), lambda day: day.replace(day=1)):
        days = list(grouped)
        for report in reports:
            folder = f"{base_url.rstrip('/')}/{REPORTS[report]}"
            if archive := get(f"{folder}/{month:%Y%m%d}{report}_csv.zip"):
                files.append(archive)
            elif REPORTS[report] == "biddata":
                missing.append(
                    f"{report} for {month:%Y-%m} is not published yet: it comes months later."
                )
            else:
                daily = {day: get(f"{folder}/{day:%Y%m%d}{report}.csv") for day in days}
                files += filter(None, daily.values())
                if absent := [day for day, file in daily.items() if file is None]:
                    missing.append(f"{report} is not published for {describe_days(absent)}.")
    return files, missing
