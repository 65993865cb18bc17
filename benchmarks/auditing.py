"""How long a trace takes from the command line, and each page of the audit UI.

    python -m benchmarks.auditing [DEMO_HOME REAL_MONTH_HOME]

Without homes it makes them. To time pages during a run, start one beside it.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.measuring import REAL_MONTH, measure

PENALTIES = ("fuel-DA-2024-03-15-P003", "physical_withholding-DA-2024-03-13-P004")
COMMAND = [sys.executable, "-c", "from bidtrace.cli import main; main()"]
PAGES = (
    "", "tables/penalties", "tables/mitigated_bids", "tables/conduct_flags?failed=true",
    "tables/conduct_flags?page=200", "generators", "rulebook", "lineage/conduct_flags", "revisions",
)  # fmt: skip
REPEATS = 5


def explain(label: str, home: Path, penalty_id: str) -> None:
    started = time.monotonic()
    arguments = ["explain", penalty_id, "--json", "--home", home]
    process = subprocess.Popen([*COMMAND, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("explain failed")
    cpu = usage.ru_utime + usage.ru_stime
    print(f"explain, {label}: {time.monotonic() - started:.1f} s, {cpu:.1f} CPU s")


def pages(home: Path) -> None:
    arguments, opener = ["serve", "--port", "0", "--home", home], build_opener(ProxyHandler({}))
    with subprocess.Popen([*COMMAND, *arguments], stderr=subprocess.PIPE, text=True) as server:
        try:
            site = next(word for word in server.stderr.readline().split() if "://" in word)
            opener.open(f"{site}style.css").read()
            for page in PAGES:
                times = []
                for _ in range(1 + REPEATS):
                    started = time.monotonic()
                    opener.open(site + page).read()
                    times.append(1000 * (time.monotonic() - started))
                later = statistics.median(times[1:])
                print(f"/{page}: first {times[0]:.0f} ms, then {later:.0f} ms", flush=True)
        finally:
            server.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        demo, month = map(Path, sys.argv[1:] or (f"{name}/demo", f"{name}/month"))
        if not sys.argv[1:]:
            measure("demo", "demo", "--home", demo)
            measure("load", "load", REAL_MONTH, "--home", month)
            measure("run", "run", "--home", month)
        shutil.rmtree(demo / "cache" / "traces", ignore_errors=True)
        for penalty_id in PENALTIES:
            explain(f"{penalty_id}, first time", demo, penalty_id)
            explain(f"{penalty_id}, again", demo, penalty_id)
        pages(month)


if __name__ == "__main__":
    main()
