"""The clearing stage: tables in, the market model's prices out."""

from datetime import date

from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import Connection, no_rows


def clear_markets(connection: Connection, catalog: Catalog, days: list[date]) -> None:
    for node in catalog.members("clearing"):
        connection.execute(f"create table {node.name} as {no_rows(node.types)}")
