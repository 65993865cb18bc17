"""Writes CSV files: one for each small kind of input, and one a month for each hourly kind."""

import csv
import os
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.csv

from bidtrace.project.inputs import input_kinds

_BARE = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none")


class InputFiles:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.paths: list[Path] = []
        self._rows: dict[str, list[dict[str, Any]]] = {}

    def add(self, kind: str, /, **row: Any) -> None:
        self._rows.setdefault(kind, []).append(row)

    def add_columns(self, kind: str, day: date, columns: Mapping[str, Any]) -> None:
        """Appends arrays of equal length. NaN is written as a blank."""
        path = self._monthly(kind, day)
        if path not in self.paths:
            self.paths.append(path)
            path.write_bytes(",".join(columns).encode() + b"\n")
        rows = pa.table(
            {name: pa.array(cells, from_pandas=True) for name, cells in columns.items()}
        )
        with path.open("ab") as stream:
            pyarrow.csv.write_csv(rows, stream, _BARE)

    def append(self, kind: str, day: date, rows: list[dict[str, Any]]) -> None:
        """Adds rows to a month's file that `add_columns` has begun."""
        with self._monthly(kind, day).open("r+", encoding="utf-8", newline="") as stream:
            names = stream.readline().strip().split(",")
            stream.seek(0, os.SEEK_END)
            csv.DictWriter(stream, names, lineterminator="\n").writerows(rows)

    def _monthly(self, kind: str, day: date) -> Path:
        return self.folder / f"{kind}_{day:%Y-%m}.csv"

    def finish(self) -> list[Path]:
        for kind, rows in self._rows.items():
            used = {name for row in rows for name in row}
            names = [name for name in input_kinds()[kind].names if name in used]
            path = self.folder / f"{kind}.csv"
            with path.open("w", encoding="utf-8", newline="") as stream:
                writer = csv.DictWriter(stream, names, lineterminator="\n")
                writer.writeheader()
                writer.writerows(rows)
            self.paths.append(path)
        return sorted(self.paths)
