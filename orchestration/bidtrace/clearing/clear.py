"""Clears one market: least-cost commitment and dispatch, priced by the duals."""

from dataclasses import dataclass

import numpy as np

from bidtrace.clearing.commitment import Commitment
from bidtrace.clearing.dispatch import Dispatch
from bidtrace.clearing.market import Floats, Market, Service
from bidtrace.clearing.network import Network
from bidtrace.clearing.program import Program
from bidtrace.clearing.reserves import ReserveMarket
from bidtrace.clearing.solver import Basis, Options, solve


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


def clear(market: Market, options: Options, start: Outcome | None = None) -> Outcome:
    """`start` is the outcome of a similar market, and saves time. Raises UnsolvedError."""
    program = Program()
    commitment = Commitment(program, market)
    dispatch = Dispatch(program, market, commitment)
    reserves = ReserveMarket(program, market)
    network = Network(program, market)

    commitment.constrain()
    dispatch.constrain(reserves.held(Service.SPINNING, Service.REGULATION))
    reserves.constrain(commitment, dispatch.above_minimum)
    network.constrain(dispatch.output)

    whole = commitment.on_columns.positions[commitment.is_free.ravel()]
    optimum = solve(program, options, whole, start.basis if start else None)

    def hourly(values: Floats) -> Floats:
        return np.reshape(values, (-1, market.hours))

    values = optimum.values
    prices = hourly(optimum.duals[network.balance.positions])
    return Outcome(
        prices=prices,
        shortage_mw=hourly(values[network.shortage.positions] - values[network.surplus.positions]),
        commitment=hourly(values[commitment.on_columns.positions]),
        output_mw=hourly(dispatch.output @ values),
        reserve_prices=reserves.prices(optimum.duals),
        reserve_mw=values[reserves.awards.positions],
        flow_mw=hourly(values[network.flows.positions]),
        shadow_prices=prices[market.interfaces.to_zone] - prices[market.interfaces.from_zone],
        bought_mw=values[network.bought.positions],
        cost=optimum.cost,
        lower_bound=optimum.lower_bound,
        basis=optimum.basis,
    )
