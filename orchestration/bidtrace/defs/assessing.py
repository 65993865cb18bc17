"""What `bidtrace run` launches: the assess job, as one backfill over the days that are due."""

from datetime import date

from bidtrace.defs.assessor import DUE_ASSETS, DUE_TAG, UPGRADE_TAG
from bidtrace.defs.graph import definitions
from bidtrace.defs.launching import launch
from bidtrace.defs.partitions import range_tags
from bidtrace.defs.results import ASSESS_JOB
from bidtrace.store.home import Home


def assess(home: Home, days: list[date], *, follow_on: bool, upgrade: bool = False) -> None:
    tags = range_tags(days[0], days[-1]) | ({DUE_TAG: "true"} if follow_on else {})
    tags |= {UPGRADE_TAG: "true"} if upgrade else {}
    job = definitions(home).resolve_job_def(ASSESS_JOB)
    launch(home, job, tags=tags, assets=DUE_ASSETS if follow_on else None)
