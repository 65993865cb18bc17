"""Fuel prices are stored by year, and still read, checked and fingerprinted by day."""

from datetime import date, timedelta

from bidtrace.engine.compiling import current_catalog
from bidtrace.ingest import loading
from bidtrace.ingest.loading import load_files, trial_load
from bidtrace.ingest.retracting import retract
from bidtrace.market_time import days_between
from bidtrace.store.sources import Sources
from bidtrace.store.sql import connect
from bidtrace.store.windows import Windows
from tests.support.commands import exported, written

DAYS = list(days_between(date(2021, 1, 1), date(2023, 12, 31)))


def prices(folder, name, days, price=3):
    rows = "".join(f"gas,{day},{price}\n" for day in days)
    return written(folder, name, "fuel,date,price\n" + rows)


def conduct_windows(home):
    catalog = current_catalog(home.cache)
    return Windows(home, home.ledger.read(), catalog), catalog.stages[0]


def test_a_correction_changes_only_the_windows_that_hold_its_day(home, tmp_path):
    def fingerprints():
        windows, stage = conduct_windows(home)
        return {day: windows.fingerprints(stage, day) for day in DAYS}

    corrected = date(2022, 12, 1)
    load_files(home, [prices(tmp_path, "a.csv", DAYS)])
    before = fingerprints()
    load_files(home, [prices(tmp_path, "b.csv", [corrected], 4)])
    after = fingerprints()

    assert list(home.ledger.read().inputs["fuel_prices"]) == ["2021", "2022", "2023"]
    windows, stage = conduct_windows(home)
    readers = [d for d in DAYS if windows.first_days(stage, d)["fuel_prices"] <= corrected <= d]
    assert 90 < len(readers) < 150
    assert [day for day in DAYS if before[day] != after[day]] == readers
    retract(home, ["b.csv"])
    assert fingerprints() == before


def test_no_reader_sees_the_rest_of_the_year(home, tmp_path):
    day = date(2022, 6, 1)
    load_files(home, [prices(tmp_path, "a.csv", DAYS)])
    for options in ([], ["--history"]):
        rows = exported(home, "fuel_prices", "--from", day, "--to", day, *options)
        assert [row["date"] for row in rows] == [str(day)]
    windows, stage = conduct_windows(home)
    with connect() as connection:
        Sources.of(windows, stage, [day]).create(connection, home)
        [seen] = connection.sql("select min(date), max(date) from fuel_prices").fetchall()
    assert seen == (windows.first_days(stage, day)["fuel_prices"], day)
    assert home.ledger.read().input_days("fuel_prices") == DAYS


def test_a_failed_check_is_kept_by_day_until_it_is_answered(home, tmp_path):
    def failed():
        return [day for day, own in home.ledger.read().checks.items() if not own[0].passed]

    load_files(
        home, [prices(tmp_path, "a.csv", DAYS[:9]), prices(tmp_path, "b.csv", DAYS[8:9], 90)]
    )
    assert failed() == ["2021-01-09"]
    load_files(home, [prices(tmp_path, "c.csv", DAYS[8:9], 4)])
    assert failed() == []


def test_a_released_homes_days_keep_their_files_beside_the_years(released, tmp_path):
    before = released.ledger.read().stored_days("fuel_prices")
    last = date.fromisoformat(max(before))
    load_files(released, [prices(tmp_path, "a.csv", [last, last + timedelta(days=1)])])

    after = released.ledger.read().stored_days("fuel_prices")
    changed = {day: after[day].partition for day in after if after[day] != before.get(day)}
    assert changed == {str(last): str(last), str(last + timedelta(days=1)): str(last.year)}
    rows = exported(released, "fuel_prices", "--from", last)
    assert [row["fuel"] for row in rows].count("gas") == 2


def test_a_long_load_says_where_it_is(home, tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "_QUIET_SECONDS", 0)
    told = []
    with trial_load(home, told.append) as load:
        load.read([prices(tmp_path, "a.csv", DAYS)])
    assert (told[0], told[-1]) == ("Reading a.csv", "Storing fuel_prices: 2023")
