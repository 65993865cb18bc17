"""A quick guess at the prices: each hour's merit order, at one node and with no starts."""

import numpy as np

from bidtrace.clearing.market import Floats, Market

_HALVINGS = 15


def merit_prices(market: Market) -> Floats:
    """By hour, the price at which the units that cover their costs would meet demand."""
    units, steps = market.units, market.steps
    order = np.lexsort((steps.mw, steps.price, steps.cell))
    cell, mw, price = steps.cell[order], steps.mw[order], steps.price[order]
    hour = cell % market.hours

    def by_cell(values: Floats) -> Floats:
        totals = np.bincount(cell, values, units.min_mw.size)
        return np.asarray(totals, float).reshape(units.min_mw.shape)

    prices = np.zeros(market.hours)
    for halving in range(1, _HALVINGS + 1):
        margin = prices[hour] - price
        taken = mw * (margin > 0)
        gain = prices * units.min_mw - units.min_cost + by_cell(taken * margin)
        runs = units.is_available & (units.must_run | (gain > 0))
        supply = ((units.min_mw + by_cell(taken)) * runs).sum(axis=0)
        is_short = supply < market.demand_mw.sum(axis=0)
        prices += np.where(is_short, 1, -1) * market.shortage_price / 2**halving
    return prices
