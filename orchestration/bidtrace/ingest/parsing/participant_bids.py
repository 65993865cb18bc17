"""A generator's own bid uploads (GEN_BID) and schedule downloads (GEN_SCH, GEN_RTD)."""

from datetime import date
from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import parse_boolean, parse_choice, parse_market
from bidtrace.ingest.faults import quoted
from bidtrace.ingest.options import look_up
from bidtrace.ingest.parsing import offers
from bidtrace.ingest.parsing.intervals import hourly_from_starts
from bidtrace.ingest.parsing.nyiso_time import are_hourly
from bidtrace.ingest.parsing.participant_files import generators, times
from bidtrace.market_time import TIME_ZONE
from bidtrace.project.rulebook import values_on

_RESERVES = ("non_sync_10", "spin_10", "non_sync_30", "spin_30")
_QUARTERS = [f"Self-committed MW {n}" for n in range(1, 5)]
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
    return [f"Curve {what} {n}" for what in ("MW", "price") for n in range(1, steps + 1)]


UPLOAD_FIELDS = ["Generator", "Start", "Duration", *_OFFER, *_curve(11), *_ANCILLARY]
DOWNLOAD_FIELDS = [
    *(
        "Generator",
        "PTID",
        "Start",
        *_OFFER,
        *_curve(12),
        *_ANCILLARY,
        "Bid ID",
        "Scheduled energy",
    ),
    *(f"Scheduled {product}" for product in (*_RESERVES, "regulation")),
    *[""] * 5,
    *("Status", "Message", "Advisory"),
]


def read_upload(sheet: Sheet) -> RowsByKind:
    rows = offers.hour_by_hour(sheet, "Duration", _offers(sheet, _key(sheet, on_the_hour=True)))
    return rows | {"fuel_submissions": _submitted(sheet, rows["fuel_submissions"])}


def read_download(sheet: Sheet, *, by_interval: bool = False) -> RowsByKind:
    """A bid has a schedule once it is accepted or rejected, unless that is only advisory."""
    sheet.require("Status")
    status = sheet.parsed("Status", partial(parse_choice, choices=_STATUSES), pa.string())
    is_valid = pc.not_equal(status, _FAILED).fill_null(False)
    if failed := pc.sum(pc.equal(status, _FAILED)).as_py():
        sheet.reading.warn(f"{failed:,} bid(s) that failed validation were left out.")
    sheet.keep(is_valid)
    status, key = status.filter(is_valid), _key(sheet, on_the_hour=not by_interval)
    is_advisory = sheet.parsed("Advisory", _is_advisory, pa.bool_()).fill_null(False)
    is_final = pc.and_not(pc.is_in(status, pa.array([_ACCEPTED, _REJECTED])), is_advisory)
    scheduled = {
        name: sheet.numbers(f"Scheduled {name}") for name in ("energy", *_RESERVES, "regulation")
    }
    scheduled["energy"] = pc.if_else(
        pc.equal(status, _REJECTED), scheduled["energy"].fill_null(0), scheduled["energy"]
    )
    final = pa.table(key | scheduled).filter(is_final)
    rows = _offers(sheet, key)
    if not are_hourly(key["hour"]):
        intervals = final.rename_columns({"hour": "start"})
        final = hourly_from_starts(sheet, intervals, ["generator_id", "market"], list(scheduled))
        hourly = "from cells where hour = date_trunc('hour', hour)"
        rows = {kind: query(hourly, table) for kind, table in rows.items()}
    shared = {name: final[name] for name in key}
    by_name = {name: {"scheduled_mw": final[name]} for name in scheduled}
    return rows | {
        "fuel_submissions": _submitted(sheet, rows["fuel_submissions"]),
        "schedules": offers.by_product(shared, {"energy": by_name.pop("energy")}, "scheduled_mw"),
        "ancillary_schedules": offers.by_product(shared, by_name, "scheduled_mw"),
    }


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
