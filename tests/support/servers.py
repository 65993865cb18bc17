"""Real PostgreSQL, Dask and audit UI processes on loopback."""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from tests.support.ports import free_port


@contextmanager
def postgres():
    """Yields the URL of an empty database."""
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
    )
    if found is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PostgreSQL is not installed")
    programs, port = Path(found).resolve().parent, free_port()
    # PostgreSQL will not run as root, and its own user cannot enter pytest's folders.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)

        def run(program, *arguments):
            command = [programs / program, "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "--username=bidtrace", "--auth=trust", "--no-sync", "--encoding=UTF8")
        run("pg_ctl", "start", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k {folder} -F")
        try:
            yield f"postgresql://bidtrace@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


@contextmanager
def dask_cluster(folder, workers):
    """Yields a client, and the workers' processes by name."""
    from distributed import Client

    port = free_port()
    address = f"tcp://127.0.0.1:{port}"
    with ExitStack() as stack:

        def start(*arguments):
            local = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
            command = [sys.executable, "-m", "dask", *arguments, *local]
            process = subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        start("scheduler", f"--port={port}")
        options = ("--nthreads=1", "--no-nanny", "--memory-limit=0")
        started = {name: start("worker", address, f"--name={name}", *options) for name in workers}
        client = stack.enter_context(Client(address, timeout=120, set_as_default=False))
        if workers:
            client.wait_for_workers(len(workers), timeout=120)
        yield client, started


@contextmanager
def serving(home, *options):
    """Yields the address of `bidtrace serve`."""
    command = [sys.executable, "-c", "from bidtrace.cli import main; main()", "serve", *options]
    arguments = ["--port", "0", "--home", home.root]
    with subprocess.Popen([*command, *arguments], stderr=subprocess.PIPE, text=True) as server:
        try:
            yield next(word for word in server.stderr.readline().split() if "://" in word)
        finally:
            server.terminate()
