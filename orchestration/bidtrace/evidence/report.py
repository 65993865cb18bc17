"""A bundle's report: one HTML file that needs nothing else, and prints."""

import csv
import re
from pathlib import Path

from bidtrace.evidence.manifest import Manifest
from bidtrace.lineage.trace import Trace
from bidtrace.project.inputs import SOURCE_COLUMNS
from bidtrace.reports.html import STYLE, environment
from bidtrace.reports.outline import Outline
from bidtrace.reports.penalty_words import summary

_BOOKKEEPING = {*SOURCE_COLUMNS, "withdrawn", "version", "load_order", "market_day"}
_PADDED_NUMBER = re.compile(r"-?\d+\.\d{6}")


def report_html(manifest: Manifest, trace: Trace, folder: Path) -> str:
    outline = Outline(trace)
    tree, findings = outline.tree(), outline.findings()
    parts = (part for position in outline.shown for part in trace.nodes[position].lines)
    cited = {(part.sha256, str(part.numbers[0])) for part in parts}
    return (
        environment()
        .get_template("report.html")
        .render(
            manifest=manifest,
            summary=summary(manifest.penalty),
            trace=trace,
            tree=tree,
            findings=findings,
            rows=_cited_rows(manifest, folder, cited),
            style=STYLE.read_text(encoding="utf-8"),
        )
    )


def _cited_rows(
    manifest: Manifest, folder: Path, cited: set[tuple[str, str]]
) -> list[tuple[str, str, int, dict[str, str]]]:
    found = {}
    for table in (t for stage in manifest.stages for t in stage.tables if t.origin == "input"):
        with (folder / table.path).open(encoding="utf-8", newline="") as stream:
            for row in csv.DictReader(stream):
                if (row["source_sha256"], row["source_line"]) in cited:
                    cells = {n: _trimmed(t) for n, t in row.items() if t and n not in _BOOKKEEPING}
                    found[row["source_file"], row["source_sha256"], int(row["source_line"])] = cells
    return [(*place, found[place]) for place in sorted(found)]


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if _PADDED_NUMBER.fullmatch(text) else text
