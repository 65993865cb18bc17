"""Small markets from CSV files through every stage. Each has a day and generators of its own."""

import csv
import random
from datetime import date, timedelta
from decimal import Decimal
from unittest.mock import patch

import pytest

from bidtrace.api import open_home
from bidtrace.engine import dbt
from bidtrace.ingest.loading import load_files
from bidtrace.store import sources
from bidtrace.store.home import Home
from tests.support.small_market import assess, build_from_compiled_sql, result_files

HOURS = (10, 11)
CASES = (
    *("two_units", "no_loads", "no_posted_price", "zonal", "limit", "start", "fit_before", "fit"),
    *("fit_other_before", "fit_other", "forgone", "not_forgone", "too_high_to_forgo", "reserve"),
    "mitigated",
)
# Far enough apart that the fit sees only a day meant for it.
DAY = {name: date(2024, 5, 1) + timedelta(days=3 * n) for n, name in enumerate(CASES)}
DAY |= {f"{name}_before": DAY[name] - timedelta(days=1) for name in ("fit", "fit_other")}


class Inputs(dict):
    def add(self, kind, **row):
        self.setdefault(kind, []).append(row)

    def hourly(self, kind, case, **row):
        for hour in HOURS:
            self.add(kind, hour=f"{DAY[case]}T{hour}:00", **row)

    def unit(self, case, name, price, level=None, scheduled=0, zone="WEST", area="", **terms):
        mitigated = terms.pop("mitigated", False)
        key = {"generator_id": f"{case}-{name}"}
        self.add(
            "generators", **key, party_id=name, zone=zone, capability_mw=100, constrained_area=area
        )
        self.level(key, "incremental", level or price)
        self.hourly(
            "bids", case, **key, market="DA", upper_limit_mw=100, mw_1=100, price_1=price, **terms
        )
        self.hourly(
            "schedules", case, **key, market="DA", scheduled_mw=scheduled, mitigated=mitigated
        )
        return key

    def level(self, key, component, value):
        agreed = {"method": "cost_based", "agreed_on": "2024-01-01"}
        self.add("agreed_levels", **key, **agreed, component=component, value=value)

    def zone(self, case, zone="WEST", load=None, lbmp=None):
        if load is not None:
            self.hourly("loads", case, zone=zone, load_mw=load)
        if lbmp is not None:
            self.hourly("lbmps", case, location=zone, market="DA", lbmp=lbmp)

    def parameter(self, case, name, value, usual):
        self.add("parameters", name=name, valid_from=DAY[case], value=value)
        self.add("parameters", name=name, valid_from=DAY[case] + timedelta(days=1), value=usual)

    def write(self, folder, order):
        folder.mkdir()
        for kind, rows in self.items():
            with (folder / f"{kind}.csv").open("w", newline="") as stream:
                writer = csv.DictWriter(stream, sorted({name for row in rows for name in row}))
                writer.writeheader()
                writer.writerows(random.Random(order).sample(rows, len(rows)))
        return folder


def markets():
    given = Inputs()
    given.add("parameters", name="model_fit_days", value=1)
    given.add("parameters", name="history_days", value=1)
    for case, load, lbmp in (
        *(("two_units", 150, 200), ("no_loads", None, 200), ("no_posted_price", 150, None)),
        *(("limit", 150, 200), ("fit_before", 90, 200), ("fit", 90, 200)),
        *(("fit_other_before", 90, 200), ("fit_other", 90, 20)),
    ):
        given.unit(case, "A", 20, scheduled=100)
        given.unit(case, "B", 200, level=30, scheduled=50)
        given.zone(case, load=load, lbmp=lbmp)
    given.parameter("limit", "model_iteration_limit", 0, 1000000)

    given.unit("mitigated", "A", 20, scheduled=100)
    given.unit("mitigated", "B", 200, level=30, scheduled=50, mitigated=True)
    given.zone("mitigated", load=150, lbmp=30)

    given.unit("zonal", "A", 20, scheduled=70, zone="NORTH")
    given.unit("zonal", "B", 200, level=30, scheduled=40, zone="LONGIL")
    given.zone("zonal", "NORTH", load=30, lbmp=20)
    given.zone("zonal", "LONGIL", load=100, lbmp=200)
    given.hourly("imports", "zonal", zone="NORTH", net_import_mw=20)
    given.add("interfaces", interface="Y", from_zone="NORTH", to_zone="LONGIL", limit_mw=999)
    given.hourly("interface_flows", "zonal", interface="Y", limit_mw=60)

    given.unit("start", "A", 60, scheduled=50)
    given.level(given.unit("start", "B", 30, start_up_cost=5000), "start_up", 1000)
    given.zone("start", load=50, lbmp=60)
    given.parameter("start", "model_mode", "integer", "relaxed")

    for case, price in (("forgone", 40), ("not_forgone", 40), ("too_high_to_forgo", 200)):
        given.unit(case, "A", 20, scheduled=100)
        given.unit(case, "B", 200, level=30, area="CITY")
        given.unit(case, "C", price, scheduled=50)
        given.zone(case, load=150, lbmp=price)
    given.parameter("not_forgone", "model_forgoes_passes", "no", "yes")

    seller = given.unit("reserve", "A", 20, scheduled=50) | {"market": "DA", "product": "spin_10"}
    given.level({"generator_id": seller["generator_id"]}, "spin_10", 2)
    given.hourly("ancillary_bids", "reserve", **seller, price=90, mw=30)
    given.hourly("ancillary_schedules", "reserve", **seller, scheduled_mw=10)
    given.zone("reserve", load=50, lbmp=20)
    return given


