"""How each kind of row in `counterfactual_bids` changes an hour's market."""

from datetime import UTC, date, datetime

import pyarrow as pa
import pytest

from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.market_model import clear_markets
from bidtrace.project.inputs import input_kinds
from bidtrace.project.rulebook import parameters
from bidtrace.store.sql import connect, no_rows

DAY = date(2024, 5, 1)
WHEN = {"market_day": DAY, "hour": datetime(2024, 5, 1, 14, tzinfo=UTC)}
_NUMBERS = (
    "upper_limit_mw min_gen_mw min_gen_cost start_up_cost min_run_hours min_down_hours "
    "start_up_hours max_stops ramp_mw_per_min round_trip_efficiency must_run_mw lbmp "
    "from_mw to_mw price step value mw scheduled_mw hours_in_state last_mw unseen_mw"
)
_COLUMNS = {
    "study": "VARCHAR",
    **{"market_day": "DATE", "hour": "TIMESTAMPTZ"},
    **dict.fromkeys(["market", "generator_id", "zone", "location", "product", "run"], "VARCHAR"),
    **dict.fromkeys(["is_fixed", "is_scheduled", "started", "was_on", "needs_model"], "BOOLEAN"),
    **dict.fromkeys(_NUMBERS.split(), "DOUBLE"),
    "component": "VARCHAR",
}


@pytest.fixture(scope="module")
def catalog(example):
    return current_catalog(example.home.cache)


def cleared(catalog, load_mw, changes, market="DA", **terms_of_b):
    """A has 100 MW at $20 and C 100 at $500. B has 50 at $100, then 20 at $200 and 30 at $300."""
    curves = {"A": [(0, 100, 20)], "B": [(50, 70, 200), (70, 100, 300)], "C": [(0, 100, 500)]}
    b = {"min_gen_mw": 50, "min_gen_cost": 5000} | terms_of_b
    given = {
        "open_markets": [{}],
        "loads": [{"zone": "NYCA", "load_mw": load_mw}],
        "studies": [{"study": "conduct", "needs_model": True}],
        "model_offers": [
            {"generator_id": name, "upper_limit_mw": 100, "is_fixed": False}
            | (b if name == "B" else {})
            for name in curves
        ],
        "offer_steps": [
            {"generator_id": name, "step": n, "from_mw": low, "to_mw": high, "price": price}
            for name, curve in curves.items()
            for n, (low, high, price) in enumerate(curve)
        ],
        "counterfactual_bids": [
            dict(zip(("generator_id", "component", "value", "from_mw", "to_mw"), row, strict=False))
            for row in changes
        ],
    }
    rules = {
        p.name: {"integer": int, "decimal": float}.get(p.kind, str)(p.value) for p in parameters()
    }
    with connect() as connection:
        rules |= {"market_day": DAY, "model_mode": "integer"}
        connection.from_arrow(pa.Table.from_pylist([rules])).create("rulebook")
        for table in set(catalog.reads("clearing")) - {"rulebook"}:
            types = input_kinds()[table].stored_types if table in input_kinds() else _COLUMNS
            connection.execute(f"create table {table} as {no_rows(types)}")
            for row in given.get(table, []):
                whole = WHEN | {"market": market, "run": "study", "zone": "NYCA"} | row
                connection.execute(
                    f"insert into {table} values ({', '.join('?' * len(types))})",
                    [whole.get(name) for name in types],
                )
        clear_markets(connection, catalog, [DAY])
        prices = dict(connection.sql("select run, lbmp from model_prices").fetchall())
    return prices["as_offered"], prices.get("study")


@pytest.mark.parametrize(
    ("load_mw", "changes", "expected"),
    [
        (160, [("B", "incremental", 40, 50, 65)], (200, 40)),
        (168, [("B", "incremental", 40, 50, 65)], (200, 200)),
        (174, [("B", "incremental", 40, 50, 60), ("B", "incremental", 60, 60, 75)], (300, 60)),
        (176, [("B", "incremental", 40, 50, 60), ("B", "incremental", 60, 60, 75)], (300, 300)),
        # 5 MW from C cost $2,500; B's minimum in place of C and 45 of A costs $4,100, then $600.
        (105, [("B", "min_gen", 30)], (500, 20)),
        (105, [("B", "min_gen_mw", 2)], (500, 100)),
        (160, [("D", "withheld", 70, 0, 200)], (200, 70)),
        (160, [("D", "withheld", None, 0, 200)], (200, None)),
        (160, [("A", "deviation", -20)], (200, 300)),
        (160, [("A", "spin_10", 1)], (200, None)),
    ],
)
def test_a_change_moves_the_price_as_worked_on_paper(catalog, load_mw, changes, expected):
    assert cleared(catalog, load_mw, changes) == expected


def test_in_real_time_only_a_quick_start_unit_may_be_committed(catalog):
    quicker = [("B", "start_up_hours", 0.5)]
    assert cleared(catalog, 160, quicker, "RT", start_up_hours=2, is_scheduled=False) == (500, 200)


def test_a_self_committed_unit_runs_at_its_own_level_or_above(catalog):
    assert cleared(catalog, 175, [], must_run_mw=80)[0] == 20
    assert cleared(catalog, 190, [], must_run_mw=80)[0] == 300
    assert cleared(catalog, 190, [], must_run_mw=80, is_fixed=True)[0] == 500


@pytest.mark.parametrize(("min_gen_cost", "price"), [(-5799, 20), (-5801, 500)])
def test_a_pump_runs_only_if_it_bids_what_its_energy_costs(catalog, min_gen_cost, price):
    # Its 50 MW would be A's last 40 at $20 and 10 of C's at $500: $5,800.
    pump = {"min_gen_mw": -50, "min_gen_cost": min_gen_cost, "upper_limit_mw": 0}
    assert cleared(catalog, 60, [], **pump)[0] == price
