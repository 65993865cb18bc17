"""What a run would assess, and why."""

from datetime import date

from bidtrace.engine.staleness import Due
from bidtrace.market_time import describe_days
from bidtrace.project.stages import stages
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision

_FILES_SHOWN = 5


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
        if files := _files_since(revision, due, days):
            lines.append(f"  loaded or retracted since: {files}")
        for name in order[start:]:
            when = "recomputed" if name == order[start] else "if what they read changes"
            tables = ", ".join(sorted(node.name for node in published if node.stage == name))
            lines.append(f"  {when}: {tables}")
    return "\n".join(lines)


def _files_since(revision: Revision, due: Due, days: list[date]) -> str:
    """The files, of the kinds that changed, that came or went after these days were assessed."""
    read_at: dict[str, int] = {}
    for day in days:
        for stage, kinds in due.stale[day].items():
            if record := revision.days[day.isoformat()].get(stage):
                read_at |= {
                    k: min(read_at.get(k, revision.number), record.inputs_revision) for k in kinds
                }
    names = [
        file.name
        for file in revision.files
        if any(
            (file.retracted_in or file.revision) > read_at.get(k, revision.number)
            for k in file.kinds
        )
    ]
    more = len(names) - _FILES_SHOWN
    return ", ".join(names[:_FILES_SHOWN]) + (f" and {more:,} more" if more > 0 else "")
