"""Says when an input is late. It goes by the market days held, not by when they were loaded."""

from datetime import date, datetime

import dagster as dg

from bidtrace.defs.keys import input_key
from bidtrace.defs.runs import is_pending
from bidtrace.defs.settings import Settings
from bidtrace.market_time import NEW_YORK, TIME_ZONE
from bidtrace.store.home import Home


def freshness_definitions(home: Home, settings: Settings) -> dg.Definitions:
    checks = [_check(home, kind, days) for kind, days in settings.late_after_days.items()]
    if not checks:
        return dg.Definitions()
    job = dg.define_asset_job("check_freshness", dg.AssetSelection.checks(*checks))
    schedule = dg.ScheduleDefinition(
        name="daily_freshness",
        job=job,
        should_execute=lambda context: not is_pending(context.instance, job.name),
        cron_schedule=settings.schedule,
        execution_timezone=TIME_ZONE,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
    return dg.Definitions(asset_checks=checks, jobs=[job], schedules=[schedule])


def freshness(days_held: list[date], today: date, allowed_days: int) -> dg.AssetCheckResult:
    """An input that a home has never had is not late."""
    behind = (today - days_held[-1]).days if days_held else 0
    told = f"The latest day is {days_held[-1]}." if days_held else "None was ever loaded."
    return dg.AssetCheckResult(
        passed=behind <= allowed_days,
        severity=dg.AssetCheckSeverity.WARN,
        description=told,
        metadata={"days_behind": behind, "days_allowed": allowed_days},
    )


def _check(home: Home, kind: str, allowed_days: int) -> dg.AssetChecksDefinition:
    @dg.asset_check(
        asset=input_key(kind), name="freshness", description=f"At most {allowed_days} days behind."
    )
    def check() -> dg.AssetCheckResult:
        today = datetime.now(NEW_YORK).date()
        return freshness(home.ledger.read().input_days(kind), today, allowed_days)

    return check
