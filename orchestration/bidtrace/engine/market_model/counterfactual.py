"""Applies one run's rows of `counterfactual_bids`."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from bidtrace.clearing.market import Floats, Integers, Market, Steps, Units
from bidtrace.engine.market_model.bids import PRODUCTS, Bids, Curves
from bidtrace.engine.market_model.day import MarketDay, MissingInputError, Rows
from bidtrace.engine.market_model.grid import Grid

_REPLACED = {
    "start_up": "start_up_cost",
    **{name: name for name in ("min_run_hours", "min_down_hours", "start_up_hours", "max_stops")},
    **{name: name for name in ("ramp_mw_per_min", *PRODUCTS)},
}


def changed_bids(day: MarketDay, bids: Bids, changes: Rows) -> Bids:
    def pieces(component: str) -> Curves:
        rows = changes.where("component", component)
        cell = day.cells(rows, "generator_id", day.generators)
        return Curves(cell, *map(rows.numbers, ("from_mw", "to_mw", "value"))).only(cell >= 0)

    is_blank = np.isnan(changes.numbers("value")) & (changes.positions("hour", day.hours) >= 0)
    if is_blank.any():
        blank = changes.table.filter(is_blank).to_pylist()[0]
        raise MissingInputError(f"No reference level for {blank['generator_id']}")
    terms = {name: values.copy() for name, values in bids.terms.items()}
    for component in _REPLACED.keys() & changes.distinct("component"):
        new = pieces(component)
        terms[_REPLACED[component]].flat[new.cell] = new.price
    new = pieces("min_gen")
    terms["min_gen_cost"].flat[new.cell] = new.price * terms["min_gen_mw"].flat[new.cell]
    curves = _overlaid(bids.curves, pieces("incremental"))
    return Bids(terms, curves.plus(_lower_minimum(terms, pieces("min_gen_mw"))))


def with_injections(
    day: MarketDay, grid: Grid, market: Market, changes: Rows
) -> tuple[Market, list[str]]:
    """Adds deviations to supply, and withheld MW as new units. Returns those units' generators."""
    rows = changes.where("component", "withheld", "deviation")
    names = rows.distinct("generator_id")
    if not names:
        return market, []
    zone, hours = _zones(day, grid, names), len(day.hours)
    demand = market.demand_mw.copy()
    deviations = rows.where("component", "deviation")
    cell = day.cells(deviations, "generator_id", names)
    unit, hour = np.divmod(cell[cell >= 0], hours)
    np.subtract.at(demand, (zone[unit], hour), deviations.numbers("value")[cell >= 0])

    withheld = rows.where("component", "withheld")
    cell = day.cells(withheld, "generator_id", names)
    mw = (withheld.numbers("to_mw") - withheld.numbers("from_mw"))[cell >= 0]
    price, cell = withheld.numbers("value")[cell >= 0], cell[cell >= 0]
    max_mw = np.bincount(cell, mw, len(names) * hours).reshape(-1, hours)
    added = Units.of(len(names), hours, max_mw=max_mw, zone=zone)
    units = {n: np.concatenate([old, getattr(added, n)]) for n, old in vars(market.units).items()}
    new_steps = (cell + market.units.min_mw.size, mw, price)
    steps = map(np.concatenate, zip(vars(market.steps).values(), new_steps, strict=True))
    return replace(market, units=Units(**units), steps=Steps(*steps), demand_mw=demand), names


def _zones(day: MarketDay, grid: Grid, generators: list[str]) -> Integers:
    if not grid.is_zonal:
        return np.zeros(len(generators), int)
    listed = day.of_day("generator_days", "generator_id").where("generator_id", *generators)
    zone = listed.positions("zone", grid.zones)
    if len(zone) < len(generators) or (zone < 0).any():
        raise MissingInputError("A generator in the study is in a zone that no interface reaches")
    return zone


def _lower_minimum(terms: dict[str, Floats], new: Curves) -> Curves:
    """The MW that a lower minimum frees keep their price, and become a step."""
    old_mw = terms["min_gen_mw"].flat[new.cell]
    lower = Curves(new.cell, new.price, old_mw, new.price).only((new.price < old_mw) & (old_mw > 0))
    price = terms["min_gen_cost"].flat[lower.cell] / lower.to_mw
    terms["min_gen_mw"].flat[lower.cell] = lower.from_mw
    terms["min_gen_cost"].flat[lower.cell] = price * lower.from_mw
    return replace(lower, price=price)


def _overlaid(curves: Curves, new: Curves) -> Curves:
    """The new pieces, and what they leave uncovered of the old."""
    covers = defaultdict(list)
    for cell, low, high in sorted(zip(new.cell.tolist(), new.from_mw, new.to_mw, strict=True)):
        covers[cell].append((low, high))
    is_touched = np.isin(curves.cell, new.cell)
    left = []
    for cell, low, high, price in zip(*vars(curves.only(is_touched)).values(), strict=True):
        for cover_low, cover_high in [*covers[cell], (high, high)]:
            if min(cover_low, high) > low:
                left.append((cell, low, min(cover_low, high), price))
            low = max(low, cover_high)
    uncovered = [Curves(*map(np.array, zip(*left, strict=True)))] if left else []
    return curves.only(~is_touched).plus(new, *uncovered)
