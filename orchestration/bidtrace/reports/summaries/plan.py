"""What a run would assess, and why."""

from datetime import date

from bidtrace.engine.staleness import Due, outdated_days
from bidtrace.market_time import describe_days
from bidtrace.project.rulebook import parameters
from bidtrace.reports.layout import printable
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision
from bidtrace.store.sql import shared_cursor

UPGRADE_HINT = "`bidtrace run --upgrade --dry-run` shows what the installed rules would change."
_FILES_SHOWN = 5


def describe_plan(home: Home, revision: Revision, due: Due) -> str:
    if not due.days:
        history = sorted(set(revision.input_days("bids")) - set(revision.assessed_days()))
        hint = f" Bids for {describe_days(history)} are assessed only if --from and --to name them."
        return "Nothing to assess: no day is stale or due." + (hint if history else "")
    lines = [f"To assess for the first time: {describe_days(due.new)}"] if due.new else []
    by_cause: dict[tuple[str, int, str], list[date]] = {}
    outdated = set(outdated_days(home, revision))
    for day, changed in sorted(due.stale.items()):
        causes = ", ".join(sorted({name for names in changed.values() for name in names}))
        rules = revision.days[day.isoformat()][min(changed)].catalog
        order = [stage.name for stage in home.catalog(rules).stages]
        by_cause.setdefault((rules, min(map(order.index, changed)), causes), []).append(day)
    for (rules, start, causes), days in by_cause.items():
        lines += [f"To restate: {describe_days(days)}", f"  changed: {causes}"]
        if files := _files_since(revision, due, days):
            lines.append(f"  loaded or retracted since: {files}")
        if files and outdated.intersection(days):
            lines.append("  recomputed: every table, under the installed rules, which differ")
            continue
        catalog = home.catalog(rules)
        for position, stage in enumerate(catalog.stages[start:]):
            when = "if what they read changes" if position else "recomputed"
            tables = sorted(node.name for node in catalog.members(stage.name) if node.published)
            lines.append(f"  {when}: {', '.join(tables)}")
    if due.outdated:
        lines.append(f"To bring under the installed rules: {describe_days(due.outdated)}")
    return "\n".join(lines)


def upgrade_warnings(home: Home, revision: Revision, due: Due) -> list[str]:
    """What a run leaves under earlier rules, and what the installed rules would pass over."""
    warnings = []
    if left := sorted(set(outdated_days(home, revision)) - set(due.days)):
        warnings.append(f"Left under earlier rules: {describe_days(left)}. {UPGRADE_HINT}")
    with shared_cursor() as cursor:
        overrides = cursor.sql(Reader(home, revision).in_force("parameters")).select("name")
        unknown = {name for (name,) in overrides.fetchall()} - {p.name for p in parameters()}
    return warnings + [
        f"Warning: the override of {printable(name)} has no effect under the installed rules, "
        "which have no such parameter."
        for name in sorted(unknown)
    ]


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