def assessed(folder, order, days):
    home = Home.open_or_create(folder / "home")
    load_files(home, [markets().write(folder / "inputs", order)])
    with patch.object(dbt, "build", build_from_compiled_sql):
        assess(home, days)
    return home


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("stage"), 1, DAY.values())


def rows(home, case, table, *columns, **wanted):
    """The distinct values of some columns."""
    found = open_home(home.root).table(table, DAY[case], DAY[case]).to_pylist()
    return {tuple(row[name] for name in columns) for row in found if wanted.items() <= row.items()}


def prices(home, case, **wanted):
    """Less the runs that study the same bids for a penalty."""
    found = rows(home, case, "model_prices", "run", "lbmp", **wanted)
    return {(run, lbmp) for run, lbmp in found if not run.startswith("physical")}


STUDY = "conduct:rest_of_state"


@pytest.mark.parametrize("case", ["two_units", "no_posted_price"])
def test_the_marginal_bid_at_its_reference_level_sets_the_counterfactual(home, case):
    assert prices(home, case) == {("as_offered", 200), ("backcast", 200), (STUDY, 30)}
    assert rows(home, case, "model_marginal_bids", "generator_id", "price", run=STUDY) == {
        (f"{case}-B", 30)
    }


def test_the_difference_reaches_the_impact_test(home):
    tested = rows(home, "two_units", "impact_results", "reference", "failed", location="WEST")
    assert tested == {(30, True)}


def test_an_hour_that_ran_on_a_default_bid_is_anchored_on_that_bid(home):
    tested = rows(home, "mitigated", "impact_results", "as_offered", "reference", location="WEST")
    assert tested == {(200, 30)}
    assert prices(home, "mitigated", run="as_run") == {("as_run", 30)}


@pytest.mark.parametrize(
    ("case", "status"), [("no_loads", "missing_input"), ("limit", "solver_limit")]
)
def test_a_run_that_is_not_solved_leaves_the_impact_untestable(home, case, status):
    assert rows(home, case, "model_runs", "status", run=STUDY) == {(status,)}
    assert rows(home, case, "impact_results", "outcome", test="lbmp") == {("untestable",)}


def test_zones_have_prices_of_their_own_behind_the_hours_limit(home):
    assert prices(home, "zonal", location="NORTH") == {
        ("as_offered", 20),
        ("backcast", 20),
        (STUDY, 20),
    }
    assert prices(home, "zonal", location="LONGIL") == {
        ("as_offered", 200),
        ("backcast", 200),
        (STUDY, 30),
    }
    assert rows(home, "zonal", "model_flows", "flow_mw", "shadow_price", run=STUDY) == {(60, 10)}


def test_a_start_that_is_worth_making_at_its_reference_level_lowers_the_price(home):
    # Two hours of 50 MW at $30 in place of $60 save $3,000: less than $5,000, more than $1,000.
    assert prices(home, "start") == {("as_offered", 60), ("backcast", 60), (STUDY, 30)}
    assert rows(home, "start", "model_runs", "mode", "cost_usd", run=STUDY) == {
        ("integer", Decimal("3999.94"))
    }


def test_the_backcast_learns_from_the_day_before_and_not_from_its_own_prices(home):
    # 150 MW were scheduled against a load of 90 the day before.
    for case in ("fit", "fit_other"):
        assert rows(home, case, "model_demand", "shift_mw", run="backcast") == {(60,)}
        assert prices(home, case, run="backcast") == {("backcast", 200)}
    assert prices(home, "fit_before", run="backcast") == {("backcast", 20)}
    assert prices(home, "fit_other", run="as_offered") == {("as_offered", 20)}


def test_a_reserve_bid_is_studied_through_the_reserve_price(home):
    assert rows(home, "reserve", "model_ancillary_prices", "run", "price", product="spin_10") == {
        ("as_offered", 90),
        ("backcast", 90),
        (STUDY, 2),
    }


def test_forgoing_a_pass_is_recorded_and_changes_no_result(home):
    def results(case):
        return (
            rows(home, case, "impact_results", "study", "test", "location", failed=True),
            rows(home, case, "mitigated_bids", "default_bid"),
            rows(home, case, "settlements", "party_id", "energy_payment", "guarantee_mitigated"),
        )

    assert results("forgone") == results("not_forgone")
    assert rows(home, "forgone", "impact_results", "section", test="lbmp", study="conduct") == {
        ("23.3.2.2.4",)
    }
    assert prices(home, "forgone", run="conduct:CITY") == set()
    assert prices(home, "not_forgone", run="conduct:CITY") == {("conduct:CITY", 30)}
    assert rows(home, "too_high_to_forgo", "mitigated_bids", "default_bid") == {(30,)}


def test_the_order_of_rows_the_threads_and_the_other_days_change_nothing(
    home, tmp_path, monkeypatch
):
    monkeypatch.setattr("os.cpu_count", lambda: 1)
    # As for a large market, the inputs are then views, and DuckDB has all of its threads.
    monkeypatch.setattr(sources, "SMALL_TABLE_ROWS", 0)
    other = assessed(tmp_path, 2, [DAY[case] for case in ("zonal", "fit", "too_high_to_forgo")])
    again, first = result_files(other.ledger.read()), result_files(home.ledger.read())
    modelled = {key: digest for key, digest in again.items() if key[0].startswith("model_")}
    assert modelled
    assert modelled.items() <= first.items()
