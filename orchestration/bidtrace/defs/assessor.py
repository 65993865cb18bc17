"""The resource through which the steps of one run share a draft revision."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

import dagster as dg
from pydantic import PrivateAttr

from bidtrace.engine.assessment import Assessment
from bidtrace.engine.staleness import covered_days
from bidtrace.store.home import Home

# On a run with this tag, the range is only the bounds of what is due: a day in it with neither
# bids nor results is passed over, and later days whose multipliers change are restated too.
DUE_TAG = "bidtrace/due"
# Only a run with this tag brings days under the installed rules for that reason alone.
UPGRADE_TAG = "bidtrace/upgrade"


class Assessor(dg.ConfigurableResource):  # type: ignore[type-arg]
    home: str
    _assessment: Assessment | None = PrivateAttr(default=None)

    @contextmanager
    def yield_for_execution(self, context: dg.InitResourceContext) -> Iterator["Assessor"]:
        run_id = context.run.run_id if context.run else ""
        with Home.open(self.home).writing(f"Dagster run {run_id}"):
            yield self

    def assessment(self, context: dg.AssetExecutionContext) -> Assessment:
        if self._assessment is None:
            home = Home.open(self.home)
            base = home.ledger.read()
            only_due = DUE_TAG in context.run.tags
            covered = covered_days(base) or [date.max]
            days = [date.fromisoformat(key) for key in context.partition_keys]
            days = [day for day in days if covered[0] <= day <= covered[-1]]
            if only_due:
                days = sorted({*base.input_days("bids"), *base.assessed_days()}.intersection(days))
            self._assessment = Assessment(
                home,
                base,
                days,
                follow_on=only_due,
                upgrade=context.run.tags.get(UPGRADE_TAG) == "true",
                report=_progress,
            )
        return self._assessment


def _progress(message: str) -> None:
    print(f"  {message}", file=sys.stderr, flush=True)
