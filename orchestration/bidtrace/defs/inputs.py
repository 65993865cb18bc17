"""An asset for each kind of input, with its suite as a blocking check, and the ledger of loads.

A load is published whole or not at all, so they are one step, which turns green after it publishes.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

import dagster as dg

from bidtrace.defs.keys import INPUT_LEDGER, input_key
from bidtrace.defs.lineage import audit_link, audit_page
from bidtrace.ingest.loading import Load, loading
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home

SUITE_CHECK = "expectations"
_FAULTS_SHOWN = 20

# Entered by the step, so that the home is free again before a later step of the run needs it.
OpenLoad = Callable[[], AbstractContextManager[Load]]


def input_definitions(home: Home) -> dg.Definitions:
    """In Dagster's UI, the files to load are the `paths` in the launchpad.

    With none, an input reports what the ledger already holds of it.
    """

    @dg.resource(config_schema={"paths": dg.Field([str], default_value=[])})
    def load(context: dg.InitResourceContext) -> OpenLoad:
        @contextmanager
        def open_load() -> Iterator[Load]:
            with loading(home, purpose=f"load, in Dagster run {context.run_id}") as started:
                started.read(map(Path, context.resource_config["paths"]))
                started.findings.refuse_if_faulty()
                yield started

        return open_load

    return dg.Definitions(assets=input_assets(list(input_kinds())), resources={"load": load})


def input_assets(kinds: list[str]) -> list[dg.AssetsDefinition]:
    tables = [
        dg.AssetSpec(input_key(kind), description=input_kinds()[kind].about, group_name="inputs")
        for kind in kinds
    ]
    ledger = dg.AssetSpec(
        INPUT_LEDGER,
        deps=tables,
        description="The revision in which a load's files were published, once every check passed.",
        group_name="inputs",
    )
    suites = [
        dg.AssetCheckSpec(
            SUITE_CHECK,
            asset=input_key(kind),
            blocking=True,
            description=f"expectations/{kind}.yml",
        )
        for kind in kinds
    ]

    @dg.multi_asset(
        specs=[*tables, ledger],
        check_specs=suites,
        can_subset=True,
        required_resource_keys={"load"},
    )
    def load_files(context: dg.AssetExecutionContext) -> Iterator[Any]:
        selected = context.selected_asset_keys
        checked = [key.asset_key.path[-1] for key in sorted(context.selected_asset_check_keys)]
        with context.resources.load() as load:
            load.check_all()
            if load.findings.faults:
                yield from (_check(load, kind) for kind in checked if load.check(kind))
                load.findings.refuse_if_faulty()
            if selected:
                load.publish()
        for kind in kinds:
            key = input_key(kind)
            if key in selected:
                yield dg.MaterializeResult(asset_key=key, metadata=_held(load, kind))
            elif selected and load.rows[kind]:
                yield dg.AssetMaterialization(key, metadata=_held(load, kind))
        yield from (_check(load, kind) for kind in checked)
        if INPUT_LEDGER in selected:
            metadata = {
                "revision": load.revision.number,
                "hash": load.revision.hash,
                "rows_read": load.rows.total(),
                "audit_ui": audit_page("files"),
            }
            yield dg.MaterializeResult(asset_key=INPUT_LEDGER, metadata=metadata)

    return [load_files]


def _held(load: Load, kind: str) -> dict[str, Any]:
    return {
        "dagster/row_count": sum(p.count for p in load.revision.inputs.get(kind, {}).values()),
        "rows_read": load.rows[kind],
        "revision": load.revision.number,
        "audit_ui": audit_link(kind),
    }


def _check(load: Load, kind: str) -> dg.AssetCheckResult:
    """A fault in the new files blocks. A warning that stands on any day of the input does not."""
    faults = list(map(str, load.check(kind)))
    warnings = [
        f"{day}: {check.check}. {check.detail}"
        for day, results in sorted(load.draft.checks.items())
        for check in results
        if check.kind == kind and not check.passed
    ]
    return dg.AssetCheckResult(
        asset_key=input_key(kind),
        check_name=SUITE_CHECK,
        passed=not (faults or warnings),
        severity=dg.AssetCheckSeverity.ERROR if faults else dg.AssetCheckSeverity.WARN,
        metadata={
            "faults": "\n".join(faults[:_FAULTS_SHOWN]),
            "warnings": "\n".join(warnings[-_FAULTS_SHOWN:]),
        },
    )
