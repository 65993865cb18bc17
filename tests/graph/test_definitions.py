import os
import subprocess
import sys
from pathlib import Path

import dagster as dg
import pytest

from bidtrace.defs.graph import definitions
from bidtrace.defs.instance import instance_of
from bidtrace.project.files import DBT_PROJECT, read_yaml
from bidtrace.project.inputs import input_kinds

ROOT = Path(__file__).parents[2]
SNAPSHOT = Path(__file__).with_name("assets.txt")


@pytest.fixture(scope="module")
def graph(example):
    defs = definitions(example.home)
    dg.Definitions.validate_loadable(defs)
    return defs.resolve_asset_graph()


def test_the_graph_is_as_recorded(graph):
    lines = []
    for node in sorted(graph.asset_nodes, key=lambda node: node.key):
        by_day = " (daily)" if node.partitions_def else ""
        lines.append(f"{node.key.to_user_string()}{by_day}")
        lines += [f"  <- {parent.to_user_string()}" for parent in sorted(node.parent_keys)]
    if os.environ.get("BIDTRACE_UPDATE_SNAPSHOTS"):
        SNAPSHOT.write_text("\n".join(lines) + "\n")
    assert lines == SNAPSHOT.read_text().splitlines()


def test_results_are_dbt_assets_partitioned_by_new_york_day(graph):
    for table in ("reference_levels", "conduct_flags", "settlements", "penalties"):
        node = graph.get(dg.AssetKey(table))
        assert "dbt" in node.kinds
        assert node.partitions_def.timezone == "America/New_York"


@pytest.mark.parametrize("method", ["bid", "lbmp", "cost"])
def test_each_method_lies_between_ninety_days_of_bids_and_the_reference_levels(graph, method):
    key, history = dg.AssetKey(f"{method}_based_levels"), dg.AssetKey("history_of_90_days")
    assert key in graph.get(dg.AssetKey("reference_levels")).parent_keys
    assert graph.get_partition_mapping(key, history).start_offset == -90
    assert dg.AssetKey(["inputs", "bids"]) in graph.get(history).parent_keys


def test_every_input_has_a_blocking_check(graph):
    specs = map(graph.get_check_spec, graph.asset_check_keys)
    assert {spec.asset_key.path[-1] for spec in specs if spec.blocking} == set(input_kinds())


def test_a_run_from_the_command_line_is_recorded_by_partition(example):
    with instance_of(example.home) as instance:
        assert not instance.telemetry_enabled
        partitions = instance.get_materialized_partitions(dg.AssetKey("penalties"))
    assert partitions == {day.isoformat() for day in example.simulation.planted_days}


def test_the_workspace_file_loads_the_same_graph(example, graph):
    [location] = read_yaml(ROOT / "workspace.yaml")["load_from"]
    command = ["asset", "list", "--module-name", location["python_module"]["module_name"]]
    listed = subprocess.run(
        [sys.executable, "-m", "dagster", *command],
        env=os.environ | {"BIDTRACE_HOME": str(example.home.root)},
        capture_output=True,
        text=True,
        check=True,
    )
    # Dagster's command leaves out external assets.
    assert {*listed.stdout.split(), "history_of_90_days"} == {
        key.to_user_string() for key in graph.get_all_asset_keys()
    }


def test_usage_statistics_are_off_even_where_the_environment_turns_them_on():
    switches = {"DBT_SEND_ANONYMOUS_USAGE_STATS": "true", "GX_ANALYTICS_ENABLED": "true"}
    script = f"import bidtrace, os; print(*(os.environ[name] for name in {list(switches)}))"
    done = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | switches, capture_output=True, text=True
    )
    assert done.stdout.split() == ["false", "false"]
    assert read_yaml(ROOT / "dagster.yaml")["telemetry"] == {"enabled": False}
    flags = read_yaml(DBT_PROJECT / "dbt_project.yml")["flags"]
    assert flags["send_anonymous_usage_stats"] is False
