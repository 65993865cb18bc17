"""Times one bidtrace command in a process of its own."""

import os
import subprocess
import sys
import time


def measure(label: str, *arguments: object) -> None:
    command = [sys.executable, "-c", "from bidtrace.cli import main; main()", *map(str, arguments)]
    started = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{label} failed")
    seconds, cpu = time.monotonic() - started, usage.ru_utime + usage.ru_stime
    print(f"{label}: {seconds:.0f} s, {cpu:.0f} CPU s, {usage.ru_maxrss / 1e6:.1f} GB", flush=True)
