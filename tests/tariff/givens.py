"""Turns what a case gives into input rows. docs/adding-a-rule.md describes the shorthand."""

from collections import defaultdict
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import product

from bidtrace.market_time import NEW_YORK, market_day
from bidtrace.project.files import DBT_PROJECT, read_yaml
from bidtrace.project.inputs import input_kinds
from bidtrace.project.rulebook import values_on
from tests.tariff.casebook import NAME_COLUMNS

ACTIONS = read_yaml(DBT_PROJECT / "determination_actions.yml")
LONG_AGO = -400
_USUAL = {
    "generator_id": "G", "party_id": "P", "zone": "Z", "location": "Z", "area": "A", "fuel": "gas",
    "market": "DA", "hour": 10, "start": 10, "minutes": 60, "shadow_price": 1, "date": 0,
    "market_day": 0, "capability_mw": 100, "upper_limit_mw": 100, "agreed_on": LONG_AGO,
    "valid_from": LONG_AGO, "submitted_at": -30, "study": "conduct", "method": "cost_based",
    "decided_by": "ISO", "decided_on": 1, "reason": "as the case says", "requested_on": 1,
    "version": 1,
}  # fmt: skip
_SCHEDULE = {
    "scheduled": "scheduled_mw", "actual": "actual_mw", "commitment": "commitment",
    "started": "started", "mitigated": "mitigated",
}  # fmt: skip
_DECIDED_BEFOREHAND = {
    "exclude_bids", "exclude_lbmps", "reject_submission", "adjust_constrained_hours",
    "adjust_average_price", "impose_default_bid", "impose_load_bid_measure",
}  # fmt: skip
_NOT_HOURLY = {"hour", "day", "date", "market_day", "generator_id", "party_id", "event", "action"}


def instant(day, hours):
    """So many hours after the day's midnight in New York."""
    midnight = datetime.combine(day, time(), NEW_YORK).astimezone(UTC)
    return midnight + timedelta(seconds=int(Decimal(hours) * 3600))


def given_rows(case, types):
    """Rows by table. `types` has the columns of every table that a case may give."""
    given = {"generators": [{}], **case.given}
    specs = defaultdict(list)
    for table, rows in given.items():
        if table == "levels":
            specs["agreed_levels"] += [
                {"generator_id": generator.get("generator_id", "G"), "component": c, "value": v}
                for written in given["generators"]
                for generator in _expanded(written)
                for c, v in rows.items()
            ]
        elif table == "parameters":
            specs[table] += overrides(case, rows)
        else:
            for row in (each for written in rows for each in _expanded(written)):
                for name, spec in _unfolded(table, row):
                    specs[name].append(spec)
    return {
        table: _last_of_each_key(
            table, [_row(case, table, types[table], s, n) for n, s in enumerate(rows)]
        )
        for table, rows in specs.items()
    }


def overrides(case, values):
    """Parameters that hold for the week up to the case's day, and no longer."""
    usual = values_on(case.day, [])
    return [
        {"name": name, "valid_from": start, "value": str(value)}
        for name, own in values.items()
        for start, value in ((-5, own), (1, usual[name]))
    ]


def _expanded(row):
    """'6..15' repeats a row. Lists are read side by side, by default one value to an hour."""
    ranges = {
        name: range(int(value.split("..")[0]), int(value.split("..")[1]) + 1)
        for name, value in row.items()
        if isinstance(value, str) and ".." in value
    }
    lists = {name: v for name, v in row.items() if isinstance(v, list) and name != "curve"}
    for values in product(*ranges.values()):
        repeated = row | dict(zip(ranges, values, strict=True))
        if not lists:
            yield repeated
        for n, listed in enumerate(zip(*lists.values(), strict=True)):
            step = {} if lists.keys() & _NOT_HOURLY else {"hour": repeated.get("hour", 10) + n}
            yield repeated | step | dict(zip(lists, listed, strict=True))


def _unfolded(table, row):
    """A bid may carry its curve, schedule and LBMP; a study, its two prices."""
    row = dict(row)
    if table == "impact_studies":
        row["lbmp_as_offered"], row["lbmp_reference"] = row.pop("offered"), row.pop("reference")
    if table == "bids":
        when = {name: row[name] for name in ("day", "hour", "market") if name in row}
        schedule = {column: row.pop(name) for name, column in _SCHEDULE.items() if name in row}
        if schedule.setdefault("scheduled_mw", 0) != "unknown":
            yield "schedules", when | schedule | {"generator_id": row.get("generator_id", "G")}
        if "lbmp" in row:
            yield (
                "lbmps",
                when | {name: row.pop(name) for name in ("lbmp", "congestion") if name in row},
            )
        if "price" in row:
            row["curve"] = [[row.get("upper_limit_mw", 100), row.pop("price")]]
        for step, (mw, price) in enumerate(row.pop("curve", []), 1):
            row |= {f"mw_{step}": mw, f"price_{step}": price}
    yield table, row


def _row(case, table, types, spec, position):
    spec = dict(spec)
    day = _day(case, spec.pop("day", 0))
    kind = input_kinds().get(table)
    optional = {c.name: c.default for c in kind.columns if c.optional} if kind else {}
    usual = {
        name: value for name, value in _USUAL.items() if name in types.keys() - optional.keys()
    }
    row = optional | usual | _usual_for(table, spec, position) | spec
    assert row.keys() <= types.keys(), f"{case.name}: {table} has no {row.keys() - types.keys()}"
    for name, value in row.items():
        if value is None:
            continue
        if types[name] == "DATE":
            row[name] = _day(case, value)
        elif types[name] == "TIMESTAMPTZ":
            row[name] = instant(day, value)
        elif name in NAME_COLUMNS:
            row[name] = case.own(value)
    if kind and kind.day:
        stamp = row[kind.day]
        row["market_day"] = market_day(stamp) if isinstance(stamp, datetime) else stamp
    for name in {"determination_id", "tcc_id", "penalty_id"} & types.keys():
        if name == "penalty_id" and table == "determinations":
            if row[name]:
                row[name] = f"{row[name]}-{case.day}-{case.own('P')}"
        else:
            row[name] = f"{case.number}-{spec.get(name, position)}"
    return row


def _usual_for(table, spec, position):
    if table == "generators":
        return {"valid_from": -130, "valid_to": 0}
    if table == "outages":
        return {"start": 0, "end": 24}
    if table != "determinations":
        return {}
    action = ACTIONS[spec["action"]]
    first = spec.get("from_day", 0)
    needs_generator = action["needs"][:1] in (["generator_id|party_id"], ["generator_id"])
    # What feeds a level, or is prospective, is decided in time unless the case says otherwise.
    in_time = {"decided_on": -3} if spec["action"] in _DECIDED_BEFOREHAND else {}
    return in_time | {
        "load_order": position,
        "from_day": first,
        "to_day": None if action.get("standing") else first,
        "generator_id": "G" if needs_generator and "party_id" not in spec else None,
    }


def _day(case, value):
    return value if isinstance(value, date) else case.day + timedelta(days=value)


def _last_of_each_key(table, rows):
    kind = input_kinds().get(table)
    if kind is None:
        return rows
    key = [*kind.key, "version"] if kind.keeps_versions else kind.key
    return list({tuple(row[name] for name in key): row for row in rows}.values())
