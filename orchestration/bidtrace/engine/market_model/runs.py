"""One market's runs for a day: the backcast, the market as offered, and each counterfactual."""

from dataclasses import replace

from bidtrace.clearing.anchor import Posted, anchored, shift_mw
from bidtrace.clearing.clear import Outcome, clear
from bidtrace.clearing.market import Market
from bidtrace.clearing.solver import Options, UnsolvedError
from bidtrace.engine.market_model import ancillary
from bidtrace.engine.market_model.assembly import Assembly
from bidtrace.engine.market_model.counterfactual import changed_bids, with_injections
from bidtrace.engine.market_model.day import MarketDay, MissingInputError, Rows
from bidtrace.engine.market_model.results import Results, Solved

AS_OFFERED, AS_RUN, BACKCAST = "as_offered", "as_run", "backcast"
_PIECE_ORDER = "generator_id, hour, component, from_mw, value"


def run_market(day: MarketDay) -> Results:
    results = Results(day)
    studies = day.of_market("studies", "run")
    names = Rows(studies.table.filter(studies.numbers("needs_model") == 1)).distinct("run")
    defaults = day.of_market("model_default_bids", _PIECE_ORDER)
    if defaults.table.num_rows:
        names.insert(0, AS_RUN)
    try:
        model = _Model(day, defaults, studies.where("study", "conduct").distinct("run"))
    except (MissingInputError, UnsolvedError) as fault:
        for name in (BACKCAST, AS_OFFERED, *names):
            results.add_unsolved(name, fault)
        return results
    for name in (BACKCAST, AS_OFFERED, *names):
        try:
            results.add(name, model.solve(name))
        except (MissingInputError, UnsolvedError) as fault:
            results.add_unsolved(name, fault)
    return results


class _Model:
    """Each solve starts from one fixed earlier one, so no run depends on which others there are."""

    def __init__(self, day: MarketDay, defaults: Rows, conduct_runs: list[str]) -> None:
        if not day.hours:
            raise MissingInputError("No loads for the hours that were bid")
        self._day = day
        self._conduct_runs = conduct_runs
        self._options = Options(
            is_integer=day.rules["model_mode"] == "integer",
            integer_gap=day.rule("model_integer_gap"),
            node_limit=day.rules["model_node_limit"],
            iteration_limit=day.rules["model_iteration_limit"],
        )
        self._assembly = assembly = Assembly(day)
        self._grid = grid = assembly.grid
        self._changes = day.of_market("counterfactual_bids", f"run, {_PIECE_ORDER}")
        self._plain = assembly.market(assembly.bids)
        self._plain_outcome = clear(self._plain, self._options)
        self._posted_prices, less_losses = grid.posted_prices()
        posted = Posted(less_losses, grid.load_mw, day.rule("model_congestion_usd"))
        # Posted prices came from the market as it was run, on any default bids of the ISO's.
        self._as_run_bids, as_run = assembly.bids, self._plain
        if defaults.table.num_rows:
            self._as_run_bids = changed_bids(day, assembly.bids, defaults)
            as_run = assembly.market(self._as_run_bids)
        outcome = self._cleared(as_run, self._plain_outcome)
        held, start = anchored(as_run, outcome, posted, self._options)
        self._offered = self._plain
        if held is not as_run:
            self._offered = replace(self._plain, demand_bids=held.demand_bids)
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
            ancillary.check_priced(changes.distinct("component"), self._assembly.required_mw)
            bids = self._assembly.bids if name in self._conduct_runs else self._as_run_bids
            changed = self._assembly.market(changed_bids(day, bids, changes))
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
