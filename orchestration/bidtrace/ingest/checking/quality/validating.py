"""Runs a suite on a frame, and tells an expectation that crashed from one that failed."""

import logging
import warnings
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import great_expectations as gx
from great_expectations import ExpectationSuite
from great_expectations.data_context.data_context.context_factory import set_context
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)
from great_expectations.execution_engine import pandas_execution_engine
from great_expectations.expectations.expectation import (
    ColumnMapExpectation,
    ColumnPairMapExpectation,
    MulticolumnMapExpectation,
)
from pandas import DataFrame

from bidtrace.errors import RefusedError
from bidtrace.ingest.checking.quality.suites import read_suite

# Each further call to Great Expectations costs about what copying this many rows does.
_ROWS_LEFT_WHOLE = 20_000
_ROW_BY_ROW = (ColumnMapExpectation, ColumnPairMapExpectation, MulticolumnMapExpectation)


@dataclass(frozen=True)
class Failure:
    """`rows` is empty for an expectation about a whole column or table."""

    check: str
    blocks: bool
    columns: list[str]
    rows: DataFrame


def new_context() -> Any:
    logging.getLogger("great_expectations").setLevel(logging.CRITICAL)
    # Otherwise each frame is hashed twice, which takes longer than checking it.
    pandas_execution_engine.HASH_THRESHOLD = 0
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=ProgressBarsConfig(globally=False),
    )
    return gx.get_context(project_config=config, mode="ephemeral")


_context = cache(new_context)


def validate(name: str, paths: list[Path], frame: DataFrame, form: str = "COMPLETE") -> Any:
    """Great Expectations' own result."""
    return _validated(read_suite(name, paths), frame, form)


def _validated(suite: ExpectationSuite, frame: DataFrame, form: str = "COMPLETE") -> Any:
    with warnings.catch_warnings(action="ignore"):
        set_context(_context())
        source = _context().data_sources.add_or_update_pandas("inputs")
        whole = source.add_dataframe_asset(suite.name).add_batch_definition_whole_dataframe("rows")
        wanted = {"result_format": form, "return_unexpected_index_query": False}
        return whole.get_batch({"dataframe": frame}).validate(suite, result_format=wanted)


def _results(suite: ExpectationSuite, frame: DataFrame) -> Iterator[Any]:
    """Each expectation copies its frame several times, so a long one is cut to what it reads."""
    if len(frame) <= _ROWS_LEFT_WHOLE:
        yield from _validated(suite, frame).results
        return
    by_columns = defaultdict(list)
    for expectation in suite.expectations:
        by_columns[_columns_read(expectation, frame)].append(expectation)
    for columns, expectations in by_columns.items():
        yield from _validated(ExpectationSuite(suite.name, expectations), frame[[*columns]]).results


def _columns_read(expectation: Any, frame: DataFrame) -> tuple[str, ...]:
    """A row condition may read any, and so may an expectation about the whole table."""
    given = expectation.configuration.kwargs
    named = {*_named_columns(given), *given.get("column_list", ())}
    is_narrow = isinstance(expectation, _ROW_BY_ROW) and not given.get("row_condition")
    return tuple(sorted(named) if is_narrow and named <= {*frame.columns} else frame.columns)


def _named_columns(given: Mapping[str, Any]) -> list[str]:
    return [given[key] for key in ("column", "column_A", "column_B") if given.get(key)]


def failures(name: str, paths: list[Path], frame: DataFrame) -> list[Failure]:
    found = []
    for result in _results(read_suite(name, paths), frame):
        config = result.expectation_config
        check = (config.description or config.type).removesuffix(".")
        if crash := _crash(result.exception_info):
            raise RefusedError(f"The expectation '{check}' on {name} could not be run: {crash}")
        if not result.success:
            found.append(
                Failure(
                    check,
                    blocks=config.severity == "critical",
                    columns=_named_columns(config.kwargs),
                    rows=frame.loc[result.result.get("unexpected_index_list") or []],
                )
            )
    return found


def _crash(info: dict[str, Any] | None) -> str | None:
    reports = [info] if info and "raised_exception" in info else list((info or {}).values())
    return next((str(r["exception_message"]) for r in reports if r["raised_exception"]), None)
