"""Puts a day's bids, demand and network together as a market to clear."""

import numpy as np

from bidtrace.clearing.market import Market
from bidtrace.engine.market_model import ancillary
from bidtrace.engine.market_model.bids import Bids, read_bids
from bidtrace.engine.market_model.day import MarketDay
from bidtrace.engine.market_model.grid import Grid
from bidtrace.engine.market_model.supply import Fleet

# Demand that ends exactly at the top of a step would have two prices. A hair less has one.
_HAIR_MW = 0.001


class Assembly:
    def __init__(self, day: MarketDay) -> None:
        self._day = day
        self.grid = Grid(day)
        self.bids = read_bids(day)
        self.required_mw = ancillary.required_mw(day, self.bids)
        self._fleet = Fleet(day, self.grid, self.bids)

    def market(self, bids: Bids) -> Market:
        """The day's market under its own bids, or under a counterfactual's."""
        required = np.clip(self.required_mw - _HAIR_MW, 0, None)
        return Market(
            *self._fleet.supply(bids),
            demand_mw=self.grid.load_mw - self.grid.import_mw - _HAIR_MW,
            shortage_price=self._day.rule("model_shortage_usd"),
            reserves=ancillary.reserves(self._day, bids, required),
            interfaces=self.grid.interfaces,
        )
