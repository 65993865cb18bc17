import os
import subprocess
import sys
import time
from datetime import date

import psycopg2
import pytest
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.defs.instance import dagster_home
from bidtrace.engine import chunk, cluster
from bidtrace.errors import BidtraceError
from bidtrace.project.stages import stages
from bidtrace.store.home import Home
from bidtrace.store.sources import Sources
from tests.support.ports import free_port
from tests.support.servers import dask_cluster, postgres
from tests.support.small_market import (
    copy_of,
    result_files,
)

A_CHUNK = [Sources([date(2024, 3, 1)], [], {}, {})]


@pytest.fixture(scope="module")
def loaded(small_loaded, tmp_path_factory):
    return copy_of(small_loaded, tmp_path_factory.mktemp("cluster") / "home")


def busy_worker(client):
    workers = client.scheduler_info()["workers"]
    busy = (address for address, tasks in client.processing().items() if tasks)
    return next((workers[address]["name"] for address in busy), None)


def test_a_cluster_that_loses_a_worker_gives_the_rows_of_a_local_run(
    loaded, small_assessed, tmp_path
):
    days = small_assessed.ledger.read().days
    shared = copy_of(loaded, tmp_path / "shared")
    with postgres() as url, dask_cluster(tmp_path, ["first", "second"]) as (client, workers):
        settings = {"BIDTRACE_SCHEDULER": client.scheduler.address, "BIDTRACE_POSTGRES_URL": url}
        command = [sys.executable, "-c", "from bidtrace.cli import main; main()", "run"]
        with subprocess.Popen(
            [*command, "--from", min(days), "--to", max(days), "--home", shared.root],
            env=os.environ | settings,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        ) as run:
            # A worker that has opened a workspace is in the middle of a chunk.
            while not any(shared.scratch.glob(f"{chunk.WORKSPACE_PREFIX}*")):
                assert run.poll() is None, run.stderr.read()
                time.sleep(0.05)
            workers[busy_worker(client)].kill()
            progress = run.stderr.read()
        assert run.returncode == 0, progress
        assert len(client.nthreads()) == 1
        with psycopg2.connect(url) as database, database.cursor() as cursor:
            cursor.execute("select pipeline_name, status from runs")
            assert cursor.fetchall() == [("assess", "SUCCESS")]
            cursor.execute("""select count(*) from event_logs where asset_key = '["penalties"]'""")
            assert cursor.fetchone()[0] > 0
    assert any("clearing" in line and "worker" in line for line in progress.splitlines())
    assert shared.ledger.latest_number() == 2
    assert result_files(shared.ledger.read()) == result_files(small_assessed.ledger.read())


def test_an_unreachable_scheduler_is_a_clear_error(loaded):
    address = f"tcp://127.0.0.1:{free_port()}"
    arguments = ["run", "--home", str(loaded.root)]
    failed = CliRunner().invoke(main, arguments, env={"BIDTRACE_SCHEDULER": address})
    assert failed.exit_code == 1
    assert f"{address} cannot be reached" in failed.stderr
    assert loaded.ledger.latest_number() == 1


def test_a_worker_that_cannot_do_the_work_says_why(loaded, tmp_path, monkeypatch):
    page, stage = loaded.pages.put_json({}), stages()[0]
    with dask_cluster(tmp_path, ["only"]) as (client, workers):
        monkeypatch.setenv("BIDTRACE_SCHEDULER", client.scheduler.address)
        with pytest.raises(BidtraceError, match="cannot see"):
            list(cluster.compute(Home(tmp_path / "unmounted"), page, stage, A_CHUNK))
        monkeypatch.setattr(cluster, "rules_version", lambda: "newer")
        with pytest.raises(BidtraceError, match="other rules"):
            list(cluster.compute(loaded, page, stage, A_CHUNK))
        workers["only"].kill()
        monkeypatch.setattr(cluster, "_WORKER_WAIT_SECONDS", 1)
        with pytest.raises(BidtraceError, match="no worker"):
            list(cluster.compute(loaded, page, stage, A_CHUNK))


@pytest.mark.parametrize(
    ("url", "cause"),
    [("postgresql://u:secret@127.0.0.1:{}/db", "cannot be reached"), ("u:secret", "the form")],
)
def test_a_database_that_cannot_be_used_is_a_clear_error(loaded, monkeypatch, url, cause):
    monkeypatch.setenv("BIDTRACE_POSTGRES_URL", url.format(free_port()))
    with pytest.raises(BidtraceError, match=cause) as fault:
        dagster_home(loaded)
    assert "secret" not in str(fault.value)
