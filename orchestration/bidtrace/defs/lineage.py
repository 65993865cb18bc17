"""What a run tells others about its tables: Dagster's UI, and any OpenLineage listener."""

import os
import sys
from datetime import date
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlencode

import dagster as dg

from bidtrace.project.catalog import Node
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision
from bidtrace.store.sql import scan, shared_cursor

_DEFAULT_UI = "http://127.0.0.1:8000"


def audit_page(path: str) -> dg.UrlMetadataValue:
    site = (os.environ.get("BIDTRACE_UI_URL") or _DEFAULT_UI).rstrip("/")
    return dg.MetadataValue.url(f"{site}/{path}")


def audit_link(table: str, days: list[date] | None = None) -> dg.UrlMetadataValue:
    query = f"?{urlencode({'from': days[0], 'to': days[-1]})}" if days else ""
    return audit_page(f"tables/{table}{query}")


def column_schema(stored: Path, node: Node) -> dg.TableSchema:
    with shared_cursor() as connection:
        rows = connection.sql(scan([stored]))
        named = zip(rows.columns, rows.types, strict=True)
        return dg.TableSchema([dg.TableColumn(n, str(t), node.columns.get(n)) for n, t in named])


def announce(home: Home, revision: Revision, computed: dict[str, list[date]], since: str) -> None:
    """The revision is already published, so a listener that is away costs only a warning."""
    from bidtrace.reports.files.openlineage import TARGET, run_events, send

    if target := os.environ.get(TARGET):
        try:
            send(run_events(home, revision, computed, since), target)
        except (OSError, ValueError, HTTPException) as fault:
            print(f"Warning: OpenLineage events were not sent: {fault}", file=sys.stderr)
