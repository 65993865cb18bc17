"""What a row of some kinds must satisfy to mean anything. Ranges are in expectations/."""

from collections.abc import Callable

import pyarrow as pa

from bidtrace.ingest.checking.rules.curves import check_bid_steps, check_start_up_points
from bidtrace.ingest.checking.rules.determinations import complete_determinations
from bidtrace.ingest.checking.rules.parameters import check_parameters
from bidtrace.ingest.reading import Reading

RULES: dict[str, Callable[[Reading, pa.Table], pa.Table]] = {
    "bids": check_bid_steps,
    "commitment_data": check_start_up_points,
    "determinations": complete_determinations,
    "parameters": check_parameters,
}
