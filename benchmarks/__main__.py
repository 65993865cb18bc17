"""Runs every benchmark, or those named, each in a process of its own.

python -m benchmarks [NAME]...
"""

import os
import platform
import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).parent


def main() -> None:
    scripts = (path for path in FOLDER.glob("[!_]*.py") if "__main__" in path.read_text())
    known = sorted(path.stem for path in scripts)
    if unknown := set(sys.argv[1:]).difference(known):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. There are: {', '.join(known)}.")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    failed = []
    for name in sys.argv[1:] or known:
        print(f"\n{name}", flush=True)
        if subprocess.call([sys.executable, "-m", f"benchmarks.{name}"], cwd=FOLDER.parent):
            failed.append(name)
    if failed:
        sys.exit(f"Failed: {', '.join(failed)}")


main()
