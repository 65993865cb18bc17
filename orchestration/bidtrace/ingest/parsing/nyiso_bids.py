"""NYISO's masked generator bids and commitment data (report P-27)."""

import re
from datetime import UTC, date
from decimal import Decimal
from pathlib import PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.cells.sheet import DECIMAL, Sheet
from bidtrace.ingest.cells.words import parse_boolean, parse_market
from bidtrace.ingest.parsing import offers

_PRODUCTS = {
    "non_sync_10": "10 Min Non-Synch",
    "spin_10": "10 Min Spin",
    "non_sync_30": "30 Min Non-Synch",
    "spin_30": "30 Min Spin",
    "regulation": "Regulation",
}
_MOVEMENT = "Regulation Movement Cost"
_MONTH_IN_NAME = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[0-2])01")


def read_bids(sheet: Sheet) -> RowsByKind:
    sheet.require("Masked Gen ID", "Date Time", "Market", "Upper Oper Limit")
    is_cut = pc.less(sheet.rows["width"], len(sheet.header))
    sheet.refuse(is_cut, None, lambda _: "the row is cut short.")
    key = {
        "generator_id": sheet.ids("Masked Gen ID"),
        "market": sheet.parsed("Market", parse_market, pa.string()),
        "hour": sheet.instants("Date Time", UTC, on_the_hour=True),
        "source_line": sheet.lines,
    }
    quarters = [f"Self Commit MW{n}" for n in range(1, 5)]
    bids = {
        "upper_limit_mw": sheet.numbers("Upper Oper Limit"),
        "min_gen_mw": sheet.numbers("Fixed Min Gen MW"),
        "min_gen_cost": sheet.numbers("Fixed Min Gen Cost"),
        "start_up_cost": sheet.parsed(
            "Zero Start-Up Cost", lambda text: Decimal() if parse_boolean(text) else None, DECIMAL
        ),
        "schedule_type": offers.schedule_types(sheet, "Bid SCHD Type Id"),
        "self_commit_mw": offers.mean_self_commitment(sheet, quarters),
        **offers.curve(sheet, "Dispatch MW{}", "Dispatch $/MW{}"),
    }
    products = {
        product: {"price": sheet.numbers(f"{name} Cost"), "mw": sheet.numbers(f"{name} MW")}
        for product, name in _PRODUCTS.items()
    }
    if sheet.has(_MOVEMENT):
        products["regulation_movement"] = {"price": sheet.numbers(_MOVEMENT)}
    rows = {
        "bids": pa.table(key | bids),
        "ancillary_bids": offers.by_product(key, products, "price"),
    }
    return offers.hour_by_hour(sheet, "Duration", rows)


def read_commitment_data(sheet: Sheet) -> RowsByKind:
    """The file has no dates, so a generator's last row holds from the month in the file's name."""
    sheet.require("Masked Gen ID")
    month = _MONTH_IN_NAME.match(PurePosixPath(sheet.reading.name).name)
    first_day = date(int(month[1]), int(month[2]), 1) if month else None
    columns = {
        "generator_id": sheet.ids("Masked Gen ID"),
        "valid_from": pa.repeat(pa.scalar(first_day, pa.date32()), sheet.rows.num_rows),
        "min_run_hours": sheet.numbers("Min Run Time"),
        "min_down_hours": sheet.numbers("Min Down Time"),
        "max_stops": sheet.numbers("Max Stops per Day"),
        "start_up_hours": sheet.numbers("Start Up Notification"),
        "source_line": sheet.lines,
    }
    columns |= offers.start_up_curve(sheet, "Start Up bid Time {}", "Start Up bid Cost {}")
    last = query(
        "from cells qualify source_line = max(source_line) over (partition by generator_id)",
        columns,
    )
    if passed_over := sheet.rows.num_rows - last.num_rows:
        sheet.reading.warn(
            f"the rows have no dates, so each generator's last is used and {passed_over:,} are not."
        )
    return {"commitment_data": last}
