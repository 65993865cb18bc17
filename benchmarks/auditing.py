"""How long a trace takes from the command line, and each page of the audit UI.

    python -m benchmarks.auditing [DEMO_HOME REAL_MONTH_HOME]

Without homes it makes them. Homes that are given are copied, and left as they are.
"""

import os
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.measuring import REAL_MONTH, measure
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect

PENALTIES = ("fuel-DA-2024-03-15-P003", "physical_withholding-DA-2024-03-13-P004")
COMMAND = [sys.executable, "-c", "from bidtrace.cli import main; main()"]
REPEATS = 3
_opener = build_opener(ProxyHandler({}))


def traces(home: Path) -> None:
    def explain(penalty_id: str, state: str) -> None:
        measure(f"{penalty_id}, {state}", "explain", penalty_id, "--json", "--home", home)

    for folder in (home / "cache" / "traces", Home(home).cache / "lineage"):
        shutil.rmtree(folder, ignore_errors=True)
    explain(PENALTIES[0], "with the rules not parsed")
    shutil.rmtree(home / "cache" / "traces")
    for state in ("not traced before", "traced before"):
        for penalty_id in PENALTIES:
            explain(penalty_id, state)


def pages_of(home: Home) -> tuple[dict[str, str], dict[str, str]]:
    """The pages that read stored rows, and those that recompute a day."""
    reader = Reader(home, home.ledger.read())
    bids = next(file for file in reader.revision.files if "bids" in file.kinds).sha256
    with connect() as connection:
        flags = connection.sql(reader.sql("conduct_flags")).filter("failed and basis = 'as_run'")
        named = flags.select("generator_id, market, strftime(hour, '%Y-%m-%dT%H:%MZ'), from_mw")
        latest = named.filter("from_mw is not null").order("3 desc, 1, 2, 4").limit(1)
        ((unit, market, hour, from_mw),) = latest.fetchall()
        units = connection.sql(reader.sql("generator_days")).filter(f"generator_id = '{unit}'")
        ((party,),) = units.select("party_id").limit(1).fetchall()
    bid = f"market={market}&hour={hour}"
    flag = f"generator_id={unit}&{bid}&basis=as_run&component=incremental&from_mw={from_mw}"
    stored = {
        "overview": "",
        "penalties": "tables/penalties",
        "mitigations": "tables/mitigated_bids",
        "failed flags": "tables/conduct_flags?failed=true",
        "flags, page 200": "tables/conduct_flags?page=200",
        "flags, searched": f"tables/conduct_flags?q={unit}",
        "flags, sorted": "tables/conduct_flags?sort=-bid",
        "a flag": f"explain/conduct_flags?{flag}",
        "generators": "generators",
        "a generator": f"generators/{unit}",
        "a line of the bid file": f"files/{bids}?line=400000",
        "a Market Party": f"parties/{party}",
        "a search": "search?q=23.3.1",
        "rulebook": "rulebook",
        "the stages": "lineage",
        "lineage": "lineage/reference_levels",
        "revisions": "revisions",
        "the last diff": f"diff/{reader.revision.number - 1}/{reader.revision.number}",
    }
    recomputed = {
        "a flag's trace": f"explain/conduct_flags?{flag}&show=working",
        "its level's, next": f"explain/conduct_flags?{flag}&column=reference&show=working",
        "its observations": f"observations/{unit}?{bid}",
    }
    return stored, recomputed


def milliseconds(address: str) -> float:
    started = time.monotonic()
    _opener.open(address).read()
    return 1000 * (time.monotonic() - started)


@contextmanager
def serving(home: Path) -> Iterator[str]:
    started, command = time.monotonic(), [*COMMAND, "serve", "--port", "0", "--home", home]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            site = next(word for word in server.stderr.readline().split() if "://" in word)
            milliseconds(f"{site}style.css")
            print(f"serve is ready in {time.monotonic() - started:.1f} s")
            yield site
        finally:
            server.terminate()


@contextmanager
def running(home: Path) -> Iterator[None]:
    """A run that restates every day. It is stopped once the pages are timed."""
    command = [*COMMAND, "run", "--home", home]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, process_group=0) as run:
        try:
            next(line for line in run.stderr if "conduct" in line)
            yield
            if run.poll() is not None:
                sys.exit("The run ended before the pages were timed")
        finally:
            if run.poll() is None:
                os.killpg(run.pid, signal.SIGKILL)


def time_pages(label: str, site: str, pages: dict[str, str]) -> None:
    print(f"{label:<26}first  later, ms")
    for name, page in pages.items():
        first, *later = (milliseconds(site + page) for _ in range(1 + REPEATS))
        print(f"  {name:<23}{first:>6.0f}{statistics.median(later):>7.0f}", flush=True)


def pages(home: Path) -> None:
    stored, recomputed = pages_of(Home(home))
    for folder in (home / "cache" / "traces", Home(home).cache / "lineage"):
        shutil.rmtree(folder, ignore_errors=True)
    with serving(home) as site:
        time_pages("Idle", site, stored | recomputed)
    override = home.parent / "parameters.csv"
    override.write_text("name,valid_from,value\nenergy_increase_usd,,99\n")
    measure("an override, for the next run", "load", override, "--home", home)
    with serving(home) as site, running(home):
        time_pages("During a run", site, stored)


def main() -> None:
    os.environ.pop("BIDTRACE_CACHE", None)
    with tempfile.TemporaryDirectory() as name:
        demo, month = Path(name, "demo"), Path(name, "month")
        if sys.argv[1:]:
            for given, copy in zip(sys.argv[1:], (demo, month), strict=True):
                shutil.copytree(given, copy)
        else:
            measure("demo, with its tracing ahead", "demo", "--home", demo)
            shutil.copytree(demo / "cache", month / "cache")
            measure("load the real month", "load", REAL_MONTH, "--home", month)
            measure("run it", "run", "--home", month)
        with serving(demo) as site:
            time_pages("Case files", site, {name[:22]: f"penalties/{name}" for name in PENALTIES})
        traces(demo)
        pages(month)


if __name__ == "__main__":
    main()
