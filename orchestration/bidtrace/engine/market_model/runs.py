"""One market's runs for a day: the backcast, the market as offered, and each counterfactual."""

from dataclasses import replace

import numpy as np

from bidtrace.clearing.anchor import Posted, anchored, shift_mw
from bidtrace.clearing.clear import Outcome, clear
from bidtrace.clearing.market import Market
from bidtrace.clearing.solver import Options, UnsolvedError
from bidtrace.engine.market_model import ancillary
from bidtrace.engine.market_model.bids import Bids, read_bids
from bidtrace.engine.market_model.counterfactual import changed_bids, with_injections
from bidtrace.engine.market_model.day import MarketDay, MissingInputError, Rows
from bidtrace.engine.market_model.grid import Grid
from bidtrace.engine.market_model.results import Results, Solved
from bidtrace.engine.market_model.supply import Fleet

AS_OFFERED, BACKCAST = "as_offered", "backcast"
# Demand that ends exactly at the top of a step would have two prices. A hair less has one.
_HAIR_MW = 0.001


def run_market(day: MarketDay, results: Results) -> None:
    studies = day.of_market("studies", "run")
    names = Rows(studies.table.filter(studies.numbers("needs_model") == 1)).distinct("run")
    try:
        model = _Model(day)
    except (MissingInputError, UnsolvedError) as fault:
        for name in (BACKCAST, AS_OFFERED, *names):
            results.add_unsolved(day, name, fault)
        return
    for name in (BACKCAST, AS_OFFERED, *names):
        try:
            results.add(day, name, model.solve(name))
        except (MissingInputError, UnsolvedError) as fault:
            results.add_unsolved(day, name, fault)


class _Model:
    """Each solve starts from one fixed earlier one, so no run depends on which others there are."""

    def __init__(self, day: MarketDay) -> None:
        if not day.hours:
            raise MissingInputError("No loads for the hours that were bid")
        self._day = day
        self._options = Options(
            is_integer=day.rules["model_mode"] == "integer",
            integer_gap=day.rule("model_integer_gap"),
            node_limit=day.rules["model_node_limit"],
            iteration_limit=day.rules["model_iteration_limit"],
        )
        self._grid = grid = Grid(day)
        self._bids = read_bids(day)
        self._fleet = Fleet(day, grid, self._bids)
        self._required = ancillary.required_mw(day, self._bids)
        self._changes = day.of_market(
            "counterfactual_bids", "run, generator_id, hour, component, from_mw, value"
        )
        self._plain = self._market(self._bids)
        self._plain_outcome = clear(self._plain, self._options)
        self._posted_prices, less_losses = grid.posted_prices()
        posted = Posted(less_losses, grid.load_mw, day.rule("model_congestion_usd"))
        self._offered, start = anchored(self._plain, self._plain_outcome, posted, self._options)
        self._offered_outcome = self._cleared(self._offered, start)

    def solve(self, name: str) -> Solved:
        day, changes = self._day, self._changes.where("run", name)
        market, outcome, generators = self._offered, self._offered_outcome, day.generators
        shift = shift_mw(market)
        if name == BACKCAST:
            shift = self._grid.unseen_mw()
            market = self._plain
            if shift.any():
                market = replace(market, demand_mw=market.demand_mw + shift)
            outcome = self._cleared(market, self._plain_outcome)
        elif name != AS_OFFERED:
            ancillary.check_priced(changes.distinct("component"), self._required)
            changed = self._market(changed_bids(day, self._bids, changes))
            changed = replace(changed, demand_bids=market.demand_bids)
            market, added = with_injections(day, self._grid, changed, changes)
            outcome, generators = self._cleared(market, outcome), generators + added
        return Solved(
            self._grid,
            market,
            outcome,
            generators,
            shift,
            self._posted_prices,
            changes.table.num_rows,
        )

    def _cleared(self, market: Market, start: Outcome) -> Outcome:
        return self._plain_outcome if market is self._plain else clear(market, self._options, start)

    def _market(self, bids: Bids) -> Market:
        grid = self._grid
        demand = grid.load_mw - grid.import_mw - _HAIR_MW
        required = np.clip(self._required - _HAIR_MW, 0, None)
        return Market(
            *self._fleet.supply(bids),
            demand_mw=demand,
            shortage_price=self._day.rule("model_shortage_usd"),
            reserves=ancillary.reserves(self._day, bids, required),
            interfaces=grid.interfaces,
        )
