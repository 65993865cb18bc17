"""Shifts demand until the model stands where posted prices say that the market stood."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from bidtrace.clearing.clear import Clearing, Outcome
from bidtrace.clearing.market import DemandBids, Flags, Floats, Market

# Less than half a cent, so that only steps at the very price lie between the two probes.
_PROBE_USD = 0.002
# A shift stays free by this much. Where the supply curve is vertical, that sets the price.
_PLAY_MW = 0.02


@dataclass(frozen=True)
class Posted:
    """By zone and hour. `prices` leave out losses, and are NaN where none is posted.

    Neighbours whose prices differ by no more than `tolerance` were not congested.
    """

    prices: Floats
    load_mw: Floats
    tolerance: float


def anchored(
    clearing: Clearing, unshifted: Floats, posted: Posted, start: Outcome
) -> tuple[Market, Outcome]:
    """The market with demand bids that hold it in the middle of the step nearest each price.

    `unshifted` are the market's own prices. Hours in which they are as near are left alone.
    Begins at `start`, and also returns an outcome from which to start clearing the result.
    """
    market = clearing.market
    hourly = (_hour_bids(market, unshifted, posted, hour) for hour in range(market.hours))
    found = [bid for bids in hourly for bid in bids]
    if not found:
        return market, start
    bids = DemandBids(*map(np.array, zip(*found, strict=True)))
    probe, bought = start, []
    for offset in (-_PROBE_USD, _PROBE_USD):
        probing = replace(market, demand_bids=replace(bids, price=bids.price + offset))
        probe = clearing.clear(probing, probe, relaxed=True)
        bought.append(probe.bought_mw)
    shift = (bought[0] + bought[1]) / 2
    play = np.where(shift == 0, 0, _PLAY_MW)
    held = replace(bids, lower_mw=shift - play, upper_mw=shift + play)
    return replace(market, demand_bids=held), probe


def shift_mw(market: Market) -> Floats:
    """What anchoring added to demand, by zone and hour."""
    bids, shift = market.demand_bids, np.zeros_like(market.demand_mw)
    if len(bids.hour):
        np.add.at(shift.T, bids.hour, bids.shares * ((bids.lower_mw + bids.upper_mw) / 2)[:, None])
    return shift


_Bid = tuple[int, float, float, float, Floats]


def _hour_bids(market: Market, unshifted: Floats, posted: Posted, hour: int) -> list[_Bid]:
    units, steps = market.units, market.steps
    offered = (steps.cell % market.hours == hour) & (steps.mw > 0)
    step_zone, step_price = units.zone[steps.cell[offered] // market.hours], steps.price[offered]
    has_minimum = (
        units.is_available[:, hour] & ~units.must_run[:, hour] & (units.min_mw[:, hour] != 0)
    )
    minimum_price = units.min_cost[has_minimum, hour] / units.min_mw[has_minimum, hour]
    step_zone = np.concatenate([step_zone, units.zone[has_minimum]])
    step_price = np.concatenate([step_price, minimum_price])
    reach = np.abs(market.demand_mw[:, hour]).sum() + np.abs(units.max_mw[:, hour]).sum()
    bids: list[_Bid] = []
    is_off = False
    for zones in _uncongested_groups(market, posted, hour):
        load = posted.load_mw[:, hour].clip(0) * zones
        shares = load / load.sum() if load.any() else zones / zones.sum()
        price = float((shares[zones] * posted.prices[zones, hour]).sum())
        near = np.sort(step_price[zones[step_zone]])
        target = float(near[np.abs(near - price).argmin()]) if len(near) else price
        miss = np.abs(unshifted[zones, hour] - price).max()
        is_off |= miss > abs(target - price) + _PROBE_USD
        bids.append((hour, target, -reach, reach, shares))
        if zones.sum() > 1:
            # These relieve congestion that the model has and the market had not.
            for alone in np.eye(len(zones))[zones]:
                bids.append((hour, target - posted.tolerance, 0.0, reach, alone))
                bids.append((hour, target + posted.tolerance, -reach, 0.0, alone))
    return bids if is_off else []


def _uncongested_groups(market: Market, posted: Posted, hour: int) -> Iterator[Flags]:
    links, prices = market.interfaces, posted.prices[:, hour]
    group = np.arange(len(prices))
    for link, (source, sink) in enumerate(zip(links.from_zone, links.to_zone, strict=True)):
        rise = prices[sink] - prices[source]
        limits = links.limit_mw if rise > 0 else links.reverse_limit_mw
        if abs(rise) <= posted.tolerance or np.isinf(limits[link, hour]):
            group[group == group[sink]] = group[source]
    is_posted = ~np.isnan(prices)
    for label in np.unique(group[is_posted]):
        yield (group == label) & is_posted
