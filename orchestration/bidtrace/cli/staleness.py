"""The warning that a command rests on results which are out of date."""

from datetime import date

from bidtrace.cli.options import say
from bidtrace.engine.staleness import stale_days
from bidtrace.market_time import describe_days
from bidtrace.store.reading import Reader


def warn_if_stale(reader: Reader, first: date | None, last: date | None) -> None:
    stale = stale_days(reader.home, reader.revision)
    if days := [day for day in stale if (first or day) <= day <= (last or day)]:
        say(f"Warning: {describe_days(days)} changed since being assessed. See `bidtrace status`.")
