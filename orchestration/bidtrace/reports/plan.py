"""What a run would assess, and why."""

from datetime import date

from bidtrace.engine.staleness import Due
from bidtrace.market_time import describe_days
from bidtrace.project.stages import stages
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision


def describe_plan(home: Home, revision: Revision, due: Due) -> str:
    if not due.days:
        history = sorted(set(revision.input_days("bids")) - set(revision.assessed_days()))
        hint = f" Bids for {describe_days(history)} are assessed only if --from and --to name them."
        return "Nothing to assess: no day is stale or due." + (hint if history else "")
    lines = [f"To assess for the first time: {describe_days(due.new)}"] if due.new else []
    order = [stage.name for stage in stages()]
    by_cause: dict[tuple[int, str], list[date]] = {}
    for day, changed in sorted(due.stale.items()):
        causes = ", ".join(sorted({name for names in changed.values() for name in names}))
        by_cause.setdefault((min(map(order.index, changed)), causes), []).append(day)
    catalog = Reader(home, revision).catalog()
    published = catalog.published() if catalog else []
    for (start, causes), days in by_cause.items():
        lines += [f"To restate: {describe_days(days)}", f"  changed: {causes}"]
        for name in order[start:]:
            when = "recomputed" if name == order[start] else "if what they read changes"
            tables = ", ".join(sorted(node.name for node in published if node.stage == name))
            lines.append(f"  {when}: {tables}")
    return "\n".join(lines)
