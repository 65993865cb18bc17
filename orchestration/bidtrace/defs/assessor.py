"""The resource that assesses a run's partitions, and holds the home only while it does."""

import sys
from dataclasses import dataclass
from datetime import date

import dagster as dg

from bidtrace.defs.keys import LEDGER
from bidtrace.engine.assessment import Assessment
from bidtrace.engine.staleness import covered_days
from bidtrace.errors import RefusedError
from bidtrace.market_time import describe_days
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision

# On a run with this tag, the range is only the bounds of what is due: a day in it with neither
# bids nor results is passed over, and later days whose multipliers change are restated too.
DUE_TAG = "bidtrace/due"
# Which tables such a run will change is not known ahead, and Dagster writes an event for each
# asset and day that is planned.
DUE_ASSETS = [LEDGER]
# Only a run with this tag brings days under the installed rules for that reason alone.
UPGRADE_TAG = "bidtrace/upgrade"


@dataclass(frozen=True)
class Published:
    """`asked` has the days that a user named and that are published, whether or not they moved."""

    revision: Revision
    asked: list[date]
    restated: list[date]
    computed: dict[str, list[date]]
    started_at: str
    base: Revision

    def changed(self, table: str) -> list[date]:
        """The days on which a table has another file than it had."""

        def file(revision: Revision, day: date) -> str | None:
            record = revision.record_of(table, str(day))
            return record.tables[table] if record else None

        return [day for day in self.restated if file(self.base, day) != file(self.revision, day)]


class Assessor(dg.ConfigurableResource):  # type: ignore[type-arg]
    home: str

    def publish(self, context: dg.AssetExecutionContext) -> Published:
        with Home.open(self.home).writing(f"Dagster run {context.run.run_id}"):
            work = self.assessment(context)
            asked = [] if DUE_TAG in context.run.tags else work.asked
            if kept := sorted(set(asked) - set(work.days)):
                context.log.warning(
                    f"Earlier rules assessed {describe_days(kept)}, and their results stand. "
                    f"To apply the installed rules, tag the run {UPGRADE_TAG}: true."
                )
            revision = work.publish()
        touched = work.touched_days()
        return Published(revision, asked, touched, work.computed, work.started_at, work.base)

    def assessment(self, context: dg.AssetExecutionContext) -> Assessment:
        def report(message: str) -> None:
            print(f"  {message}", file=sys.stderr, flush=True)
            context.log.info(message)

        home, only_due = Home.open(self.home), DUE_TAG in context.run.tags
        base = home.ledger.read()
        days = _days_with_data(context, base)
        if only_due:
            days = sorted({*base.input_days("bids"), *base.assessed_days()}.intersection(days))
        upgrade = context.run.tags.get(UPGRADE_TAG) == "true"
        return Assessment(home, base, days, follow_on=only_due, upgrade=upgrade, report=report)


def _days_with_data(context: dg.AssetExecutionContext, revision: Revision) -> list[date]:
    if not (context.has_partition_key or context.has_partition_key_range):
        raise RefusedError("Choose the market days to assess: this run has no partitions.")
    named = [date.fromisoformat(key) for key in context.partition_keys]
    if not (covered := covered_days(revision)):
        raise RefusedError("This home has no market data yet. Load some with `bidtrace load`.")
    days = [day for day in named if covered[0] <= day <= covered[-1]]
    if beyond := sorted(set(named) - set(days)):
        reason = (
            f"Nothing is loaded for {describe_days(beyond)}. "
            f"The home has market data from {covered[0]} to {covered[-1]}."
        )
        if not days:
            raise RefusedError(reason)
        context.log.warning(reason)
    return days
