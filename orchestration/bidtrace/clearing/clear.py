"""Clears one market: least-cost commitment and dispatch, priced by the duals."""

from dataclasses import dataclass

import numpy as np

from bidtrace.clearing.basis import Basis
from bidtrace.clearing.commitment import Commitment
from bidtrace.clearing.dispatch import Dispatch
from bidtrace.clearing.market import Floats, Market, Service
from bidtrace.clearing.merit import merit_prices
from bidtrace.clearing.network import Network
from bidtrace.clearing.program import Program
from bidtrace.clearing.reserves import ReserveMarket
from bidtrace.clearing.solver import Optimum, Options, Solver


@dataclass(frozen=True)
class Outcome:
    """Two-dimensional arrays are by zone, unit, product or interface, and then by hour.

    `shortage_mw` is negative in a surplus. `reserve_mw` and `bought_mw` follow the offers and
    the demand bids. A shadow price is positive when the forward limit binds.
    """

    prices: Floats
    shortage_mw: Floats
    commitment: Floats
    output_mw: Floats
    reserve_prices: Floats
    reserve_mw: Floats
    flow_mw: Floats
    shadow_prices: Floats
    bought_mw: Floats
    cost: float
    lower_bound: float
    basis: Basis


class Clearing:
    """One market's supply and network, built once and cleared against one demand after another."""

    def __init__(self, market: Market, options: Options) -> None:
        self.market, self._options = market, options
        self._program = program = Program()
        self._commitment = commitment = Commitment(program, market)
        self._dispatch = dispatch = Dispatch(program, market, commitment)
        self._reserves = reserves = ReserveMarket(program, market)
        self._network = network = Network(program, market)

        commitment.constrain()
        dispatch.constrain(reserves.held(Service.SPINNING, Service.REGULATION))
        reserves.constrain(commitment, dispatch.above_minimum)
        network.constrain(dispatch.output)
        self._last: tuple[Outcome, Solver] | None = None

    def clear(
        self, market: Market, start: Outcome | None = None, *, relaxed: bool = False
    ) -> Outcome:
        """`market` differs from the one built in its demand alone. Raises UnsolvedError.

        `start` is the outcome of a similar market, and saves time: most if it was the last here.
        """
        last, self._last = self._last, None
        if last and last[0] is start:
            solver, basis = last[1], None
        else:
            solver, basis = Solver(self._program, self._options), start.basis if start else None
        solver.fix_rows(self._network.balance, market.demand_mw.ravel())
        solver.append(self._network.purchases(market.demand_bids))
        whole = self._commitment.on_columns.positions[self._commitment.is_free.ravel()]
        if start is None and len(whole):
            self._warm_up(solver, market)
        is_integer = self._options.is_integer and not relaxed
        outcome = self._outcome(solver.solve(basis, whole if is_integer else whole[:0]))
        self._last = outcome, solver
        return outcome

    def _warm_up(self, solver: Solver, market: Market) -> None:
        network, prices = self._network, merit_prices(market)
        points, mixes = self._dispatch.best_points(prices)
        solver.warm_up(
            network.stand_in,
            np.tile(prices, len(market.demand_mw)),
            np.concatenate([points, network.stand_in.positions]),
            np.concatenate([mixes, network.balance.positions]),
        )

    def _outcome(self, optimum: Optimum) -> Outcome:
        def hourly(values: Floats) -> Floats:
            return np.reshape(values, (-1, self.market.hours))

        network, links = self._network, self.market.interfaces
        values, bought = np.split(optimum.values, [self._program.columns.size])
        prices = hourly(optimum.duals[network.balance.positions])
        shortage = values[network.shortage.positions] - values[network.surplus.positions]
        return Outcome(
            prices=prices,
            shortage_mw=hourly(shortage),
            commitment=hourly(values[self._commitment.on_columns.positions]),
            output_mw=hourly(self._dispatch.output @ values),
            reserve_prices=self._reserves.prices(optimum.duals),
            reserve_mw=values[self._reserves.awards.positions],
            flow_mw=hourly(values[network.flows.positions]),
            shadow_prices=prices[links.to_zone] - prices[links.from_zone],
            bought_mw=bought,
            cost=optimum.cost,
            lower_bound=optimum.lower_bound,
            basis=optimum.basis,
        )


def clear(market: Market, options: Options, start: Outcome | None = None) -> Outcome:
    return Clearing(market, options).clear(market, start)
