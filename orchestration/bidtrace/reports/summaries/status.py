"""A home's coverage, failed checks and stale days."""

from datetime import date
from typing import Any

from bidtrace.engine.staleness import outdated_days, stale_days
from bidtrace.market_time import describe_days
from bidtrace.reports.layout import printable, text_table
from bidtrace.reports.summaries import open_items
from bidtrace.reports.summaries.plan import UPGRADE_HINT
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision
from bidtrace.store.sql import shared_cursor

_CHECKS_SHOWN = 10


def home_status(home: Home, revision: Revision) -> dict[str, Any]:
    assessed, reader = revision.assessed_days(), Reader(home, revision)
    return {
        "home": str(home.root),
        "revision": revision.number,
        "hash": revision.hash,
        "inputs": {
            kind: {"rows": rows, "days": revision.input_days(kind)}
            for kind, parts in sorted(revision.inputs.items())
            if (rows := sum(part.count for part in parts.values()))
        },
        "assessed_days": assessed,
        "unassessed_days": sorted(set(revision.input_days("bids")) - set(assessed)),
        "stale_days": sorted(stale_days(home, revision)),
        "outdated_days": outdated_days(home, revision),
        "lacking": _lacking(reader),
        "unknowns": open_items.blank_results(reader),
        "penalties_to_review": open_items.penalties_to_review(reader),
        "failed_checks": [
            {"day": day, "kind": check.kind, "check": check.check, "detail": check.detail}
            for day, checks in sorted(revision.checks.items())
            for check in checks
            if not check.passed
        ],
    }


def _lacking(reader: Reader) -> list[dict[str, Any]]:
    """The rules that did not run on assessed days, and the inputs that they were without."""
    if not reader.files("rule_coverage"):
        return []
    with shared_cursor() as connection:
        found = connection.sql(
            "select rule, lacks, list(market_day order by market_day) "
            f"from ({reader.sql('rule_coverage')}) where not ran group by all order by all"
        ).fetchall()
    return [{"rule": rule, "lacks": lacks, "days": days} for rule, lacks, days in found]


def describe_status(status: dict[str, Any]) -> str:
    lines = [f"{status['home']}: revision {status['revision']}", "", "Inputs"]
    for kind, held in status["inputs"].items():
        days = _coverage(held["days"]) if held["days"] else ""
        lines.append(f"  {kind:<24}{held['rows']:>12,} row(s)  {days}".rstrip())
    lines += [
        "",
        f"Assessed:     {describe_days(status['assessed_days'])}",
        f"Not assessed: {describe_days(status['unassessed_days'])}",
        f"Stale:        {describe_days(status['stale_days'])}",
        f"Outdated:     {describe_days(status['outdated_days'])}"
        + (f". {UPGRADE_HINT}" if status["outdated_days"] else ""),
        f"Failed checks: {len(status['failed_checks']) or 'none'}",
    ]
    for check in status["failed_checks"][:_CHECKS_SHOWN]:
        told = f"{check['day']} {check['kind']}: {check['check']}. {check['detail']}"
        lines.append(f"  {printable(told)}")
    if len(status["failed_checks"]) > _CHECKS_SHOWN:
        lines.append("  `bidtrace status --json` lists the rest.")
    for section in (
        open_items.describe_penalties_to_review(status.get("penalties_to_review", [])),
        open_items.describe_blanks(status.get("unknowns", [])),
    ):
        lines += ["", *section] if section else []
    if status["lacking"]:
        rows = [(row["rule"], row["lacks"], _coverage(row["days"])) for row in status["lacking"]]
        lines += ["", "Did not run, or ran in part", *text_table(("rule", "lacks", "days"), rows)]
    return "\n".join(lines)


def _coverage(days: list[date]) -> str:
    missing = (days[-1] - days[0]).days + 1 - len(days)
    if not missing:
        return describe_days(days)
    return f"{days[0]} to {days[-1]}, on {len(days)} days"
