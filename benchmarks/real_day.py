"""A real day's relaxed commitment, against PyPSA on the same problem with the same solver.

PyPSA has no reserves, and one price for a generator, so the shared problem is the day's energy
bids: minimum generation as a committable generator, and each step as another, tied to it.
"""

import logging
import math
import sys
import tempfile
import warnings
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pypsa
import xarray as xr

from benchmarks.measuring import REAL_MONTH, timed
from benchmarks.stages import build_models
from bidtrace.clearing.clear import clear
from bidtrace.clearing.market import Market, Reserves
from bidtrace.clearing.solver import Options
from bidtrace.engine.market_model.assembly import Assembly
from bidtrace.engine.market_model.day import MarketDay
from bidtrace.ingest.loading import load_files
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader

DAY = date(2019, 12, 18)


def real_market() -> Market:
    with tempfile.TemporaryDirectory() as folder:
        home = Home.open_or_create(Path(folder) / "home")
        load_files(home, [REAL_MONTH])
        models = ("model_offers", "offer_steps", "model_states", "ancillary_offers")
        tables = build_models(home, DAY, *models)
        for empty in ("interfaces", "interface_flows"):
            tables.execute(f"create table {empty} as {Reader(home, home.ledger.read()).sql(empty)}")
        assembly = Assembly(MarketDay(tables, DAY, "DA"))
        return assembly.market(assembly.bids)


def solve_with_pypsa(market: Market) -> float:
    units, steps, hours = market.units, market.steps, market.hours
    network = pypsa.Network(snapshots=range(hours))
    network.add("Bus", "state")
    network.add("Load", "demand", bus="state", p_set=pd.Series(market.demand_mw[0]))
    for name, sign in (("shortage", 1), ("surplus", -1)):
        network.add(
            "Generator",
            name,
            bus="state",
            p_nom=1e6,
            sign=sign,
            marginal_cost=market.shortage_price,
        )

    def add(names: list[str], hourly: dict[str, np.ndarray], **fixed: object) -> None:
        series = {key: pd.DataFrame(values.T, columns=names) for key, values in hourly.items()}
        network.add("Generator", names, bus="state", p_nom=1.0, **series, **fixed)

    bases = [f"unit {n}" for n in range(len(units.zone))]
    minimum = {"p_min_pu": units.min_mw, "p_max_pu": units.min_mw, "stand_by_cost": units.min_cost}
    # Equal costs of starting and stopping would make PyPSA add ramp limits that nobody bid.
    add(bases, minimum, committable=True, start_up_cost=1e-9)
    offered = pd.DataFrame(vars(steps)).query("mw > 0")
    offered = offered.assign(unit=offered.cell // hours, hour=offered.cell % hours)
    offered["step"] = offered.groupby("cell").cumcount()
    table = offered.set_index(["unit", "step", "hour"]).unstack(fill_value=0)
    blocks = [f"unit {unit} step {step}" for unit, step in table.index]
    add(blocks, {"p_max_pu": table.mw.to_numpy(), "marginal_cost": table.price.to_numpy()})

    model = network.optimize.create_model(linearized_unit_commitment=True)
    on, output = model["Generator-status"].sel(name=bases), model["Generator-p"].sel(name=blocks)

    def by_name(values: np.ndarray, names: list[str]) -> xr.DataArray:
        return xr.DataArray(values * 1.0, {"name": names, "snapshot": network.snapshots})

    model.add_constraints(on <= by_name(units.is_available, bases))
    model.add_constraints(on >= by_name(units.must_run & units.is_available, bases))
    owner_on = on.isel(name=table.index.get_level_values("unit")).assign_coords(name=blocks)
    model.add_constraints(output - by_name(table.mw.to_numpy(), blocks) * owner_on <= 0)
    model.solve("highs", io_api="direct", output_flag=False, threads=1)
    return float(model.objective.value)


def main() -> None:
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    market = real_market()
    print(f"{DAY}, day-ahead: {len(market.units.zone)} generators, {market.hours} hours")
    timed("bidtrace, with reserves and regulation", lambda: clear(market, Options()), repeats=3)
    energy = replace(market, reserves=Reserves())
    outcome, ours = timed("bidtrace, energy", lambda: clear(energy, Options()), repeats=3)
    cost, theirs = timed("PyPSA, energy", lambda: solve_with_pypsa(energy), repeats=3)
    print(f"costs ${outcome.cost:,.2f} and ${cost:,.2f}; {theirs / ours:.0f} times faster")
    if not math.isclose(outcome.cost, cost, rel_tol=1e-7):
        sys.exit("The two costs differ.")


if __name__ == "__main__":
    main()
