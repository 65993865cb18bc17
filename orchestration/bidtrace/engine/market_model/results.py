"""Gathers the runs' outcomes as the tables that market_model.yml declares."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from bidtrace.clearing.clear import Outcome
from bidtrace.clearing.marginal import marginal_bids
from bidtrace.clearing.market import Floats, Market
from bidtrace.clearing.solver import UnsolvedError, solver_version
from bidtrace.engine.market_model.ancillary import SOLD, is_priced
from bidtrace.engine.market_model.day import STATE, MarketDay
from bidtrace.engine.market_model.grid import Grid
from bidtrace.project.catalog import Node
from bidtrace.store.sql import Connection, identifier, no_rows


@dataclass(frozen=True)
class Solved:
    grid: Grid
    market: Market
    outcome: Outcome
    generators: list[str]
    shift_mw: Floats
    posted_prices: Floats
    changed_bids: int


class Results:
    """Of one market's day."""

    def __init__(self, day: MarketDay) -> None:
        self._day = day
        self.tables: dict[str, list[pa.Table]] = defaultdict(list)

    def add(self, run: str, solved: Solved) -> None:
        grid, outcome = solved.grid, solved.outcome
        self._add_run(
            run,
            status="solved",
            generators=len(self._day.generators),
            zones=len(grid.zones),
            hours=len(self._day.hours),
            changed_bids=solved.changed_bids,
            cost_usd=outcome.cost,
            lower_bound_usd=outcome.lower_bound,
        )

        def hourly(table: str, key: str, names: list[str], **grids: Any) -> None:
            thing, hour = np.divmod(
                np.arange(len(names) * len(self._day.hours)), len(self._day.hours)
            )
            keys = {
                key: pa.array(names, pa.string()).take(thing),
                "hour": pa.array(self._day.hours).take(hour),
            }
            self._append(table, run, keys | {n: np.ravel(v) for n, v in grids.items()})

        hourly(
            "model_prices",
            "location",
            grid.zones,
            lbmp=outcome.prices,
            posted_lbmp=solved.posted_prices,
        )
        hourly(
            "model_demand",
            "location",
            grid.zones,
            load_mw=grid.load_mw,
            net_import_mw=grid.import_mw,
            shift_mw=solved.shift_mw,
            shortage_mw=outcome.shortage_mw,
        )
        hourly(
            "model_flows",
            "interface",
            grid.interface_names,
            flow_mw=outcome.flow_mw,
            shadow_price=outcome.shadow_prices,
        )
        priced = is_priced(solved.market.reserves.required_mw)
        products, prices = np.array(list(SOLD))[priced].tolist(), outcome.reserve_prices[priced]
        hourly(
            "model_ancillary_prices",
            "product",
            products,
            price=prices,
            location=np.full(prices.shape, STATE),
        )
        self._add_marginal_bids(run, solved)

    def add_unsolved(self, run: str, fault: Exception) -> None:
        status = "missing_input"
        if isinstance(fault, UnsolvedError):
            status = "solver_limit" if fault.is_limit else "solver_failed"
        self._add_run(run, status=status, detail=str(fault))

    def _add_run(self, run: str, **facts: object) -> None:
        options = [
            f"{name}={float(value):.10g}"
            for name, value in sorted(self._day.rules.items())
            if name.startswith("model_") and not isinstance(value, str)
        ]
        facts |= {
            "mode": self._day.rules["model_mode"],
            "options": " ".join(options),
            "solver": solver_version(),
        }
        self._append("model_runs", run, {name: [fact] for name, fact in facts.items()})

    def _add_marginal_bids(self, run: str, solved: Solved) -> None:
        marginal = marginal_bids(solved.market, solved.outcome)
        unit, hour = np.divmod(marginal.cell, len(self._day.hours))
        # Withheld MW are a second unit of their generator, which is listed once.
        generator = np.unique(solved.generators, return_inverse=True)[1][unit]
        first = np.unique(generator * len(self._day.hours) + hour, return_index=True)[1]
        columns = {
            "generator_id": pa.array(solved.generators).take(unit[first]),
            "hour": pa.array(self._day.hours).take(hour[first]),
            "location": pa.array(solved.grid.zones).take(solved.market.units.zone[unit[first]]),
            "component": np.where(marginal.is_commitment[first], "min_gen", "incremental"),
            "price": marginal.price[first],
            "dispatch_mw": solved.outcome.output_mw.flat[marginal.cell[first]],
        }
        self._append("model_marginal_bids", run, columns)

    def _append(self, table: str, run: str, columns: dict[str, Any]) -> None:
        rows = pa.table({name: _column(values) for name, values in columns.items()})
        if rows.num_rows:
            for name, value in (
                ("market_day", self._day.day),
                ("market", self._day.market),
                ("run", run),
            ):
                rows = rows.append_column(name, pa.repeat(value, rows.num_rows))
            self.tables[table].append(rows)


def create_tables(connection: Connection, nodes: list[Node], results: list[Results]) -> None:
    for node in nodes:
        connection.execute(f"create table {identifier(node.name)} as {no_rows(node.types)}")
        if parts := [part for each in results for part in each.tables[node.name]]:
            connection.register("solved_rows", pa.concat_tables(parts, promote_options="default"))
            connection.execute(f"insert into {identifier(node.name)} by name from solved_rows")


def _column(values: Any) -> Any:
    """NaN becomes null. The solver's noise is dropped, so that it cannot tip a half cent."""
    if isinstance(values, np.ndarray) and values.dtype == float:
        return pa.array(values.round(6), mask=np.isnan(values))
    return values
