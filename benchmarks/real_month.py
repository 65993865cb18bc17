"""December 2019 from files to penalties, against one pass of Python's csv over its bids.

Also the backcast's error with and without its fitted term, against yesterday's price.
"""

import csv
import io
import tempfile
import zipfile
from pathlib import Path

from benchmarks.measuring import REAL_BIDS, REAL_MONTH, measure, timed
from bidtrace.api import open_home


def csv_pass() -> int:
    with zipfile.ZipFile(REAL_BIDS) as archive, archive.open(archive.namelist()[0]) as stream:
        return sum(1 for _ in csv.reader(io.TextIOWrapper(stream)))


def print_errors(label: str, home: Path) -> None:
    prices = open_home(home).table("model_prices").to_pandas()
    for (market, run), rows in prices.groupby(["market", "run"]):
        if run in ("backcast", "as_offered"):
            posted = rows.posted_lbmp.astype(float)
            error = (rows.lbmp.astype(float) - posted).abs().mean()
            print(
                f"{label}, {market} {run}: mean absolute error ${error:.2f}, {len(rows)} hours; "
                f"yesterday's price ${posted.diff(24).abs().mean():.2f}"
            )


def main() -> None:
    _, baseline = timed("one pass of csv", csv_pass, repeats=3)
    with tempfile.TemporaryDirectory() as name:
        home, unfitted = Path(name) / "home", Path(name) / "parameters.csv"
        seconds = measure("load", "load", REAL_MONTH, "--home", home)
        seconds += measure("run", "run", "--home", home)
        print(f"load and run: {seconds / baseline:.0f} times one pass of csv")
        print_errors("fitted", home)
        unfitted.write_text("name,value\nmodel_fit_days,0\n")
        measure("load model_fit_days = 0", "load", unfitted, "--home", home)
        measure("run again", "run", "--home", home)
        print_errors("not fitted", home)


if __name__ == "__main__":
    main()
