"""What a stranger's SQL cannot do. Every file and server here is the test's own."""

import os
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import duckdb
import pytest

from bidtrace.evidence.manifest import MANIFEST, Manifest, Model, Stage
from bidtrace.evidence.sandbox import RecomputeError, recompute, seal
from bidtrace.store.sql import connect

FEW_MEGABYTES = 100


@pytest.fixture
def run(tmp_path):
    """Recomputes a bundle whose one model gives penalty 'p' the value of an expression."""
    folder = tmp_path / "bundle"
    folder.mkdir()
    manifest = Manifest(
        penalty_id="p",
        market_day="2024-03-01",
        penalty={},
        revision=1,
        revision_hash="0" * 64,
        bidtrace_version="0",
        rules_version="0" * 64,
        stages=[Stage(name="one", tables=[], models=[Model(name="penalties", path="one.sql")])],
        source_files=[],
        parts={},
    )
    (folder / MANIFEST).write_text(manifest.model_dump_json())

    def run(value, **limits):
        (folder / "one.sql").write_text(f"select 'p' as penalty_id, ({value}) as amount")
        return recompute(folder, **limits)[0]["amount"]

    return run


@pytest.fixture
def server(monkeypatch):
    """A loopback server's address, and the paths that were asked of it."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

        def do_HEAD(self):
            self.do_GET()

    with HTTPServer(("127.0.0.1", 0), Handler) as listening:
        threading.Thread(target=listening.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{listening.server_port}", asked
        listening.shutdown()


@pytest.fixture
def eager(server, tmp_path):
    """A database that fetches any extension it lacks, from the test's server."""
    with connect() as connection:
        connection.execute(
            f"set extension_directory = '{tmp_path}'; set autoinstall_known_extensions = true;"
            f"set autoinstall_extension_repository = '{server[0]}';"
            f"set custom_extension_repository = '{server[0]}'"
        )
        yield connection


def test_sql_that_needs_more_memory_than_allowed_is_stopped(run):
    hungry = "select count(distinct range) from range(10000000)"
    assert run(hungry) == "10000000"
    with pytest.raises(RecomputeError, match="Out of Memory"):
        run(hungry, megabytes=FEW_MEGABYTES)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits the process")
def test_memory_that_the_database_does_not_count_is_limited_too(run):
    assert run("strlen(repeat('x', 200000000))", megabytes=FEW_MEGABYTES) == "200000000"
    with pytest.raises(RecomputeError, match=r"(?i)memory|alloc"):
        run("strlen(repeat('x', 2400000000))", megabytes=FEW_MEGABYTES)


def test_endless_sql_is_stopped(run):
    with pytest.raises(RecomputeError, match="stopped after 1 seconds"):
        run("select max(hash(range)) from range(1000000000000000)", seconds=1)


def test_a_result_of_any_size_is_not_handed_back(run):
    with pytest.raises(RecomputeError, match="too long"):
        run("repeat('x', 10000000)")


@pytest.mark.parametrize(
    "sql",
    [
        "select content from read_text('{folder}/own.csv')",
        "select max(secret) from '{folder}/own.csv'",
        "select max(secret) from query('from read_csv(''{folder}/own.csv'')')",
        "select max(file) from glob('{folder}/*.csv')",
    ],
)
def test_no_file_is_read_or_listed(run, tmp_path, sql):
    (tmp_path / "own.csv").write_text("secret\n1\n")
    query = sql.format(folder=tmp_path)
    with connect() as unsealed:
        assert unsealed.sql(query).fetchall()[0][0]
    with pytest.raises(RecomputeError, match="Permission Error"):
        run(query)


@pytest.mark.parametrize(
    "sql",
    [
        "copy (select 1) to '{folder}/new.csv'",
        "attach '{folder}/new.duckdb'",
        "export database '{folder}/new'",
        "from enable_logging(storage = 'file', storage_path = '{folder}/new')",
        "load '{folder}/new.duckdb_extension'",
        "set enable_external_access = true",
        "set memory_limit = '100GB'",
    ],
)
def test_a_sealed_database_writes_no_file_loads_no_code_and_stays_sealed(tmp_path, sql):
    with connect() as connection:
        seal(connection)
        with pytest.raises(duckdb.Error, match=r"disabled|locked"):
            connection.execute(sql.format(folder=tmp_path)).fetchall()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "sql",
    ["install inet from '{site}'", "select html_escape('<')", "from read_csv('{site}/bids.csv')"],
)
def test_a_sealed_database_sends_none_of_the_requests_that_an_open_one_does(eager, server, sql):
    site, asked = server
    with pytest.raises(duckdb.Error):
        eager.execute(sql.format(site=site))
    assert asked
    asked.clear()
    seal(eager)
    with pytest.raises(duckdb.Error):
        eager.execute(sql.format(site=site))
    assert asked == []


def test_a_bundles_sql_reaches_no_server(run, server):
    site, asked = server
    with pytest.raises(RecomputeError, match="Permission Error"):
        run(f"select content from read_text('{site}/bids.csv')")
    assert asked == []
