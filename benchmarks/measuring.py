"""What the benchmarks share: the public data, and ways to time things."""

import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import TypeVar

from bidtrace.store.home import Home

Result = TypeVar("Result")
DATA = Path(os.environ.get("BIDTRACE_DATA") or Path(__file__).parents[2] / "shared" / "data")
REAL_MONTH = DATA / "nyiso-2019-12"
REAL_BIDS = REAL_MONTH / "20191201biddata_genbids_csv.zip"


def measure(label: str, *arguments: object) -> float:
    """Times one bidtrace command in a process of its own, and returns the seconds."""
    command = [sys.executable, "-c", "from bidtrace.cli import main; main()", *map(str, arguments)]
    started = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{label} failed")
    seconds, cpu = time.monotonic() - started, usage.ru_utime + usage.ru_stime
    print(f"{label}: {seconds:.1f} s, {cpu:.1f} CPU s, {usage.ru_maxrss / 1e6:.1f} GB", flush=True)
    return seconds


def measure_run(label: str, home: Path) -> None:
    """A run goes on after it has published, to tell Dagster and to trace its penalties ahead."""
    started = datetime.now(UTC)
    measure(label, "run", "--home", home)
    revision = Home.open(home).ledger.read()
    seconds = (datetime.fromisoformat(revision.created_at) - started).total_seconds()
    print(f"  {revision.summary}; published after {seconds:.0f} s", flush=True)


def timed(label: str, work: Callable[[], Result], repeats: int = 1) -> tuple[Result, float]:
    """Times a call in this process, at its best. The memory is the process's peak so far."""
    times = []
    for _ in range(repeats):
        started, cpu = time.monotonic(), time.process_time()
        result = work()
        times.append((time.monotonic() - started, time.process_time() - cpu))
    (seconds, cpu), peak = min(times), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print(f"{label}: {seconds:.2f} s, {cpu:.2f} CPU s, {peak:.1f} GB", flush=True)
    return result, seconds
