"""The project as an assessment hands it to dbt has lost none of its tests."""

import os
from pathlib import Path

import pytest

from bidtrace.engine import dbt
from bidtrace.engine.compiling import current_catalog
from bidtrace.errors import BidtraceError
from bidtrace.store.sql import connect


@pytest.fixture
def cache():
    return Path(os.environ["BIDTRACE_CACHE"])


def test_a_repeated_row_fails_the_model_that_has_it(cache, tmp_path):
    selection = ["holiday_rules", "calendar_hours"]
    with connect(dbt.database_of(tmp_path)) as connection:
        for name in ("assessed_days", "days_in_view"):
            connection.execute(f"create table {name} as select date '2024-03-01' as market_day")
        assert set(selection) <= dbt.build(cache, tmp_path, selection).keys()

        connection.execute("insert into days_in_view values ('2024-03-01')")
        with pytest.raises(BidtraceError, match=r"(?s)calendar_hours.*grain test.*2024-03-01"):
            dbt.build(cache, tmp_path, selection)


def test_each_test_runs_in_some_stage(cache):
    from bidtrace.engine.prepared import SKIPPED_IN_RUNS, subset

    catalog, prepared = current_catalog(cache), dbt._manifest(cache, dbt._PREPARED_FILE)
    seeds = [node.name for node in catalog.nodes.values() if node.kind == "seed"]
    kept = {
        key: node
        for stage in catalog.stages
        if stage.is_dbt
        for key, node in subset(prepared, [*seeds, f"config.meta.stage:{stage.name}"]).nodes.items()
    }
    tests = [
        n for n in dbt.compiled_manifest(cache)["nodes"].values() if n["resource_type"] == "test"
    ]
    lost = [
        test["name"]
        for test in tests
        if test["unique_id"] not in kept
        and SKIPPED_IN_RUNS not in test["tags"]
        and not (
            "attached_node" in test
            and kept[test["attached_node"]].meta["tested_grain"]
            == test["test_metadata"]["kwargs"]["columns"]
        )
    ]
    assert tests
    assert lost == []
