"""The time stamps of NYISO's public reports: New York time, with or without a zone column."""

from collections.abc import Sequence
from datetime import UTC, timedelta

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import quoted

_BEHIND_UTC = {"EST": timedelta(hours=5), "EDT": timedelta(hours=4)}


def stamps(sheet: Sheet, subject: Sequence[str], column: str = "Time Stamp") -> pa.Array:
    """Without a zone column, the repeated hour's second pass is the later one in the file."""
    sheet.require(column, *subject[:1])
    zone = next(filter(sheet.has, (f"{column} Time Zone", "Time Zone")), None)
    if zone is None:
        return sheet.instants(column, in_order_by=subject)
    sheet.require(zone)
    return pc.add(sheet.instants(column, UTC), sheet.parsed(zone, _behind_utc, pa.duration("us")))


def _behind_utc(text: str) -> timedelta:
    if text.upper() not in _BEHIND_UTC:
        raise ValueError(f"{quoted(text)} is not EST or EDT.")
    return _BEHIND_UTC[text.upper()]
