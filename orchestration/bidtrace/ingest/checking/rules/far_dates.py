"""A date far in the future is nearly always a mistyped year."""

from datetime import UTC, datetime, timedelta

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.faults import Fault
from bidtrace.ingest.reading import Reading
from bidtrace.market_time import market_day
from bidtrace.project.inputs import InputKind

_FAR = timedelta(days=366)
_ENDS = {"end", "to_day", "valid_to"}


def warn_of_far_dates(reading: Reading, kind: InputKind, rows: pa.Table) -> None:
    """The clock decides only this warning, and no stored row. A period may end far off."""
    horizon = datetime.now(UTC) + _FAR
    for column in kind.columns:
        if column.type in {"date", "hour", "instant"} and column.name not in _ENDS:
            limit = horizon.date() if column.type == "date" else horizon
            far = rows.select([column.name, "source_line"])
            far = far.filter(pc.greater(far[column.name], limit)).sort_by("source_line")
            for first in far.slice(0, 1).to_pylist():
                when = first[column.name]
                day = market_day(when) if isinstance(when, datetime) else when
                more = f" Likewise {far.num_rows - 1:,} more row(s)." if far.num_rows > 1 else ""
                cause = f"{day} is over a year in the future. It was kept: is its year right?{more}"
                fault = Fault(reading.name, cause, first["source_line"], column.name)
                reading.findings.warnings.append(fault)
