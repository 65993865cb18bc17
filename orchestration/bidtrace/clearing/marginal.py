"""The bids that set an outcome's prices."""

from dataclasses import dataclass

import numpy as np

from bidtrace.clearing.clear import Outcome
from bidtrace.clearing.market import Flags, Floats, Integers, Market

_HALF_CENT = 0.005
_SLIGHT = 1e-6


@dataclass(frozen=True)
class MarginalBids:
    """A unit is marginal through a step, or through being committed only in part."""

    cell: Integers
    price: Floats
    is_commitment: Flags


def marginal_bids(market: Market, outcome: Outcome) -> MarginalBids:
    """`price` is the step's, and NaN for a commitment."""
    steps, on = market.steps, outcome.commitment.ravel()
    local_price = outcome.prices[market.units.zone].ravel()[steps.cell]
    is_at_price = np.abs(steps.price - local_price) < _HALF_CENT
    is_at_price &= (steps.mw > 0) & (on[steps.cell] > _SLIGHT)
    step_price = np.full(on.size, np.nan)
    step_price[steps.cell[is_at_price]] = steps.price[is_at_price]
    cells = np.flatnonzero(~np.isnan(step_price) | ((on > _SLIGHT) & (on < 1 - _SLIGHT)))
    return MarginalBids(cells, step_price[cells], np.isnan(step_price[cells]))
