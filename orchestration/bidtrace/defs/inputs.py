"""An asset for each kind of input, its suite as a blocking check, and the step that publishes."""

from collections.abc import Iterator
from pathlib import Path

import dagster as dg

from bidtrace.defs.keys import INPUT_LEDGER, input_key
from bidtrace.ingest.loading import Load, loading
from bidtrace.project.inputs import InputKind, input_kinds
from bidtrace.store.home import Home

SUITE_CHECK = "expectations"
_FAULTS_SHOWN = 20


def input_definitions(home: Home) -> dg.Definitions:
    """In Dagster's UI, the files to load are the `paths` in the launchpad."""

    @dg.resource(config_schema={"paths": dg.Field([str], default_value=[])})
    def load(context: dg.InitResourceContext) -> Iterator[Load]:
        with loading(home, purpose=f"load, in Dagster run {context.run_id}") as started:
            started.read(map(Path, context.resource_config["paths"]))
            started.findings.refuse_if_faulty()
            yield started

    return dg.Definitions(assets=input_assets(list(input_kinds())), resources={"load": load})


def input_assets(kinds: list[str]) -> list[dg.AssetsDefinition]:
    @dg.asset(key=INPUT_LEDGER, deps=list(map(input_key, kinds)), group_name="inputs")
    def input_ledger(load: dg.ResourceParam[Load]) -> dg.MaterializeResult[None]:
        """Publishes the files of a load as one revision, once every check has passed."""
        revision = load.publish()
        return dg.MaterializeResult(metadata={"revision": revision.number, "hash": revision.hash})

    return [*(_input_asset(input_kinds()[name]) for name in kinds), input_ledger]


def _input_asset(kind: InputKind) -> dg.AssetsDefinition:
    key = input_key(kind.name)
    suite = dg.AssetCheckSpec(
        SUITE_CHECK, asset=key, blocking=True, description=f"expectations/{kind.name}.yml"
    )

    @dg.asset(key=key, description=kind.about, group_name="inputs", check_specs=[suite])
    def rows(load: dg.ResourceParam[Load]) -> Iterator[dg.MaterializeResult[None]]:
        faults = "\n".join(map(str, load.check(kind.name)[:_FAULTS_SHOWN]))
        held = sum(part.count for part in load.draft.inputs.get(kind.name, {}).values())
        yield dg.MaterializeResult(
            metadata={"dagster/row_count": held, "rows_read": load.rows[kind.name]},
            check_results=[dg.AssetCheckResult(passed=not faults, metadata={"faults": faults})],
        )

    asset: dg.AssetsDefinition = rows
    return asset
