"""Parses a file as a load would, without a home or the suites."""

import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from bidtrace.ingest.faults import Findings
from bidtrace.ingest.opening.unpacking import Unpacker
from bidtrace.ingest.options import ReadOptions
from bidtrace.ingest.parsing import parse_source


@dataclass(frozen=True)
class Parsed:
    rows: dict[str, list[dict]]
    faults: str
    warnings: str

    def values(self, kind: str, *columns: str) -> list[tuple]:
        assert not self.faults, self.faults
        return [tuple(row[column] for column in columns) for row in self.rows[kind]]


def parse_path(path: Path, **options) -> Parsed:
    findings, rows = Findings(), defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        for package in Unpacker(Path(folder), findings).packages([path], Path(folder)):
            for source in package.members:
                for sheet in parse_source(source, ReadOptions(**options), findings):
                    for kind, table in sheet.items():
                        rows[kind] += table.sort_by("source_line").to_pylist()
    told = ("\n".join(map(str, found)) for found in (findings.faults, findings.warnings))
    return Parsed(rows, *told)


def parse(name: str, content: str | bytes, **options) -> Parsed:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return parse_path(path, **options)
