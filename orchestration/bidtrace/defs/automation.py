"""The daily schedule that assesses new days, and the sensor that restates stale ones."""

from datetime import date

import dagster as dg

from bidtrace.defs.assessor import DUE_ASSETS, DUE_TAG
from bidtrace.defs.partitions import range_tags
from bidtrace.defs.results import ASSESS_JOB
from bidtrace.defs.runs import WORK_TAG, close_dead_runs, reason_to_wait
from bidtrace.defs.settings import Settings
from bidtrace.engine.staleness import due_days, stale_days
from bidtrace.market_time import TIME_ZONE
from bidtrace.project.files import rules_version
from bidtrace.store.home import Home


def automation_definitions(home: Home, settings: Settings) -> dg.Definitions:
    @dg.schedule(
        job_name=ASSESS_JOB,
        cron_schedule=settings.schedule,
        execution_timezone=TIME_ZONE,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
    def daily_assessment() -> dg.RunRequest | dg.SkipReason:
        """Assesses every day with bids that is due, so a morning that was missed is made up."""
        days = due_days(home, home.ledger.read()).new
        return _backfill(days, {}) if days else dg.SkipReason("No new day has bids.")

    @dg.sensor(
        job_name=ASSESS_JOB,
        minimum_interval_seconds=settings.sensor_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def restate_stale_days(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Launches one backfill over the days that read something that has changed."""
        close_dead_runs(home, context.instance)
        revision = home.ledger.read()
        days = sorted(stale_days(home, revision))
        if not days:
            return dg.SkipReason("No day is stale.")
        work = revision.hash[:16] + rules_version()[:16]
        return reason_to_wait(home, context.instance, work) or _backfill(days, {WORK_TAG: work})

    return dg.Definitions(schedules=[daily_assessment], sensors=[restate_stale_days])


def _backfill(days: list[date], tags: dict[str, str]) -> dg.RunRequest:
    tags = range_tags(days[0], days[-1]) | {DUE_TAG: "true"} | tags
    return dg.RunRequest(tags=tags, asset_selection=DUE_ASSETS)
