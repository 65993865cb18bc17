"""The partitioned assets: each stage's main tables, and the ledger that publishes them."""

import warnings
from collections.abc import Iterator
from typing import Any

import dagster as dg
from dagster_dbt import dbt_assets

from bidtrace.defs.assessor import Assessor
from bidtrace.defs.dbt_graph import Translator, asset_metadata, is_asset, upstream_keys
from bidtrace.defs.keys import LEDGER
from bidtrace.defs.lineage import announce, table_metadata
from bidtrace.defs.partitions import market_days
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.dbt import compiled_manifest
from bidtrace.project.catalog import Catalog
from bidtrace.project.stages import Stage, stages
from bidtrace.store.home import Home

ASSESS_JOB = "assess"

warnings.filterwarnings("ignore", message=".*backfill_policy.*", category=dg.BetaWarning)


def result_definitions(home: Home) -> dg.Definitions:
    catalog = current_catalog(home.cache)
    manifest = compiled_manifest(home.cache)
    by_day = {
        "partitions_def": market_days(home),
        "backfill_policy": dg.BackfillPolicy.single_run(),
    }
    assets = [_stage_assets(stage, catalog, manifest, by_day) for stage in stages()]
    assets.append(_ledger([key for asset in assets for key in asset.keys], by_day))
    job = dg.define_asset_job(
        ASSESS_JOB,
        selection=dg.AssetSelection.assets(*assets),
        description="Assesses a range of market days and publishes one revision.",
    )
    return dg.Definitions(
        assets=assets,
        jobs=[job],
        resources={"assessor": Assessor(home=str(home.root))},
        # The steps of a run share one draft and one lock, so they share a process.
        executor=dg.in_process_executor,
    )


def _stage_assets(
    stage: Stage, catalog: Catalog, manifest: dict[str, Any], by_day: dict[str, Any]
) -> dg.AssetsDefinition:
    nodes = [node for node in catalog.members(stage.name) if is_asset(node)]

    def materialize(
        context: dg.AssetExecutionContext, assessor: Assessor
    ) -> Iterator[dg.MaterializeResult[None]]:
        assessment = assessor.assessment(context)
        assessment.run_through(stage.name)
        records = [assessment.draft.days[day.isoformat()][stage.name] for day in assessment.days]
        for node in nodes:
            if dg.AssetKey(node.name) in context.selected_asset_keys:
                metadata = {
                    "dagster/row_count": sum(record.counts[node.name] for record in records),
                    "days_computed": len(assessment.computed[stage.name]),
                    **table_metadata(assessment, node),
                }
                yield dg.MaterializeResult(asset_key=node.name, metadata=metadata)

    if stage.is_dbt:
        return dbt_assets(
            manifest=manifest,
            # A bare name would also select a folder of that name.
            select=" ".join(f"file:{node.name}.sql" for node in nodes),
            name=stage.name,
            dagster_dbt_translator=Translator(catalog),
            **by_day,
        )(materialize)
    specs = [
        dg.AssetSpec(
            node.name,
            deps=sorted(upstream_keys(catalog, node)),
            description=node.description,
            metadata=asset_metadata(node),
            group_name=stage.name,
            kinds={"python"},
        )
        for node in nodes
    ]
    return dg.multi_asset(specs=specs, name=stage.name, **by_day)(materialize)


def _ledger(results: list[dg.AssetKey], by_day: dict[str, Any]) -> dg.AssetsDefinition:
    def audit_ledger(
        context: dg.AssetExecutionContext, assessor: Assessor
    ) -> dg.MaterializeResult[None]:
        """Publishes the run's tables as one revision. Until then no reader sees any of them."""
        assessment = assessor.assessment(context)
        revision = assessment.publish()
        announce(assessment.home, revision, assessment.computed, assessment.started_at)
        return dg.MaterializeResult(metadata={"revision": revision.number, "hash": revision.hash})

    asset: dg.AssetsDefinition = dg.asset(key=LEDGER, deps=results, group_name="ledger", **by_day)(
        audit_ledger
    )
    return asset
