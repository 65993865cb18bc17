"""Where a run's time goes: by part, and by model, on days that have their 90 days of history.

python -m benchmarks.models [--generators 700] [--days 8]
"""

import argparse
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

from benchmarks.measuring import timed
from bidtrace.engine import assessment, chunk, dbt, market_model
from bidtrace.ingest.loading import load_files
from bidtrace.simulate.market import simulate
from bidtrace.store.home import Home

HISTORY_DAYS, MODELS_SHOWN = 90, 15


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generators", type=int, default=700)
    parser.add_argument("--days", type=int, default=8)
    given = parser.parse_args()
    parts: Counter[str] = Counter()
    models: Counter[str] = Counter()

    def watch(module: Any, name: str, label: str, then: Callable[[Any], None] = id) -> None:
        work = getattr(module, name)

        def watched(*arguments: Any) -> Any:
            started = time.process_time()
            then(result := work(*arguments))
            parts[label] += time.process_time() - started
            return result

        setattr(module, name, watched)

    watch(dbt, "build", "dbt's models and tests", models.update)
    watch(market_model, "clear_markets", "the market model")
    watch(chunk, "store_by_day", "storing")
    watch(assessment, "commit_days", "committing to the evidence")
    with tempfile.TemporaryDirectory() as name:
        made = simulate(Path(name) / "inputs", given.generators, HISTORY_DAYS + given.days, seed=1)
        home = Home.open_or_create(Path(name) / "home")
        revision = load_files(home, made.files).revision
        timed("assess", assessment.Assessment(home, revision, made.days[-given.days :]).publish)
    for label, seconds in parts.most_common():
        print(f"  {label}: {seconds:.1f} CPU s")
    for label, seconds in models.most_common(MODELS_SHOWN):
        print(f"  {label}: {seconds:.1f} s, {seconds / models.total():.0%} of dbt's time")


if __name__ == "__main__":
    main()
