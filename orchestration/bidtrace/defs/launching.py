"""Runs a Dagster job in this process, recorded in the home's instance."""

from collections.abc import Mapping
from typing import Any

import dagster as dg

from bidtrace.defs.instance import instance_for_a_run
from bidtrace.errors import BidtraceError
from bidtrace.importing import import_quickly
from bidtrace.store.home import Home

_QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def launch(
    home: Home,
    job: dg.JobDefinition,
    run_config: Mapping[str, Any] | None = None,
    tags: Mapping[str, str] | None = None,
    assets: list[dg.AssetKey] | None = None,
) -> dg.ExecuteInProcessResult:
    """Raises the step's own error, so that a refusal reaches the user as it was written."""
    import_quickly("dagster._core.storage.sqlite_storage")
    with instance_for_a_run(home) as instance:
        try:
            return job.execute_in_process(
                run_config={**_QUIET, **(run_config or {})},
                instance=instance,
                tags=tags,
                asset_selection=assets,
            )
        except dg.DagsterUserCodeExecutionError as fault:
            if isinstance(fault.user_exception, BidtraceError | OSError):
                raise fault.user_exception from None
            raise
