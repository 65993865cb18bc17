"""The partitioned assets: the tables that people name, and the ledger that publishes them.

A day is published whole, so they are one step. Whichever are selected, it assesses the days,
publishes, and only then records materializations: a partition that is green can be read.
"""

import warnings
from collections.abc import Iterator

import dagster as dg

from bidtrace.defs.assessor import Assessor
from bidtrace.defs.dbt_graph import AssetFlow, Translator
from bidtrace.defs.keys import LEDGER
from bidtrace.defs.lineage import announce
from bidtrace.defs.materializations import Materializations
from bidtrace.defs.partitions import market_days
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.dbt import compiled_manifest
from bidtrace.store.home import Home

ASSESS_JOB = "assess"

warnings.filterwarnings("ignore", message=".*backfill_policy.*", category=dg.BetaWarning)


def result_definitions(home: Home) -> dg.Definitions:
    flow, days = AssetFlow(current_catalog(home.cache)), market_days(home)

    @dg.multi_asset(
        specs=_specs(home, flow),
        can_subset=True,
        partitions_def=days,
        backfill_policy=dg.BackfillPolicy.single_run(),
    )
    def assess_days(
        context: dg.AssetExecutionContext, assessor: Assessor
    ) -> Iterator[dg.AssetMaterialization]:
        published = assessor.publish(context)
        announce(home, published.revision, published.computed, published.started_at)
        events = Materializations(home, published.revision, flow)
        selected = context.selected_asset_keys
        for key in [*(dg.AssetKey(node.name) for node in flow.nodes), LEDGER]:
            moved = published.restated if key == LEDGER else published.changed(key.path[0])
            shown = {*moved, *(published.asked if key in selected else ())}
            yield from events.of(key, sorted(shown))

    job = dg.define_asset_job(
        ASSESS_JOB,
        selection=dg.AssetSelection.assets(assess_days),
        description="Assesses a range of market days and publishes one revision.",
    )
    return dg.Definitions(
        assets=[assess_days, flow.history(days)],
        jobs=[job],
        resources={"assessor": Assessor(home=str(home.root))},
        # A home has one writer at a time, so a process for each step would gain nothing.
        executor=dg.in_process_executor,
    )


def _specs(home: Home, flow: AssetFlow) -> list[dg.AssetSpec]:
    manifest, translator = compiled_manifest(home.cache), Translator(current_catalog(home.cache))
    tables = [
        flow.place(
            translator.model_spec(manifest, node.name)
            if node.kind == "model"
            else dg.AssetSpec(node.name, kinds={"python"}),
            node,
        )
        for node in flow.nodes
    ]
    ledger = dg.AssetSpec(
        LEDGER,
        deps=flow.ends(),
        description="The signed revision in which a day's tables were published together.",
        group_name=flow.nodes[-1].meta["asset"],
        skippable=True,
    )
    return [*tables, ledger]
