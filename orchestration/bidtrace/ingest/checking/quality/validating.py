"""Runs a suite on a frame, and tells an expectation that crashed from one that failed."""

import logging
import warnings
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import great_expectations as gx
from great_expectations.data_context.data_context.context_factory import set_context
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)
from pandas import DataFrame

from bidtrace.errors import RefusedError
from bidtrace.ingest.checking.quality.suites import read_suite


@dataclass(frozen=True)
class Failure:
    """`rows` is empty for an expectation about a whole column or table."""

    check: str
    blocks: bool
    columns: list[str]
    rows: DataFrame


def new_context() -> Any:
    logging.getLogger("great_expectations").setLevel(logging.CRITICAL)
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=ProgressBarsConfig(globally=False),
    )
    return gx.get_context(project_config=config, mode="ephemeral")


_context = cache(new_context)


def validate(name: str, paths: list[Path], frame: DataFrame, form: str = "COMPLETE") -> Any:
    """Great Expectations' own result."""
    with warnings.catch_warnings(action="ignore"):
        set_context(_context())
        source = _context().data_sources.add_or_update_pandas("inputs")
        whole = source.add_dataframe_asset(name).add_batch_definition_whole_dataframe("rows")
        wanted = {"result_format": form, "return_unexpected_index_query": False}
        return whole.get_batch({"dataframe": frame}).validate(
            read_suite(name, paths), result_format=wanted
        )


def failures(name: str, paths: list[Path], frame: DataFrame) -> list[Failure]:
    found = []
    for result in validate(name, paths, frame).results:
        config = result.expectation_config
        check = (config.description or config.type).removesuffix(".")
        if crash := _crash(result.exception_info):
            raise RefusedError(f"The expectation '{check}' on {name} could not be run: {crash}")
        if not result.success:
            named = [config.kwargs.get(key) for key in ("column", "column_A", "column_B")]
            found.append(
                Failure(
                    check,
                    blocks=config.severity == "critical",
                    columns=[column for column in named if column],
                    rows=frame.loc[result.result.get("unexpected_index_list") or []],
                )
            )
    return found


def _crash(info: dict[str, Any] | None) -> str | None:
    reports = [info] if info and "raised_exception" in info else list((info or {}).values())
    return next((str(r["exception_message"]) for r in reports if r["raised_exception"]), None)
