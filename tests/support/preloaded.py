"""A fork server imports this, so that its processes need not import the slow libraries."""

from bidtrace.importing import import_on_first_use, import_quickly

import_on_first_use("scipy.stats")
import_quickly(
    "bidtrace.defs.assessing",
    "bidtrace.engine.market_model",
    "bidtrace.ingest.checking.quality.checking",
    "dagster._core.storage.sqlite_storage",
    "dbt.adapters.duckdb",
    "dbt.cli.main",
    "dbt.task.build",
)
