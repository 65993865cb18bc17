"""How much each unit makes: its bid curve, ramps and stored energy."""

import numpy as np

from bidtrace.clearing.commitment import Commitment, hour_before
from bidtrace.clearing.market import Floats, Integers, Market
from bidtrace.clearing.program import Matrix, Program, matrix, scaled


class Dispatch:
    """A unit that is surely on has a bounded variable for each step, and needs no row.

    One that may be off takes a mix of the points of its curve, with weights that sum to no more
    than its commitment. That is as tight as a row for each step, with one row for all of them.
    """

    def __init__(self, program: Program, market: Market, commitment: Commitment) -> None:
        self._program, self._market, self._commitment = program, market, commitment
        units, steps = market.units, market.steps
        self._cells = units.min_mw.size
        usable = np.flatnonzero(commitment.may_run.ravel()[steps.cell] & (steps.mw > 0))
        order = usable[np.lexsort((steps.mw[usable], steps.price[usable], steps.cell[usable]))]
        cell, mw, price = steps.cell[order], steps.mw[order], steps.price[order]
        rank = np.arange(len(cell)) - np.searchsorted(cell, cell)
        is_point = commitment.is_free.ravel()[cell]
        self._size = np.where(is_point, _running_total(mw, rank), mw)
        cost = np.where(is_point, _running_total(mw * price, rank) / self._size, price)
        self._cost, self._is_point = cost, is_point
        self._energy = program.variables(cell, cost, 0, self._size, rank)

        self._range = units.max_mw - units.min_mw
        self._carried = np.zeros_like(self._range)
        last_mw = np.where(units.was_on == 0, 0, units.last_mw)
        self._carried[:, 0] = (last_mw - units.min_mw[:, 0]).clip(0, self._range[:, 0])
        self._before = np.column_stack([self._carried[:, 0], self._range[:, :-1]])
        self._falls_slowly = units.ramp_down_mw < self._before
        # A bid can force a unit down faster than it ramps, and the market must still clear.
        self._forced_fall = program.variables(
            np.flatnonzero(self._falls_slowly), 2 * market.hours * market.shortage_price, 0, np.inf
        )
        self._stores = (
            ~np.isnan(units.round_trip_efficiency)
            & (units.min_mw < 0).any(axis=1)
            & (units.min_mw <= 0).all(axis=1)
        )
        storing = np.flatnonzero(np.repeat(self._stores, market.hours))
        self._charge = program.variables(storing, 0, 0, np.inf)

    def constrain(self, spinning: Matrix) -> None:
        """`spinning` is each cell's reserve that must fit above its output."""
        program, commitment = self._program, self._commitment
        self.above_minimum = program.by_key(self._energy, self._cells)
        self.output = self.above_minimum + scaled(commitment.on, self._market.units.min_mw)
        weights = program.by_key(self._energy, self._cells, 1 / self._size)
        has_steps = np.diff(weights.indptr) > 0
        self._mixes = program.constrain(
            weights - commitment.on, upper=0, where=commitment.is_free.ravel() & has_steps
        )
        self._constrain_headroom(spinning)
        self._constrain_ramps(spinning)
        self._constrain_storage()

    def best_points(self, prices: Floats) -> tuple[Integers, Integers]:
        """At these prices by hour: each cell's point that gains most, as its column and row."""
        cell = self._energy.keys
        gain = (prices[cell % self._market.hours] - self._cost) * self._size
        gaining = np.flatnonzero(self._is_point & (gain > 0))
        gaining = gaining[np.lexsort((-gain[gaining], cell[gaining]))]
        cells, first = np.unique(cell[gaining], return_index=True)
        rows = self._mixes.positions[np.searchsorted(self._mixes.keys, cells)]
        return self._energy.positions[gaining[first]], rows

    def _constrain_headroom(self, spinning: Matrix) -> None:
        program, commitment, units = self._program, self._commitment, self._market.units
        excess = self.above_minimum + spinning - scaled(commitment.on, self._range)
        lost_at_start = (units.max_mw - units.start_limit_mw).clip(0, self._range)
        lost_at_stop = (units.max_mw - units.stop_limit_mw).clip(0, self._range)
        lost_at_stop[:, -1] = 0
        hour_after = hour_before(*self._range.shape).T.tocsr()
        stopping = scaled(hour_after @ commitment.stops, lost_at_stop)
        # A unit that cannot start and stop in one hour has both losses in one, tighter, row.
        runs_on = units.min_run_hours > 1
        runs_on[:, :-1] &= commitment.may_run[:, 1:]
        is_needed = (lost_at_start > 0) | (runs_on & (lost_at_stop > 0))
        program.constrain(
            excess + scaled(commitment.starts, lost_at_start) + scaled(stopping, runs_on),
            upper=0,
            where=is_needed.ravel() | (np.diff(spinning.indptr) > 0),
        )
        program.constrain(excess + stopping, upper=0, where=~runs_on & (lost_at_stop > 0))
        must_wind_down = np.zeros_like(runs_on)
        must_wind_down[:, 0] = (units.last_mw > units.stop_limit_mw[:, 0]) & (units.was_on == 1)
        program.constrain(commitment.on, lower=1, where=must_wind_down & commitment.may_run)

    def _constrain_ramps(self, spinning: Matrix) -> None:
        program, units, on = self._program, self._market.units, self._commitment.on
        rise = self.above_minimum - hour_before(*self._range.shape) @ self.above_minimum
        rises_slowly = units.ramp_up_mw < self._range - self._carried
        program.constrain(
            rise + spinning - scaled(on, np.where(rises_slowly, units.ramp_up_mw, 0)),
            upper=self._carried,
            where=rises_slowly,
        )
        program.constrain(
            rise + program.by_key(self._forced_fall, self._cells),
            lower=self._carried - units.ramp_down_mw,
            where=self._falls_slowly,
        )

    def _constrain_storage(self) -> None:
        """Over the day, storage gives back no more than it took, less its losses."""
        program, market = self._program, self._market
        charge = program.by_key(self._charge, self._cells)
        program.constrain(charge + self.output, lower=0, where=np.diff(charge.indptr) > 0)
        cells = self._charge.keys
        by_unit = matrix(cells // market.hours, cells, 1.0, (len(self._stores), self._cells))
        lost = scaled(by_unit @ charge, 1 - market.units.round_trip_efficiency)
        program.constrain(by_unit @ self.output + lost, upper=0, where=self._stores)


def _running_total(values: Floats, rank: Integers) -> Floats:
    """Within each cell, so that no cell's rounding depends on another's bids."""
    totals = values.copy()
    for place in range(1, rank.max(initial=0) + 1):
        later = np.flatnonzero(rank == place)
        totals[later] += totals[later - 1]
    return totals
