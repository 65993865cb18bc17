"""Each zone's balance of supply and demand, and the flows between zones."""

import numpy as np

from bidtrace.clearing.market import DemandBids, Integers, Market
from bidtrace.clearing.program import Columns, Matrix, Program, matrix


class Network:
    def __init__(self, program: Program, market: Market) -> None:
        self._program, self._market = program, market
        links = market.interfaces
        zone_hours = np.arange(market.demand_mw.size)
        self.shortage = program.variables(zone_hours, market.shortage_price, 0, np.inf)
        self.surplus = program.variables(zone_hours, market.shortage_price, 0, np.inf)
        # Held at zero, except while a first solve finds its way. See `Solver.warm_up`.
        self.stand_in = program.variables(zone_hours, 0, 0, 0)
        self.flows = program.variables(
            np.arange(links.limit_mw.size),
            0,
            -links.reverse_limit_mw.ravel(),
            links.limit_mw.ravel(),
        )

    def constrain(self, output: Matrix) -> None:
        program, market = self._program, self._market
        links = market.interfaces
        inflow = (self._into(links.to_zone) - self._into(links.from_zone)) @ program.each(
            self.flows
        )
        unbalanced = program.each(self.shortage) - program.each(self.surplus)
        unbalanced += program.each(self.stand_in)
        self.balance = program.constrain(
            self._into(market.units.zone) @ output + inflow + unbalanced,
            lower=market.demand_mw,
            upper=market.demand_mw,
        )

    def purchases(self, bids: DemandBids) -> Columns:
        bid, zone = np.nonzero(bids.shares)
        rows = self.balance.positions[zone * self._market.hours + bids.hour[bid]]
        shape = (len(bids.hour), self._program.rows.size)
        entries = matrix(bid, rows, -bids.shares[bid, zone], shape)
        return Columns(entries, -bids.price, bids.lower_mw, bids.upper_mw)

    def _into(self, zone: Integers) -> Matrix:
        """Sums an expression by thing and hour into one by the thing's zone and hour."""
        hours = self._market.hours
        rows = (zone[:, None] * hours + np.arange(hours)).ravel()
        return matrix(rows, np.arange(len(rows)), 1.0, (self._market.demand_mw.size, len(rows)))
