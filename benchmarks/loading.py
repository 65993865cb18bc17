"""Whether a load's time and memory grow no faster than its input.

    python -m benchmarks.loading [20191201biddata_genbids_csv.zip]

The month is loaded once as it is, and then as ten files, each moved to another year.
"""

import sys
import tempfile
import zipfile
from pathlib import Path

from benchmarks.measuring import REAL_BIDS, measure

COPIES = 10


def main() -> None:
    month = Path(sys.argv[1]) if sys.argv[1:] else REAL_BIDS
    with zipfile.ZipFile(month) as archive:
        bids = archive.read(archive.namelist()[0])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "copies").mkdir()
        for copy in range(COPIES):
            moved = bids.replace(b"DEC2019:", b"DEC%d:" % (2019 - copy))
            moved = moved.replace(b"JAN2020:", b"JAN%d:" % (2020 - copy))
            with zipfile.ZipFile(
                folder / "copies" / f"{copy}.zip", "w", zipfile.ZIP_DEFLATED
            ) as out:
                out.writestr("biddata_genbids.csv", moved)
        measure("one month", "load", month, "--home", folder / "one")
        measure(f"{COPIES} months", "load", folder / "copies", "--home", folder / "many")


if __name__ == "__main__":
    main()
