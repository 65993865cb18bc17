"""What Dagster shows of a published day: its rows, dollars, checks and revision."""

from collections.abc import Iterator
from datetime import date
from typing import Any

import dagster as dg

from bidtrace.defs.dbt_graph import AssetFlow
from bidtrace.defs.keys import LEDGER
from bidtrace.defs.lineage import audit_link, audit_page, column_schema
from bidtrace.project.catalog import Node
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import REGISTER, Revision
from bidtrace.store.sql import identifier, records, shared_cursor


class Materializations:
    def __init__(self, home: Home, revision: Revision, flow: AssetFlow) -> None:
        self._home = home
        self._revision = revision
        self._flow = flow
        self._nodes = {node.name: node for node in flow.nodes}

    def of(self, key: dg.AssetKey, days: list[date]) -> Iterator[dg.AssetMaterialization]:
        """One for each day that the revision holds, and so none for a table that its rules lack."""
        found = self._ledger(days) if key == LEDGER else self._table(self._nodes[key.path[0]], days)
        for day, metadata in found:
            metadata["revision"] = self._revision.number
            yield dg.AssetMaterialization(key, partition=str(day), metadata=metadata)

    def _table(self, node: Node, days: list[date]) -> Iterator[tuple[date, dict[str, Any]]]:
        stored = {
            d: record for d in days if (record := self._revision.record_of(node.name, str(d)))
        }
        if not stored:
            return
        dollars, inputs = self._dollars(node, list(stored)), self._flow.inputs(node.name)
        for day, record in stored.items():
            metadata = {
                "dagster/partition_row_count": record.counts[node.name],
                **dollars[day],
                "checks": self._checks(day, inputs),
                "audit_ui": audit_link(node.name, [day]),
            }
            if day == days[-1]:
                # Dagster takes what it shows of the whole table from the latest event.
                held = (self._revision.record_of(node.name, each) for each in self._revision.days)
                metadata["dagster/row_count"] = sum(r.counts[node.name] for r in held if r)
                path = self._home.tables.path(record.tables[node.name])
                metadata["dagster/column_schema"] = column_schema(path, node)
            yield day, metadata

    def _ledger(self, days: list[date]) -> Iterator[tuple[date, dict[str, Any]]]:
        for day in days:
            if stages := self._revision.days.get(str(day)):
                rows = sum(sum(record.counts.values()) for record in stages.values())
                yield (
                    day,
                    {
                        "dagster/partition_row_count": rows,
                        "checks": self._checks(day, list(self._revision.inputs)),
                        "hash": self._revision.hash,
                        "audit_ui": audit_page("revisions"),
                    },
                )

    def _dollars(self, node: Node, days: list[date]) -> dict[date, dict[str, Any]]:
        """The total of each column that the model lists under `dollars`, and its blanks."""
        columns = node.meta.get("dollars", ())
        totals: dict[date, dict[str, Any]] = {
            day: {f"{column}_usd": 0.0 for column in columns} for day in days
        }
        rows = (
            Reader(self._home, self._revision).sql(node.name, days[0], days[-1]) if columns else ""
        )
        for column in columns:
            name = identifier(column)
            sums = f"market_day, sum({name}) as total, count(*) - count({name}) as blanks"
            with shared_cursor() as connection:
                found = records(connection.sql(f"select {sums} from ({rows}) group by market_day"))
            for row in (row for row in found if row["market_day"] in totals):
                own = totals[row["market_day"]]
                own[f"{column}_usd"] = None if row["total"] is None else float(row["total"])
                own |= {f"{column}_blank_rows": row["blanks"]} if row["blanks"] else {}
        return totals

    def _checks(self, day: date, inputs: list[str]) -> dg.MetadataValue[Any]:
        """A failed dbt test or blocking expectation publishes nothing, so warnings are left."""
        results = (c for name in (str(day), REGISTER) for c in self._revision.checks.get(name, ()))
        read = [check for check in results if check.kind in inputs]
        warned = [f"- {c.kind}: {c.check}. {c.detail}" for c in read if not c.passed]
        summary = (
            f"dbt's tests passed. Expectations on {len({check.kind for check in read})} input(s) "
            f"gave {len(warned)} warning(s)."
        )
        if warned:
            return dg.MetadataValue.md("\n".join([summary, "", *warned]))
        return dg.MetadataValue.text(summary)
