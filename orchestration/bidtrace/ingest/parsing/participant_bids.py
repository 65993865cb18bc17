"""Bid uploads (GEN_BID), NYISO's replies to them, and schedule downloads (GEN_SCH, GEN_RTD)."""

from dataclasses import replace
from datetime import date
from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, merged, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import parse_boolean, parse_choice, parse_market, squashed
from bidtrace.ingest.faults import quoted
from bidtrace.ingest.options import look_up
from bidtrace.ingest.parsing import offers
from bidtrace.ingest.parsing.intervals import into_hours
from bidtrace.ingest.parsing.participant_files import (
    Fields,
    check_unread,
    generators,
    numbered,
    times,
)
from bidtrace.ingest.recognising.markets import are_hourly
from bidtrace.market_time import TIME_ZONE
from bidtrace.project.rulebook import values_on

_RESERVES = ("non_sync_10", "spin_10", "non_sync_30", "spin_30")
_QUARTERS = numbered("Self-committed MW", 4)
_OFFER = [
    *("Market", "Expiration", "Upper limit", "Emergency limit", "Fuel type", "Fuel price"),
    *("Start-up cost", "Schedule type", *_QUARTERS, "Min gen MW", "Min gen cost"),
]
_ANCILLARY = [
    *(f"{product} price" for product in _RESERVES),
    *("Regulation MW", "regulation price", "regulation_movement price"),
]
_ACCEPTED, _REJECTED, _FAILED = "BID ACCEPTED", "BID REJECTED", "VALIDATION FAILED"
_STATUSES = (_ACCEPTED, _REJECTED, _FAILED, "VALIDATION PASSED", "EVALUATING")


def _curve(steps: int) -> list[str]:
    return [*numbered("Curve MW", steps), *numbered("Curve price", steps)]


_STORAGE = numbered("Storage", 10)
_NOT_LOADED = {
    "opportunity costs, which were not loaded. NYISO puts them in that hour's reference levels, "
    "so ours may be lower than its own.": numbered("Opportunity cost", 11),
    "storage or co-location terms, which were not loaded: no rule reads them.": _STORAGE[:9],
}
_EMERGENCY = {"an emergency limit, which was not loaded: no rule reads it.": ["Emergency limit"]}
_AS_RECEIVED = ["Generator", "PTID", "Start", *_OFFER, *_curve(12), *_ANCILLARY, "Bid ID"]
UPLOAD = Fields(
    [
        *("Generator", "Start", "Duration", *_OFFER, *_curve(11), *_ANCILLARY),
        *(*numbered("Opportunity cost", 11), *_STORAGE),
    ],
    fewest=29,
    numbers=["Emergency limit", *numbered("Opportunity cost", 11)],
    times=["Expiration"],
    dropped=_NOT_LOADED | _EMERGENCY,
)
REPLY = replace(
    UPLOAD,
    names=[*_AS_RECEIVED, "Status", "Message", *numbered("Opportunity cost", 12), *_STORAGE[:9]],
    fewest=50,
    may_go_on=True,
)
DOWNLOAD = replace(
    REPLY,
    names=[
        *_AS_RECEIVED,
        *(f"Scheduled {product}" for product in ("energy", *_RESERVES, "regulation")),
        *[""] * 5,
        *("Status", "Message", "Advisory"),
    ],
    fewest=61,
    numbers=["Emergency limit"],
    dropped=_EMERGENCY,
)


def read_upload(sheet: Sheet) -> RowsByKind:
    check_unread(sheet, UPLOAD)
    rows = offers.hour_by_hour(sheet, "Duration", _offers(sheet, _key(sheet, on_the_hour=True)))
    return rows | {"fuel_submissions": _submitted(sheet, rows["fuel_submissions"])}


def read_reply(sheet: Sheet) -> RowsByKind:
    _keep_valid(sheet, REPLY)
    rows = _offers(sheet, _key(sheet, on_the_hour=True))
    return rows | {"fuel_submissions": _submitted(sheet, rows["fuel_submissions"])}


