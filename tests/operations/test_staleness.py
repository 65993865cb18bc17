"""A change makes stale exactly the days whose windows hold it.

Nearly two years of days are marked as assessed, with what each would read. No model is run.
"""

from datetime import date, timedelta

import pytest

from bidtrace.engine import staleness
from bidtrace.engine.compiling import current_catalog
from bidtrace.ingest.loading import load_files, trial_load
from bidtrace.ingest.retracting import retract
from bidtrace.market_time import days_between
from bidtrace.project.stages import stages
from bidtrace.store.home import Home
from bidtrace.store.revision import StageRecord
from bidtrace.store.windows import Windows
from tests.support.commands import written

DAY = date(2023, 3, 15)
LAST = date(2024, 12, 31)
HOUR = f"{DAY}T12:00"
CONSTRAINT = f"area,market,start,minutes,shadow_price\nA,DA,{HOUR},5,1"


def after(days: int) -> date:
    return DAY + timedelta(days=days)


@pytest.fixture(scope="module")
def marked(quick_engine, tmp_path_factory) -> Home:
    return mark(Home.open_or_create(tmp_path_factory.mktemp("marked")))


def mark(home: Home, last: date = LAST) -> Home:
    catalog, draft = current_catalog(home.cache), home.ledger.read().draft()
    digest, windows = home.pages.put_json(catalog.to_json()), Windows(home, draft, catalog)
    codes = staleness.code_versions(catalog)
    for day in days_between(date(2023, 3, 1), last):
        draft.days[day.isoformat()] = {
            stage.name: StageRecord(
                digest, codes[stage.name], draft.number, windows.fingerprints(stage, day), {}, {}
            )
            for stage in stages()
        }
    home.ledger.publish(draft, "run", "")
    return home


