"""A bundle's report: one HTML file that needs nothing else, and prints.

It is made from the bundle alone, so that `verify` can make it again. An unsigned bundle has no
other warrant for its report: what the rules of an earlier release are shown as must not change.
"""

import csv
import hashlib
import re
from functools import cache
from importlib.metadata import version
from itertools import chain
from pathlib import Path

from bidtrace.evidence.manifest import Manifest
from bidtrace.lineage.trace import Trace
from bidtrace.project.files import PACKAGE
from bidtrace.project.inputs import SOURCE_COLUMNS
from bidtrace.reports.cases.case import Case
from bidtrace.reports.traces.html import STYLE, environment
from bidtrace.reports.traces.outline import Outline
from bidtrace.reports.traces.penalty_words import summary

_BOOKKEEPING = {*SOURCE_COLUMNS, "withdrawn", "version", "load_order", "market_day"}
_RELEASED_STYLES = {"b98d5c2838bcb01a9efdb0ab77b4c92c12c45bbb83e16b55bcf49fa4d843ca15"}
_PADDED_NUMBER = re.compile(r"-?\d+\.\d{6}")


@cache
def renderer_version() -> str:
    """The hash of the code and the libraries on which a report's text depends."""
    digest = hashlib.sha256(f"{version('duckdb')} {version('sqlglot')}".encode())
    for folder in ("evidence", "lineage", "reports"):
        for path in sorted((PACKAGE / folder).rglob("*")):
            digest.update(path.read_bytes() if path.suffix in {".py", ".html", ".css"} else b"")
    return digest.hexdigest()


def without_released_style(report: bytes) -> bytes:
    """A style sheet can hide or add text, so only today's and released ones are let pass."""
    known = {*_RELEASED_STYLES, hashlib.sha256(STYLE.read_bytes()).hexdigest()}
    return re.sub(
        rb"<style>(.*?)</style>",
        lambda style: b"<style>" if hashlib.sha256(style[1]).hexdigest() in known else style[0],
        report,
        count=1,
        flags=re.DOTALL,
    )


def summary_of(report: bytes) -> bytes:
    """All that comes before the trace."""
    return report.partition(b"</section>")[0]


def report_html(manifest: Manifest, trace: Trace, folder: Path, case: Case | None = None) -> str:
    outline = Outline(trace)
    tree, findings = outline.tree(), outline.findings()
    parts = (part for position in outline.shown for part in trace.nodes[position].lines)
    cited = {(part.sha256, str(part.numbers[0])) for part in parts}
    told = (*case.account, *chain(*case.lists.values())) if case else ()
    cited |= {(span.line[0], str(span.line[1])) for phrase in told for span in phrase if span.line}
    return (
        environment()
        .get_template("report.html")
        .render(
            manifest=manifest,
            case=case,
            summary=[] if case else summary(manifest.penalty),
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
    for table in (table for _, table in manifest.tables() if table.origin == "input"):
        with (folder / table.path).open(encoding="utf-8", newline="") as stream:
            for row in csv.DictReader(stream):
                if (row["source_sha256"], row["source_line"]) in cited:
                    cells = {n: _trimmed(t) for n, t in row.items() if t and n not in _BOOKKEEPING}
                    found[row["source_file"], row["source_sha256"], int(row["source_line"])] = cells
    return [(*place, found[place]) for place in sorted(found)]


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if _PADDED_NUMBER.fullmatch(text) else text