def read_download(sheet: Sheet, *, by_interval: bool = False) -> RowsByKind:
    """A bid has a schedule once it is accepted or rejected, unless that is only advisory."""
    status, key = _keep_valid(sheet, DOWNLOAD), _key(sheet, on_the_hour=not by_interval)
    is_advisory = sheet.parsed("Advisory", _is_advisory, pa.bool_()).fill_null(False)
    is_final = pc.and_not(pc.is_in(status, pa.array([_ACCEPTED, _REJECTED])), is_advisory)
    scheduled = {
        name: sheet.numbers(f"Scheduled {name}") for name in ("energy", *_RESERVES, "regulation")
    }
    scheduled["energy"] = pc.if_else(
        pc.equal(status, _REJECTED), scheduled["energy"].fill_null(0), scheduled["energy"]
    )
    by_name = {name: {"scheduled_mw": mw} for name, mw in scheduled.items()}
    shared = key | {"is_void": pc.invert(is_final)}
    energy = offers.by_product(shared, {"energy": by_name.pop("energy")}, "scheduled_mw")
    schedules = {
        "schedules": energy.drop_columns("product"),
        "ancillary_schedules": offers.by_product(shared, by_name, "scheduled_mw"),
    }
    rows = _offers(sheet, key)
    is_dispatch = "rtd" in map(squashed, sheet.distinct(["Market"]))
    if by_interval and (is_dispatch or not are_hourly(key["hour"])):
        hourly = "from cells where hour = date_trunc('hour', hour)"
        rows = {kind: query(hourly, table) for kind, table in rows.items()}
        final = [
            into_hours(sheet.reading, kind, table.rename_columns({"hour": "stamp"}))
            for kind, table in schedules.items()
        ]
    else:
        final = [{kind: t.filter(pc.invert(t["is_void"])) for kind, t in schedules.items()}]
    return merged(rows | {"fuel_submissions": _submitted(sheet, rows["fuel_submissions"])}, *final)


def _keep_valid(sheet: Sheet, fields: Fields) -> pa.Array:
    """Leaves out the bids that failed validation, and gives the status of the others."""
    sheet.require("Status")
    status = sheet.parsed("Status", partial(parse_choice, choices=_STATUSES), pa.string())
    if failed := sheet.lines.filter(pc.equal(status, _FAILED)):
        cause = f"{len(failed):,} bid(s) that failed validation were left out."
        sheet.reading.warn(cause, failed[0].as_py())
    is_valid = pc.not_equal(status, _FAILED).fill_null(False)
    sheet.keep(is_valid)
    check_unread(sheet, fields)
    return status.filter(is_valid)


def _is_advisory(text: str) -> bool:
    return text.upper().startswith("ADV") or parse_boolean(text)


def _key(sheet: Sheet, *, on_the_hour: bool) -> dict[str, pa.Array]:
    sheet.require("Start", "Market", "Upper limit")
    return {
        "generator_id": generators(sheet),
        "market": sheet.parsed("Market", parse_market, pa.string()),
        "hour": times(sheet, "Start", on_the_hour=on_the_hour),
        "source_line": sheet.lines,
    }


def _offers(sheet: Sheet, key: dict[str, pa.Array]) -> RowsByKind:
    bids = {
        "upper_limit_mw": sheet.numbers("Upper limit"),
        "min_gen_mw": sheet.numbers("Min gen MW"),
        "min_gen_cost": sheet.numbers("Min gen cost"),
        "start_up_cost": sheet.numbers("Start-up cost"),
        "schedule_type": offers.schedule_types(sheet, "Schedule type"),
        "self_commit_mw": offers.mean_self_commitment(sheet, _QUARTERS),
        **offers.curve(sheet, "Curve MW {}", "Curve price {}"),
    }
    names = (*_RESERVES, "regulation", "regulation_movement")
    products = {product: {"price": sheet.numbers(f"{product} price")} for product in names}
    products["regulation"]["mw"] = sheet.numbers("Regulation MW")
    return {
        "bids": pa.table(key | bids),
        "ancillary_bids": offers.by_product(key, products, "price"),
        "fuel_submissions": _fuel(sheet, key),
    }


def _fuel(sheet: Sheet, key: dict[str, pa.Array]) -> pa.Table:
    names, price = sheet.reading.options.names, sheet.numbers("Fuel price")
    ids = sheet.texts("Fuel type").fill_null("blank")
    fuel = sheet.parsed("Fuel type", partial(look_up, names), pa.string())
    fuel = pc.if_else(pc.equal(ids, "blank"), pa.scalar(look_up(names, "blank"), pa.string()), fuel)
    sheet.refuse(
        pc.and_(pc.is_valid(price), pc.is_null(fuel)),
        "Fuel type",
        lambda row: f"say which fuel type {quoted(ids[row])} is, as in --map {ids[row]}=gas.",
    )
    if unpriced := pc.sum(pc.and_(pc.is_null(price), pc.not_equal(ids, "blank"))).as_py():
        sheet.reading.warn(f"{unpriced:,} fuel type(s) with no price were left out.")
    return pa.table(key | {"fuel": fuel, "price": price}).filter(pc.is_valid(price))


def _submitted(sheet: Sheet, fuel: pa.Table) -> pa.Table:
    """These files do not say when a bid was sent, but NYISO takes none after the market closes."""
    if fuel.num_rows:
        sheet.reading.warn(
            "its fuel prices have no time, and count as sent a minute before the close."
        )
    rules = values_on(date.max, [])
    close = f"to_hours({rules['day_ahead_close_hour']})"
    day_before = f"date_trunc('day', timezone('{TIME_ZONE}', hour)) - interval 1 day"
    return query(
        f"""
        select *, case market
            when 'DA' then timezone('{TIME_ZONE}', {day_before} + {close})
            else hour - to_minutes({rules["real_time_close_minutes"]})
        end - interval 1 minute as submitted_at
        from cells
        """,
        fuel,
    )
