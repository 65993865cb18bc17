"""What `bidtrace load` launches: the assets of the kinds that it was given. No dbt is imported."""

from contextlib import nullcontext

import dagster as dg

from bidtrace.defs.inputs import input_assets
from bidtrace.defs.launching import launch
from bidtrace.ingest.loading import Load

LOAD_JOB = "load"


def materialize_load(load: Load) -> None:
    """Checks and publishes files that have been read, as a run in the home's Dagster instance."""
    definitions = dg.Definitions(
        assets=input_assets(sorted(load.rows)),
        jobs=[dg.define_asset_job(LOAD_JOB)],
        resources={"load": dg.ResourceDefinition.hardcoded_resource(lambda: nullcontext(load))},
    )
    launch(load.home, definitions.resolve_job_def(LOAD_JOB))
