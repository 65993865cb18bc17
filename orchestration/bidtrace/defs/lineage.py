"""What a run tells others about its tables: Dagster's UI, and any OpenLineage listener."""

import os
import sys
from datetime import date
from http.client import HTTPException
from typing import Any
from urllib.parse import urlencode

import dagster as dg

from bidtrace.engine.assessment import Assessment
from bidtrace.project.catalog import Node
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision
from bidtrace.store.sql import connect, scan

_DEFAULT_UI = "http://127.0.0.1:8000"


def audit_link(table: str, days: list[date] | None = None) -> dg.UrlMetadataValue:
    query = f"?{urlencode({'from': days[0], 'to': days[-1]})}" if days else ""
    site = (os.environ.get("BIDTRACE_UI_URL") or _DEFAULT_UI).rstrip("/")
    return dg.MetadataValue.url(f"{site}/tables/{table}{query}")


def table_metadata(assessment: Assessment, node: Node) -> dict[str, Any]:
    """The columns as they were stored, and where to see these days' rows."""
    record = next(
        (assessment.draft.record_of(node.name, str(day)) for day in assessment.days), None
    )
    if record is None:
        return {}
    with connect() as connection:
        rows = connection.sql(scan([assessment.home.tables.path(record.tables[node.name])]))
        columns = [
            dg.TableColumn(name, str(kind), node.columns.get(name))
            for name, kind in zip(rows.columns, rows.types, strict=True)
        ]
    return {
        "dagster/column_schema": dg.TableSchema(columns),
        "audit_ui": audit_link(node.name, assessment.days),
    }


def announce(home: Home, revision: Revision, computed: dict[str, list[date]], since: str) -> None:
    """The revision is already published, so a listener that is away costs only a warning."""
    from bidtrace.reports.files.openlineage import TARGET, run_events, send

    if target := os.environ.get(TARGET):
        try:
            send(run_events(home, revision, computed, since), target)
        except (OSError, ValueError, HTTPException) as fault:
            print(f"Warning: OpenLineage events were not sent: {fault}", file=sys.stderr)
