"""What a sensor must know of other runs before it asks for one."""

import time

import dagster as dg

from bidtrace.defs.results import ASSESS_JOB
from bidtrace.store.home import Home

INBOX_JOB = "load_inbox"
WORK_TAG = "bidtrace/work"
_MOST_ATTEMPTS = 3
# A run takes the home's lock within this time of starting, unless it has died.
_GRACE_SECONDS = 300
_BEGUN = [dg.DagsterRunStatus.STARTING, dg.DagsterRunStatus.STARTED, dg.DagsterRunStatus.CANCELING]


def close_dead_runs(home: Home, instance: dg.DagsterInstance) -> None:
    """A killed run stays open in Dagster, and would hold its queue for ever."""
    if not home.is_held():
        for record in instance.get_run_records(dg.RunsFilter(statuses=_BEGUN)):
            if time.time() - record.update_timestamp.timestamp() > _GRACE_SECONDS:
                instance.report_run_failed(record.dagster_run, "Its process has gone.")


def is_pending(instance: dg.DagsterInstance, job: str) -> bool:
    statuses = [dg.DagsterRunStatus.QUEUED, *_BEGUN]
    return instance.get_runs_count(dg.RunsFilter(job_name=job, statuses=statuses)) > 0


def reason_to_wait(home: Home, instance: dg.DagsterInstance, work: str) -> dg.SkipReason | None:
    """`work` names what is to be done, so that what keeps failing is not tried for ever."""
    if home.is_held() or any(is_pending(instance, job) for job in (ASSESS_JOB, INBOX_JOB)):
        return dg.SkipReason("Another run is under way.")
    failed = dg.RunsFilter(tags={WORK_TAG: work}, statuses=[dg.DagsterRunStatus.FAILURE])
    if instance.get_runs_count(failed) >= _MOST_ATTEMPTS:
        return dg.SkipReason(f"This has failed {_MOST_ATTEMPTS} times. See its runs.")
    return None