@pytest.mark.parametrize(
    ("kind", "text", "first", "last"),
    [
        (
            "impact_studies",
            f"study,market,hour,location,lbmp_as_offered,lbmp_reference\nfuel,DA,{HOUR},W,2,1",
            DAY,
            DAY,
        ),
        # An invoice decides whether a submission accepted late counts in corrected history.
        ("fuel_costs", f"generator_id,date,fuel,price\nG,{DAY},gas,3", DAY, after(90)),
        ("lse_loads", f"party_id,zone,hour,day_ahead_mw,actual_mw\nP,W,{HOUR},1,2", DAY, after(28)),
        ("schedules", f"generator_id,market,hour,scheduled_mw\nG,DA,{HOUR},1", DAY, after(90)),
        # A price carries forward five days, into the window of five more.
        ("fuel_prices", f"fuel,date,price\ngas,{DAY},3", DAY, after(95)),
        ("constraints", CONSTRAINT, DAY, after(90)),
        (
            "penalty_history",
            f"party_id,market,market_day,kind,amount\nP,DA,{DAY},fuel,9",
            DAY,
            date(2024, 8, 31),
        ),
        ("cost_data", f"generator_id,agreed_on,heat_rate\nG,{DAY},9", after(1), LAST),
        ("parameters", f"name,valid_from,value\nblock_mw,{DAY},20", DAY, LAST),
        (
            "tccs",
            f"tcc_id,party_id,source,sink,mw,valid_from,valid_to\nT,P,A,B,1,{DAY},{after(3)}",
            DAY,
            after(3),
        ),
        (
            "determinations",
            f"determination_id,action,decided_by,decided_on,reason,generator_id,hour\nd,exclude_bids,x,{LAST},r,G,{HOUR}",
            DAY,
            after(90),
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and "," not in value else "",
)
def test_the_days_that_a_row_makes_stale(marked, tmp_path, kind, text, first, last):
    with trial_load(marked) as load:
        load.read([written(tmp_path, f"{kind}.csv", text)])
        load.findings.refuse_if_faulty()
        assert sorted(staleness.stale_days(load.staged, load.draft)) == days_between(first, last)


DECIDED = "determination_id,action,decided_by,decided_on,reason,generator_id,from_day,hour\n"
BLENDED = "blend,fuel,valid_from,published_at,share\n"


@pytest.fixture
def new_home(tmp_path) -> Home:
    home = Home.open_or_create(tmp_path / "home")
    fleet = "generator_id,party_id,zone,capability_mw\nG,P,J,100\n"
    load_files(home, [written(tmp_path, "generators.csv", fleet)])
    return home


def decided(name, action, day, hour=""):
    return f"{DECIDED}{name},{action},x,{day},r,G,{day},{hour}\n"


@pytest.mark.parametrize(
    ("kind", "before", "change"),
    [
        ("determinations", decided("d", "justify_bids", DAY), decided("d", "justify_bids", LAST)),
        (
            "determinations",
            decided("d", "fail_increasing_bid_test", DAY, HOUR),
            decided("e", "revoke_increasing_bids", LAST),
        ),
        (
            "new_capacity",
            f"generator_id,commenced_on\nG,{after(-9)}\n",
            f"generator_id,commenced_on\nG,{LAST}\n",
        ),
        (
            "fuel_blends",
            f"{BLENDED}mix,gas,2020-01-01,,1\nmix,gas,2020-06-01,{LAST}T12:00,1\n",
            f"{BLENDED}mix,gas,2020-01-01,2019-01-01T12:00,1\n",
        ),
    ],
    ids=["moved away", "revoked later", "begun later", "replaced, unknown to it"],
)
def test_a_row_of_other_days_makes_stale_a_day_that_rests_on_it(
    new_home, tmp_path, kind, before, change
):
    home = new_home
    load_files(home, [written(tmp_path, f"{kind}.csv", before)])
    mark(home, last=DAY)
    load_files(home, [written(tmp_path, f"{kind}_later.csv", change)])
    assert DAY in staleness.stale_days(home, home.ledger.read())


def test_a_retraction_that_renumbers_determinations_makes_their_days_stale(new_home, tmp_path):
    home = new_home
    for name, day in (("first", LAST), ("second", DAY)):
        text = decided(name, "justify_bids", day)
        load_files(home, [written(tmp_path, f"determinations_{name}.csv", text)])
    retract(mark(home, last=DAY), ["determinations_first.csv"])
    assert DAY in staleness.stale_days(home, home.ledger.read())


def test_with_a_generator_in_the_area_a_constraint_is_read_for_twelve_months(marked, tmp_path):
    home = Home.open_or_create(tmp_path / "home")
    fleet = "generator_id,party_id,zone,capability_mw,constrained_area\nG,P,J,100,A"
    load_files(home, [written(tmp_path, "generators.csv", fleet)])
    with trial_load(mark(home)) as load:
        load.read([written(tmp_path, "constraints.csv", CONSTRAINT)])
        stale = staleness.stale_days(load.staged, load.draft)
    # March 2023 is one of the 12 whole months before March 2024.
    assert sorted(stale) == days_between(DAY, date(2024, 3, 31))


def test_another_market_model_outdates_every_day_and_makes_none_stale(marked, monkeypatch):
    revision = marked.ledger.read()
    assert staleness.outdated_days(marked, revision) == []
    monkeypatch.setattr(staleness, "market_model_meaning", lambda: "another")
    assert staleness.outdated_days(marked, revision) == revision.assessed_days()
    assert staleness.stale_days(marked, revision) == {}


def test_a_window_follows_an_override_from_its_first_day(quick_engine, tmp_path):
    home = Home.open_or_create(tmp_path / "home")
    text = f"name,valid_from,value\nhistory_days,{DAY},10\nhistory_days,{after(2)},20"
    revision = load_files(home, [written(tmp_path, "parameters.csv", text)]).revision
    windows = Windows(home, revision, current_catalog(home.cache))
    days = [after(n) for n in (-1, 0, 1, 2, -2)]
    reach = [(day - windows.first_days(stages()[0], day)["bids"]).days for day in days]
    assert reach == [90, 10, 10, 20, 90]
