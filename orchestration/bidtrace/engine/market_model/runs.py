"""One market's runs for a day: the backcast, the market as offered, and each counterfactual."""

from dataclasses import replace

from bidtrace.clearing.anchor import Posted, anchored, shift_mw
from bidtrace.clearing.clear import Clearing, Outcome, clear
from bidtrace.clearing.market import Floats, Market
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
        self._posted_prices, less_losses = grid.posted_prices()
        plain = assembly.market(assembly.bids)
        clearing = Clearing(plain, self._options)
        plain_outcome = outcome = clearing.clear(plain)

        # Solved before anything has seen the posted prices, so they cannot even break a tie.
        unseen, backcast = grid.unseen_mw(), plain
        if unseen.any():
            backcast = replace(plain, demand_mw=plain.demand_mw + unseen)
            outcome = clearing.clear(backcast, outcome)
        self._backcast = self._solved(backcast, outcome, unseen)

        # Posted prices came from the market as it was run, on any default bids of the ISO's.
        self._as_run_bids, as_run, unshifted = assembly.bids, clearing, plain_outcome
        if defaults.table.num_rows:
            self._as_run_bids = changed_bids(day, assembly.bids, defaults)
            as_run = Clearing(assembly.market(self._as_run_bids), self._options)
            unshifted = outcome = as_run.clear(as_run.market, plain_outcome)
        posted = Posted(less_losses, grid.load_mw, day.rule("model_congestion_usd"))
        held, outcome = anchored(as_run, unshifted.prices, posted, outcome)
        offered = replace(plain, demand_bids=held.demand_bids)
        outcome = plain_outcome if held is as_run.market else clearing.clear(offered, outcome)
        self._offered = self._solved(offered, outcome, shift_mw(offered))

    def solve(self, name: str) -> Solved:
        if name in (BACKCAST, AS_OFFERED):
            return self._backcast if name == BACKCAST else self._offered
        day, offered, changes = self._day, self._offered, self._changes.where("run", name)
        ancillary.check_priced(changes.distinct("component"), self._assembly.required_mw)
        bids = self._assembly.bids if name in self._conduct_runs else self._as_run_bids
        changed = self._assembly.market(changed_bids(day, bids, changes))
        changed = replace(changed, demand_bids=offered.market.demand_bids)
        market, added = with_injections(day, self._grid, changed, changes)
        return replace(
            offered,
            market=market,
            outcome=clear(market, self._options, offered.outcome),
            generators=day.generators + added,
            changed_bids=changes.table.num_rows,
        )

    def _solved(self, market: Market, outcome: Outcome, shift: Floats) -> Solved:
        generators = self._day.generators
        return Solved(self._grid, market, outcome, generators, shift, self._posted_prices, 0)
