"""A market's bids in the bidders' own terms, which a counterfactual can change."""

from dataclasses import dataclass

import numpy as np

from bidtrace.clearing.market import Flags, Floats, Integers
from bidtrace.engine.market_model.day import MarketDay, filled

PRODUCTS = ("spin_10", "non_sync_10", "spin_30", "non_sync_30", "regulation", "regulation_movement")
_TERMS = (
    *("upper_limit_mw", "min_gen_mw", "min_gen_cost", "start_up_cost", "min_run_hours"),
    *("min_down_hours", "start_up_hours", "max_stops", "ramp_mw_per_min", "round_trip_efficiency"),
    *("is_fixed", "must_run_mw", "is_scheduled", "started"),
)


@dataclass(frozen=True)
class Curves:
    """Pieces of incremental curves, each over (from_mw, to_mw]."""

    cell: Integers
    from_mw: Floats
    to_mw: Floats
    price: Floats

    def only(self, chosen: Flags) -> "Curves":
        return Curves(*(values[chosen] for values in vars(self).values()))

    def plus(self, *others: "Curves") -> "Curves":
        parts = zip(*(vars(curves).values() for curves in (self, *others)), strict=True)
        return Curves(*map(np.concatenate, parts))


@dataclass(frozen=True)
class Bids:
    """`terms` are by generator and hour, NaN where not bid: the columns of `model_offers`, and
    each ancillary product's price, `<product>_mw` and `<product>_scheduled_mw`."""

    terms: dict[str, Floats]
    curves: Curves


def read_bids(day: MarketDay) -> Bids:
    generators = day.generators
    cells = day.cells(day.offers, "generator_id", generators)
    terms = {name: day.spread(cells, day.offers.numbers(name), len(generators)) for name in _TERMS}
    for name in ("min_gen_mw", "min_gen_cost"):
        terms[name] = filled(terms[name], 0)
    ancillary = day.of_market("ancillary_offers", "generator_id, hour, product")
    for product in PRODUCTS:
        rows = ancillary.where("product", product)
        cells = day.cells(rows, "generator_id", generators)
        for suffix, column in (("", "price"), ("_mw", "mw"), ("_scheduled_mw", "scheduled_mw")):
            terms[product + suffix] = day.spread(cells, rows.numbers(column), len(generators))
    steps = day.of_market("offer_steps", "generator_id, hour, step")
    curves = Curves(
        day.cells(steps, "generator_id", generators),
        *map(steps.numbers, ("from_mw", "to_mw", "price")),
    )
    return Bids(terms, curves.only(curves.cell >= 0))
