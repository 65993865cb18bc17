"""The home and the bundle that a released version made, and what that version exported."""

import csv
import hashlib
import io
import json
import tarfile
from functools import cache
from pathlib import Path

from bidtrace.store.home import Home

# For each table: its released columns, and a digest of its rows in each revision that had it.
# The released commit wrote these. They are never made again.
EXPORTS = json.loads((Path(__file__).parents[1] / "releases" / "format-1.json").read_bytes())
PENALTY_ID = "fuel-DA-2024-03-15-P003"


def unpacked_home(release: Path, folder: Path) -> Home:
    with tarfile.open(release / "home.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return Home.open(folder / "home")


def digest_of(exported: str, columns: list[str]) -> str:
    """Of these columns alone, since a later version may export more."""
    return _digest(exported, tuple(columns))


# Most tables are the same in several revisions.
@cache
def _digest(exported: str, columns: tuple[str, ...]) -> str:
    header, *rows = csv.reader(io.StringIO(exported, newline=""))
    places = [header.index(name) for name in columns]
    cells = [[row[place] for place in places] for row in rows]
    return hashlib.sha256(json.dumps(cells).encode()).hexdigest()[:16]
