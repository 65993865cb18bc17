"""Clears a day by stacking offers, with one limit on the flow into the city."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

SHORTAGE_PRICE = 300.0


@dataclass(frozen=True)
class Demand:
    """Hourly MW. Upstate demand is net of imports."""

    upstate: Floats
    city: Floats
    city_limit: Floats


@dataclass(frozen=True)
class Outcome:
    """`schedule` is by hour and generator."""

    schedule: Floats
    upstate_price: Floats
    city_price: Floats


def clear(price: Floats, mw: Floats, in_city: Flags, demand: Demand) -> Outcome:
    """`price` and `mw` are by hour, generator and block; block 0 is minimum generation."""
    schedule, state_price = _stack(price, mw, demand.upstate + demand.city)
    upstate_price, city_price = state_price.copy(), state_price.copy()
    must_generate = demand.city - demand.city_limit
    bound = schedule[:, in_city].sum(axis=1) < must_generate
    for side, side_price, needed in (
        (in_city, city_price, must_generate),
        (~in_city, upstate_price, demand.upstate + demand.city_limit),
    ):
        cells = np.ix_(bound, side)
        schedule[cells], side_price[bound] = _stack(price[cells], mw[cells], needed[bound])
    # A generator that is needed at all runs at its minimum or more.
    schedule = np.where(schedule > 0, np.maximum(schedule, mw[:, :, 0]), 0)
    return Outcome(schedule.round(1), upstate_price, city_price)


def _stack(price: Floats, mw: Floats, needed: Floats) -> tuple[Floats, Floats]:
    flat = (price.shape[0], price.shape[1] * price.shape[2])
    order = np.argsort(price.reshape(flat), axis=1, kind="stable")
    prices = np.take_along_axis(price.reshape(flat), order, axis=1)
    widths = np.take_along_axis(mw.reshape(flat), order, axis=1)
    taken = np.clip(needed[:, None] - (widths.cumsum(axis=1) - widths), 0, widths)
    marginal = np.where(taken > 0, prices, 0).max(axis=1, initial=0)
    accepted = np.empty(flat)
    np.put_along_axis(accepted, order, taken, axis=1)
    is_short = widths.sum(axis=1) < needed
    return accepted.reshape(mw.shape).sum(axis=2), np.where(is_short, SHORTAGE_PRICE, marginal)
