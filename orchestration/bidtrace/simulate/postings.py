"""Writes a cleared market: its bids, schedules and prices."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

import numpy as np
import pyarrow as pa

from bidtrace.simulate.files import InputFiles
from bidtrace.simulate.fleet import AREA, CITY, ZONES, Generator
from bidtrace.simulate.merit_order import Flags, Floats, Outcome
from bidtrace.simulate.offers import RESERVE_BID, RESERVE_MW, Offers


@dataclass(frozen=True)
class Posting:
    files: InputFiles
    fleet: list[Generator]
    day: date
    hours: list[datetime]
    market: str

    def bids(self, offers: Offers) -> None:
        tops = offers.mw.cumsum(axis=2)
        is_self = offers.commitment == "self"
        columns = {
            "upper_limit_mw": tops[:, :, -1],
            "min_gen_mw": tops[:, :, 0],
            "min_gen_cost": (offers.price[:, :, 0] * tops[:, :, 0]).round(2),
            "start_up_cost": offers.start_up_cost,
        }
        for step in range(1, tops.shape[2]):
            is_bid = offers.mw[:, :, step] > 0
            columns[f"mw_{step}"] = np.where(is_bid, tops[:, :, step], np.nan)
            columns[f"price_{step}"] = np.where(is_bid, offers.price[:, :, step].round(2), np.nan)
        self._by_generator(
            "bids",
            **columns,
            min_down_hours=offers.min_down_hours,
            start_up_hours=np.full(is_self.shape, np.nan),
            schedule_type=_words(is_self, "self_fixed"),
            self_commit_mw=np.where(is_self, tops[:, :, 0], np.nan),
        )

    def schedules(self, offers: Offers, scheduled: Floats, actual: Floats, ran: Flags) -> None:
        """`ran` says which generators were running in the hour before the day."""
        running = scheduled > 0
        self._by_generator(
            "schedules",
            scheduled_mw=scheduled,
            actual_mw=actual,
            commitment=offers.commitment,
            started=running & ~np.vstack([ran, running[:-1]]),
            mitigated=offers.mitigated,
        )

    def intervals(self, falls_short: Flags, scheduled: Floats, actual: Floats) -> None:
        """Quarter hours of dispatch and output, for the hours in which a generator fell short."""
        for hour, unit in np.argwhere(falls_short):
            for minute in range(0, 60, 15):
                self.files.add(
                    "dispatch_intervals",
                    generator_id=self.fleet[unit].generator_id,
                    start=self.hours[hour].replace(minute=minute).isoformat(),
                    minutes=15,
                    dispatch_mw=round(float(scheduled[hour, unit]), 3),
                    actual_mw=round(float(actual[hour, unit]), 3),
                )

    def reserves(self, offers: Offers, scheduled: Floats, sellers: Flags) -> None:
        has_room = (scheduled > 0) & (offers.mw.sum(axis=2) - scheduled >= RESERVE_MW)
        awarded = np.where(has_room & (offers.reserve_price <= RESERVE_BID), RESERVE_MW, 0)
        product, mw = np.full(scheduled.shape, "spin_10"), np.full(scheduled.shape, RESERVE_MW)
        bids = {"price": offers.reserve_price, "mw": mw}
        self._by_generator("ancillary_bids", sellers, product=product, **bids)
        self._by_generator("ancillary_schedules", sellers, product=product, scheduled_mw=awarded)
        count = len(self.hours)
        prices = {"product": ["spin_10"] * count, "price": [RESERVE_BID] * count}
        self.hourly("ancillary_prices", location="NYCA", market=self.market, **prices)

    def prices(self, offers: Offers, outcome: Outcome) -> None:
        located = {z: outcome.city_price if z == CITY else outcome.upstate_price for z in ZONES}
        for position, unit in enumerate(self.fleet):
            if unit.ptid:
                located[unit.ptid] = located[unit.zone] - offers.bus_congestion[:, position]
        for location, price in located.items():
            congestion = (outcome.upstate_price - price).round(2) + 0.0
            posted = {"lbmp": price.round(2), "congestion": congestion}
            self.hourly("lbmps", location=location, market=self.market, **posted)
        shadow_prices = (outcome.city_price - outcome.upstate_price).round(2)
        for hour, shadow_price in zip(self.hours, shadow_prices, strict=True):
            if shadow_price > 0:
                self.files.add(
                    "constraints",
                    area=AREA,
                    market=self.market,
                    start=hour.isoformat(),
                    minutes=60,
                    shadow_price=shadow_price,
                )

    def hourly(self, kind: str, /, **columns: Any) -> None:
        """One row an hour. A string is repeated in every row."""
        count = len(self.hours)
        named = {name: [cell] * count for name, cell in columns.items() if isinstance(cell, str)}
        series = {name: cells for name, cells in columns.items() if name not in named}
        hours = [hour.isoformat() for hour in self.hours]
        self.files.add_columns(kind, self.day, named | {"hour": hours} | series)

    def _by_generator(self, kind: str, chosen: Flags | None = None, /, **columns: Any) -> None:
        units = np.arange(len(self.fleet)) if chosen is None else np.flatnonzero(chosen)
        unit_of_row = units.repeat(len(self.hours))
        hour_of_row = np.tile(np.arange(len(self.hours)), len(units))
        key = {
            "generator_id": pa.array(unit.generator_id for unit in self.fleet).take(unit_of_row),
            "market": pa.repeat(self.market, len(unit_of_row)),
            "hour": pa.array(hour.isoformat() for hour in self.hours).take(hour_of_row),
        }
        cells = {name: values[hour_of_row, unit_of_row] for name, values in columns.items()}
        self.files.add_columns(kind, self.day, key | cells)


def _words(flags: Flags, word: str) -> Any:
    return np.where(flags, word, "")
