"""What the edits of a market share."""

from tests.second.clock import day_of, instant
from tests.support.markets import Market


def copied(market):
    loads = [
        {kind: [dict(r) for r in rows] for kind, rows in load.items()} for load in market.loads
    ]
    return Market(loads, market.days, market.name)


def rows_of(market, kind):
    return [row for load in market.loads for row in load.get(kind, [])]


def on_last_day(market, kind):
    return [r for r in rows_of(market, kind) if day_of(instant(r["hour"])) == market.days[-1]]


def remove(market, kind, is_removed):
    for load in market.loads:
        load[kind] = [row for row in load.get(kind, []) if not is_removed(row)]
