"""A diff as text, JSON or a workbook."""

import json
from collections import Counter
from itertools import groupby
from pathlib import Path
from typing import Any

from bidtrace.market_time import describe_days
from bidtrace.reports.diff.changes import Diff
from bidtrace.reports.diff.results import FIGURES
from bidtrace.reports.files.workbook import write_workbook
from bidtrace.reports.layout import dollars, printable, text_table

_ROWS_SHOWN = 20
_LINES_PER_FILE = 5
_DAYS = {"restated": "Days that differ", "added": "Days added", "removed": "Days removed"}


def diff_json(diff: Diff) -> str:
    """Money is a string, so that no parser makes a float of it."""
    return json.dumps(diff, indent=2, default=str)


def diff_text(diff: Diff, title: str) -> str:
    days = [f"{_DAYS[what]}: {describe_days(days)}" for what, days in diff["days"].items() if days]
    sections = [[title, *(days or ["No result differs."])]]
    if days:
        sections += [_parties(diff), _penalties(diff), _bids(diff), _causes(diff)]
        sections.append(["Tables that differ: " + ", ".join(diff["tables"])])
    elif same := diff.get("days_with_new_rules"):
        sections.append([f"The rules changed for {describe_days(same)}, and give the same rows."])
    files = [(file["change"], file["file"]) for file in diff.get("files", [])]
    sections.append(_titled("Files", ("change", "file"), files) if files else [])
    return "\n\n".join("\n".join(lines) for lines in sections if lines)


def diff_workbook(diff: Diff, path: Path) -> None:
    lines = [
        {"kind": c["kind"], "change": c["change"], "key": _key(c), "values": _values(c)}
        | c["source"]
        | {"days": describe_days(c["days"]), "knowledge": _knowledge(c)}
        for c in diff.get("causes", [])
    ]
    tables = [{"table": name, "days": describe_days(days)} for name, days in diff["tables"].items()]
    sheets = {name: diff[name] for name in ("parties", "penalties", "bids")}
    sheets |= {"causes": lines, "files": diff.get("files", []), "tables": tables}
    write_workbook(
        path,
        {
            name: (list(rows[0]) if rows else ["none"], [list(row.values()) for row in rows])
            for name, rows in sheets.items()
        },
    )


def _titled(title: str, header: tuple[str, ...], rows: list[tuple[Any, ...]]) -> list[str]:
    if not rows:
        return [f"{title}: none."]
    more = len(rows) - _ROWS_SHOWN
    rest = [f"  and {more:,} more, which the JSON and xlsx list"] if more > 0 else []
    return [title, *text_table(header, rows[:_ROWS_SHOWN]), *rest]


def _parties(diff: Diff) -> list[str]:
    moved = [name for name in FIGURES if any(row[name] for row in diff["parties"])]
    rows = [tuple(row[name] for name in ("party_id", *moved, "net")) for row in diff["parties"]]
    header = ("party", *(name.replace("_", " ") for name in moved), "net to the party")
    lines = _titled("Changes in dollars", header, rows)
    if unknown := diff["unknown_settlements"]:
        lines.append(
            f"  {unknown:,} generator-day(s) have a figure on one side only; it counts whole."
        )
    return lines


def _penalties(diff: Diff) -> list[str]:
    names = ("penalty_id", "change", "old_amount", "old_status", "new_amount", "new_status")
    rows = [(*(row[name] for name in names), _standing(row)) for row in diff["penalties"]]
    return _titled("Changes in penalties", ("penalty", "change", "was", "", "is", "", ""), rows)


def _standing(penalty: dict[str, Any]) -> str:
    calculated = penalty["new_calculated_amount"]
    if penalty["new_status"] in {"imposed", "disputed"} and calculated != penalty["new_amount"]:
        return f"stands; the inputs now give {dollars(calculated)}"
    return ""


def _bids(diff: Diff) -> list[str]:
    names = ("market_day", "generator_id", "market", "component", "change")
    hours = Counter(tuple(row[name] for name in names) for row in diff["bids"])
    header = ("day", "generator", "market", "component", "change", "hours")
    lines = _titled("Changes in default bids", header, [(*k, n) for k, n in sorted(hours.items())])
    if more := diff["failed_flags"]:
        lines.append(
            f"  {abs(more):,} {'more' if more > 0 else 'fewer'} piece(s) of bids fail conduct."
        )
    return lines


def _causes(diff: Diff) -> list[str]:
    lines = []
    for file, grouped in groupby(diff.get("causes", []), lambda cause: cause["source"]["file"]):
        own = list(grouped)
        for c in own[:_LINES_PER_FILE]:
            told = f"{c['kind']} {_key(c)} {c['change']}, {_values(c)}"
            lines.append(f"{file}, line {c['source']['line']}: {told}")
            lines += [f"  {knowledge}"] if (knowledge := _knowledge(c)) else []
        if len(own) > _LINES_PER_FILE:
            lines.append(f"{file}: {len(own) - _LINES_PER_FILE:,} more line(s)")
    if days := diff.get("days_with_new_rules"):
        too = " too" if lines else ""
        lines.append(f"The rules changed{too}, or the market model did, for {describe_days(days)}")
    if not lines and "causes" in diff and diff["days"]["restated"]:
        lines.append("The penalties of earlier days, on which multipliers rest")
    return ["Caused by", *(f"  {printable(line)}" for line in lines)] if lines else []


def _knowledge(cause: dict[str, Any]) -> str:
    if not cause["feeds_levels"]:
        return ""
    known = f"Known from {cause['known_from']}" if cause["known_from"] else "Taken as known in time"
    if cause["change"] == "corrected":
        known = f"A later version, known from revision {cause['loaded_in']}"
    elif cause["change"] == "removed":
        known = "No longer in force"
    return f"{known}. Levels that moved: {', '.join(cause['bases']) or 'none'}."


def _key(cause: dict[str, Any]) -> str:
    return " ".join(str(value) for value in cause["key"].values() if value is not None)


def _values(cause: dict[str, Any]) -> str:
    def told(change: dict[str, Any]) -> str:
        sides = ["blank" if side is None else str(side) for side in change.values()]
        shown = {"added": sides[1:], "removed": sides[:1]}.get(cause["change"], sides)
        return " to ".join(shown)

    changes = [f"{name} {told(change)}" for name, change in cause["values"].items()]
    return ", ".join(changes) or "with the same values"
