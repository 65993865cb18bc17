"""The time stamps of NYISO's public reports: New York time, with or without a zone column."""

from collections.abc import Sequence
from datetime import UTC, timedelta

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import quoted

_BEHIND_UTC = {"EST": timedelta(hours=5), "EDT": timedelta(hours=4)}


def stamps(sheet: Sheet, subject: Sequence[str]) -> pa.Array:
    """Without a zone column, the repeated hour's second pass is the later one in the file."""
    sheet.require("Time Stamp", *subject[:1])
    if not sheet.has("Time Zone"):
        return sheet.instants("Time Stamp", in_order_by=subject)
    sheet.require("Time Zone")
    behind = sheet.parsed("Time Zone", _behind_utc, pa.duration("us"))
    return pc.add(sheet.instants("Time Stamp", UTC), behind)


def are_hourly(instants: pa.Array) -> bool:
    return not pc.any(pc.not_equal(instants, pc.floor_temporal(instants, unit="hour"))).as_py()


def _behind_utc(text: str) -> timedelta:
    if text.upper() not in _BEHIND_UTC:
        raise ValueError(f"{quoted(text)} is not EST or EDT.")
    return _BEHIND_UTC[text.upper()]
