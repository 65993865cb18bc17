"""The sensor that watches the home's inbox, and the job that loads from it."""

import hashlib
import json
from pathlib import Path

import dagster as dg

from bidtrace.defs.loading import materialize_load
from bidtrace.defs.runs import INBOX_JOB, WORK_TAG, close_dead_runs, reason_to_wait
from bidtrace.defs.settings import Settings, settings_of
from bidtrace.ingest.inbox import Inbox
from bidtrace.ingest.loading import loading
from bidtrace.store.home import Home
from bidtrace.store.objects import canonical_json


class Arrivals(dg.Config):
    listing: dict[str, list[int]]


def inbox_definitions(home: Home, settings: Settings) -> dg.Definitions:
    @dg.op
    def empty_inbox(context: dg.OpExecutionContext, config: Arrivals) -> None:
        """Each load is a run of the input assets, as it is from the command line."""

        def load_paths(paths: list[Path]) -> None:
            with loading(home, purpose="load, from the inbox") as load:
                load.read(paths, options)
                load.findings.refuse_if_faulty()
                if load.files:
                    materialize_load(load)
            for warning in load.findings.warnings:
                context.log.warning(str(warning))

        options = settings_of(home).inbox
        for name, reason in Inbox(home).empty(config.listing, load_paths).items():
            context.log.error(f"{name} was set aside. {reason}")

    @dg.job(name=INBOX_JOB, executor_def=dg.in_process_executor)
    def load_inbox() -> None:
        empty_inbox()

    @dg.sensor(
        job=load_inbox,
        minimum_interval_seconds=settings.sensor_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def inbox(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Loads each file or folder in the inbox that has not changed since the last look."""
        close_dead_runs(home, context.instance)
        before, now = json.loads(context.cursor or "{}"), Inbox(home).listing()
        context.update_cursor(json.dumps(now))
        complete = {name: state for name, state in now.items() if before.get(name) == state}
        if not complete:
            return dg.SkipReason("Files are still arriving." if now else "The inbox is empty.")
        work = hashlib.sha256(canonical_json(complete)).hexdigest()
        return reason_to_wait(home, context.instance, work) or dg.RunRequest(
            run_config=dg.RunConfig(ops={"empty_inbox": Arrivals(listing=complete)}),
            tags={WORK_TAG: work},
        )

    return dg.Definitions(jobs=[load_inbox], sensors=[inbox])
