"""Any table as pages of rows, each figure linked to its trace, and as a download."""

import tempfile
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response

from bidtrace.lineage.figures import key_text
from bidtrace.project.inputs import input_kinds
from bidtrace.reports.files.export import export_table
from bidtrace.web.listing import Asked, list_rows
from bidtrace.web.view import Viewed

router = APIRouter()
_YES_OR_NO = ("true", "false")
# The columns that get a list to choose from, in any table that has them.
_CHOICES = {
    "market": ("DA", "RT"),
    "failed": _YES_OR_NO,
    "basis": ("as_run", "corrected", "fuel_test", "verified_costs"),
    "procedure": ("automated", "reliability", "guarantee", "imposed", "proposed"),
}
KINDS = next(c.choices for c in input_kinds()["penalty_history"].columns if c.name == "kind")
_PENALTY_CHOICES = {
    "status": ("proposed", "imposed", "disputed", "waived", "below_minimum"),
    "kind": KINDS,
}
_HIDDEN = {"is_inferred", "source_sha256", "source_line", "withdrawn"}
# The busiest tables show these columns. A download has them all.
_SHOWN = {
    "penalties": "penalty_id market_day party_id market base_amount multiplier tcc_amount amount "
    "calculated_amount status section doubts",
    "conduct_flags": "generator_id market hour basis component from_mw to_mw bid reference "
    "threshold outcome is_standing section",
    "mitigated_bids": "generator_id party_id market hour component from_mw to_mw bid default_bid "
    "procedure section",
}


@router.get("/tables")
def index(view: Viewed) -> Response:
    newest = {n.name: n for c in reversed(view.reader.catalogs()) for n in c.published()}
    results = [newest[name] for name in sorted(newest)]
    inputs = [input_kinds()[name] for name in sorted(view.revision.inputs)]
    return view.page("tables.html", results=results, inputs=inputs)


@router.get("/tables/{table}")
def rows(view: Viewed, table: str, asked: Annotated[Asked, Query()]) -> Response:
    listing = list_rows(view, table, asked)
    catalog, kind = view.reader.catalog(table), input_kinds().get(table)
    grain = view.reader.key(table)
    node = catalog.nodes[table] if catalog and not kind else None

    def explained(row: dict[str, Any], column: str) -> str:
        key = {name: key_text(row[name]) for name in ("market_day", *grain)}
        return view.url("explain", table, **key, column=column)

    columns = [name for name in _SHOWN.get(table, "").split() if name in listing.types]
    choices = _CHOICES | (_PENALTY_CHOICES if table == "penalties" else {})
    return view.page(
        "table.html",
        listing=listing,
        asked=asked,
        about=node.description if node else kind and kind.about,
        node=node,
        columns=columns or [name for name in listing.types if name not in _HIDDEN],
        choices={name: values for name, values in choices.items() if name in listing.types},
        grain=grain,
        explained=explained,
    )


@router.get("/downloads/{table}.{form}")
def download(
    view: Viewed, table: str, form: Literal["csv", "xlsx"], asked: Annotated[Asked, Query()]
) -> Response:
    where = list_rows(view, table, asked).where
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as folder:
        written = Path(folder) / "download"
        kind = "spreadsheet-csv" if form == "csv" else form
        export_table(view.reader, table, asked.first, asked.last, kind, written, where=where)
        return attachment(written.read_bytes(), f"{table}-revision-{view.revision.number}.{form}")


def attachment(content: bytes, name: str) -> Response:
    safe = "".join(
        letter if letter.isascii() and (letter.isalnum() or letter in "-_.") else "_"
        for letter in name
    )
    headers = {"Content-Disposition": f'attachment; filename="{safe}"'}
    return Response(content, media_type="application/octet-stream", headers=headers)
