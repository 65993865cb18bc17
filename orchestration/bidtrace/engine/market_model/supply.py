"""Turns bids into the market model's units and steps."""

from datetime import timedelta

import numpy as np

from bidtrace.clearing.market import Flags, Floats, Steps, Units
from bidtrace.engine.market_model.bids import Bids
from bidtrace.engine.market_model.day import MarketDay, filled
from bidtrace.engine.market_model.grid import Grid
from bidtrace.market_time import market_day


class Fleet:
    """What no counterfactual changes: where each generator is, and how it came into the day."""

    def __init__(self, day: MarketDay, grid: Grid, bids: Bids) -> None:
        self._day = day
        count = len(day.generators)
        self.zone = np.zeros(count, int)
        if grid.is_zonal:
            offers = day.offers
            self.zone[offers.positions("generator_id", day.generators)] = offers.positions(
                "zone", grid.zones
            )
        states = day.of_market("model_states", "generator_id")
        unit = states.positions("generator_id", day.generators)
        is_known = (unit >= 0) & (market_day(day.hours[0] - timedelta(hours=1)) < day.day)
        self._state = {
            name: np.full(count, np.nan) for name in ("was_on", "hours_in_state", "last_mw")
        }
        for name, values in self._state.items():
            values[unit[is_known]] = states.numbers(name)[is_known]
        # With no day before, the first hour's schedule still shows who was off.
        was_off = (bids.terms["is_scheduled"][:, 0] == 0) | (bids.terms["started"][:, 0] == 1)
        self._state["was_on"] = filled(self._state["was_on"], np.where(was_off, 0, np.nan))
        self._state["hours_in_state"] = filled(self._state["hours_in_state"], np.inf)

    def supply(self, bids: Bids) -> tuple[Units, Steps]:
        terms, curves = bids.terms, bids.curves
        upper, self_mw = filled(terms["upper_limit_mw"], 0), terms["must_run_mw"]
        lowest = terms["min_gen_mw"].copy()
        np.minimum.at(lowest.reshape(-1), curves.cell, curves.from_mw)
        is_fixed = terms["is_fixed"] == 1
        # A pump's negative minimum generation cost is the most it will pay, so it may stay off.
        # Other withdrawal is priced by the curve alone, which a unit that was off would escape.
        withdraws = (lowest < 0) & (terms["min_gen_cost"] >= 0)
        floor = np.where(self_mw > 0, np.fmax(lowest, self_mw), lowest).clip(max=upper)
        floor = np.where(is_fixed, filled(self_mw, 0), floor)
        top = np.where(is_fixed, floor, upper)
        widths = np.minimum(curves.to_mw, top.flat[curves.cell]) - np.maximum(
            curves.from_mw, floor.flat[curves.cell]
        )
        must_run = ~np.isnan(self_mw) | withdraws
        is_held_on, is_held_off = self._held(terms)
        ramp = filled(terms["ramp_mw_per_min"], np.inf).clip(0) * 60
        is_day_ahead = self._day.market == "DA"
        units = Units.of(
            *upper.shape,
            is_available=~np.isnan(terms["upper_limit_mw"]) & (must_run | ~is_held_off),
            must_run=must_run | is_held_on,
            min_mw=floor,
            max_mw=top,
            min_cost=terms["min_gen_cost"],
            start_cost=filled(terms["start_up_cost"], 0).clip(0),
            min_run_hours=filled(terms["min_run_hours"], 1),
            min_down_hours=filled(terms["min_down_hours"], 1),
            ramp_up_mw=ramp,
            ramp_down_mw=ramp,
            zone=self.zone,
            max_stops=filled(terms["max_stops"], np.inf).min(axis=1).clip(0),
            round_trip_efficiency=np.fmax.reduce(terms["round_trip_efficiency"], axis=1)
            if is_day_ahead
            else np.nan,
            **self._state,
        )
        return units, Steps(curves.cell, widths.clip(0), curves.price)

    def _held(self, terms: dict[str, Floats]) -> tuple[Flags, Flags]:
        """Where a generator needs more notice than the market can give: on, and off."""
        day, notice = self._day, terms["start_up_hours"]
        if day.market == "DA":
            given = 24 - day.rule("day_ahead_close_hour") + np.arange(len(day.hours))
            was_off = self._state["was_on"][:, None] == 0
            return np.zeros(notice.shape, bool), was_off & (notice > given)
        is_slow = notice > day.rule("model_quick_start_hours")
        return is_slow & (terms["is_scheduled"] == 1), is_slow & (terms["is_scheduled"] == 0)
