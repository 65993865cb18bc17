"""Which units are on: starts, stops, and minimum run and down times."""

import numpy as np

from bidtrace.clearing.market import Flags, Floats, Market, Service, Units
from bidtrace.clearing.program import Matrix, Program, matrix


def hour_before(units: int, hours: int) -> Matrix:
    """Moves an expression by cell one hour on. The first hour gets nothing."""
    cells = np.flatnonzero(np.arange(units * hours) % hours)
    return matrix(cells, cells - 1, 1.0, (units * hours, units * hours))


class Commitment:
    """Only a unit whose hours are linked, and that may switch, has starts and stops."""

    def __init__(self, program: Program, market: Market) -> None:
        self._program, self._market = program, market
        units, warm, hours = market.units, market.warm_starts, market.hours
        self._cells = units.min_mw.size
        is_linked = _is_linked(market)
        self.may_run, self.must_run = _forced_states(market, is_linked)
        is_linked &= ~self.must_run.all(axis=1) | (units.was_on == 0)
        is_linked &= self.may_run.any(axis=1) | (units.was_on == 1)
        self._has_few_stops = is_linked & _has_few_stops(market)
        self.is_free = self.may_run & ~self.must_run
        self.on_columns = program.variables(
            np.arange(self._cells),
            units.min_cost.ravel(),
            self.must_run.ravel(),
            self.may_run.ravel(),
        )
        self._can_switch = np.repeat(is_linked[:, None], hours, axis=1)
        self._can_switch[:, 0] &= ~np.isnan(units.was_on)
        switching = np.flatnonzero(self._can_switch)
        self._starts = program.variables(switching, units.start_cost.ravel()[switching], 0, 1)
        self._stops = program.variables(switching, 0, 0, 1)
        self._warm = program.variables(
            (warm.unit[:, None] * hours + np.arange(hours)).ravel(),
            -np.repeat(warm.saving, hours),
            0,
            1,
            rank=np.repeat(warm.within_hours, hours),
        )

    def constrain(self) -> None:
        program, units, hours = self._program, self._market.units, self._market.hours
        self.on = program.by_key(self.on_columns, self._cells)
        self.starts = program.by_key(self._starts, self._cells)
        self.stops = program.by_key(self._stops, self._cells)
        count = len(units.zone)
        carried = np.zeros((count, hours))
        carried[:, 0] = np.nan_to_num(units.was_on)
        change = self.on - hour_before(count, hours) @ self.on - self.starts + self.stops
        program.constrain(change, lower=carried, upper=carried, where=self._can_switch)
        # A row of one switch only bars a start and a stop in the same hour. Only a unit with
        # warm starts or limits on switching could gain by that, so the others need no such row.
        is_strict = np.asarray(_has_switching_limits(units).any(axis=1))
        is_strict[self._market.warm_starts.unit] = True
        for duration, is_overruled, switches, sign, limit in (
            (units.min_run_hours, ~self.may_run, self.starts, -1, 0),
            (units.min_down_hours, self.must_run, self.stops, 1, 1),
        ):
            recent = _recent(duration, self._can_switch, is_overruled)
            terms = np.diff(recent.indptr).reshape(count, hours)
            is_needed = (terms > 1) | (self._can_switch & is_strict[:, None])
            program.constrain(recent @ switches + sign * self.on, upper=limit, where=is_needed)
        chosen = np.flatnonzero(self.may_run)
        stops_by_choice = matrix(chosen // hours, chosen, 1.0, (count, self._cells)) @ self.stops
        program.constrain(stops_by_choice, upper=units.max_stops, where=self._has_few_stops)
        self._constrain_warm_starts()

    def _constrain_warm_starts(self) -> None:
        program, market = self._program, self._market
        warm, cells = market.warm_starts, self._warm.keys
        unit, hour = np.divmod(cells, market.hours)
        within = np.repeat(warm.within_hours, market.hours)
        lags = np.arange(1, market.hours)
        rows, lag = np.nonzero((lags < within[:, None]) & (lags <= hour[:, None]))
        stopped = matrix(rows, cells[rows] - lags[lag], 1.0, (len(cells), self._cells)) @ self.stops
        units = market.units
        stopped_before = (units.was_on[unit] == 0) & (units.hours_in_state[unit] + hour < within)
        program.constrain(program.each(self._warm) - stopped, upper=0, where=~stopped_before)
        savings = program.by_key(self._warm, self._cells)
        program.constrain(savings - self.starts, upper=0, where=np.diff(savings.indptr) > 0)


def _has_few_stops(market: Market) -> Flags:
    return market.units.max_stops < (market.hours + 1) // 2


def _has_switching_limits(units: Units) -> Flags:
    return np.asarray(np.minimum(units.start_limit_mw, units.stop_limit_mw) < units.max_mw)


def _is_linked(market: Market) -> Flags:
    units = market.units
    hourly = (
        (units.start_cost > 0)
        | (np.maximum(units.min_run_hours, units.min_down_hours) > 1)
        | _has_switching_limits(units)
    )
    return np.asarray((hourly & units.is_available).any(axis=1) | _has_few_stops(market))


def _forced_states(market: Market, is_linked: Flags) -> tuple[Flags, Flags]:
    """What the bids say outranks a run or down time carried in, so a solution always exists."""
    units, reserves = market.units, market.reserves
    elapsed = units.hours_in_state[:, None] + np.arange(market.hours)
    was_on = units.was_on[:, None]
    still_running = (was_on == 1) & (elapsed < units.min_run_hours[:, :1])
    still_running &= np.logical_and.accumulate(units.is_available, axis=1)
    still_down = (was_on == 0) & (elapsed < units.min_down_hours[:, :1])
    still_down &= ~np.logical_or.accumulate(units.must_run, axis=1)
    loses_nothing = (units.min_mw == 0) & (units.min_cost <= 0) & ~is_linked[:, None]
    off_line = reserves.service_of_product[reserves.product] == Service.OFF_LINE
    loses_nothing.flat[reserves.cell[off_line]] = False
    may_run = units.is_available & ~still_down
    return may_run, may_run & (units.must_run | still_running | loses_nothing)


def _recent(duration: Floats, can_switch: Flags, is_overruled: Flags) -> Matrix:
    """Row c sums the switches that still bind in cell c. An overruled hour ends the duty."""
    hours = duration.shape[1]
    binds = can_switch.copy()
    rows, columns = [], []
    for lag in range(hours):
        if lag:
            binds[:, -lag] = False
            binds[:, :-lag] &= (duration[:, :-lag] > lag) & ~is_overruled[:, lag:]
        switches = np.flatnonzero(binds)
        rows.append(switches + lag)
        columns.append(switches)
        if not len(switches):
            break
    return matrix(np.concatenate(rows), np.concatenate(columns), 1.0, (binds.size, binds.size))
