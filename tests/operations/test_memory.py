"""The limit on a stage's database."""

import pytest

from bidtrace.engine import chunk, dbt
from bidtrace.ingest.loading import load_files
from bidtrace.store.sql import connect
from tests.support.commands import bidtrace, written
from tests.support.small_market import assess


@pytest.fixture
def stale(home, tmp_path):
    correction = "fuel,date,price\nupstate_gas,2024-03-15,4.50\n"
    load_files(home, [written(tmp_path, "fuel_prices.csv", correction)])
    return home


def test_the_models_are_built_under_the_limit_that_was_set(stale, monkeypatch):
    limits, build = set(), dbt.build

    def noting_the_limit(cache, workspace, selection):
        with connect(dbt.database_of(workspace)) as connection:
            limits.update(*connection.sql("select current_setting('memory_limit')").fetchall())
        return build(cache, workspace, selection)

    monkeypatch.setattr(dbt, "build", noting_the_limit)
    monkeypatch.setenv(chunk.MEMORY_SETTING, "1.5 GiB")
    assess(stale)
    assert limits == {"1.5 GiB"}


@pytest.mark.parametrize("given", ["plenty", "4", "-1GB", "80%"])
def test_a_limit_that_is_no_size_is_refused_before_the_run(stale, monkeypatch, given):
    before = stale.ledger.latest_number()
    monkeypatch.setenv(chunk.MEMORY_SETTING, given)
    assert f"BIDTRACE_MEMORY is '{given}'" in bidtrace(stale, "run", exit_code=2).stderr
    assert stale.ledger.latest_number() == before
