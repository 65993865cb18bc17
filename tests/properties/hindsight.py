"""Nothing that became known after a market's close changes the levels on which it ran."""

from datetime import timedelta
from decimal import Decimal

from tests.properties.editing import copied, on_last_day, rows_of
from tests.properties.figures import changes, levels
from tests.second.clock import close_of, day_of, instant
from tests.second.inputs import KEYS

FIGURES = {
    "fuel_prices": "price",
    "fuel_submissions": "price",
    "fuel_blends": "share",
    "fuel_costs": "price",
    "cost_data": "heat_rate",
    "agreed_levels": "value",
}
ACTIONS = (
    "exclude_bids", "exclude_lbmps", "accept_submission", "accept_late_submission",
    "reject_submission", "suspend_submissions",
)  # fmt: skip


def some_hour(market, dice):
    row = dice.choice(on_last_day(market, "lbmps"))
    return row["market"], instant(row["hour"])


def _latest(market, kind):
    return {tuple(map(row.get, KEYS[kind].split())): row for row in rows_of(market, kind)}.values()


def _corrections(market):
    def corrected(kind, figure):
        return "0.5" if kind == "fuel_blends" else str(Decimal(figure) * 2 + 1)

    return {
        kind: [row | {column: corrected(kind, row[column])} for row in _latest(market, kind)]
        for kind, column in FIGURES.items()
    }


def _news(market, dice, name, hour):
    close = close_of(name, hour)
    just_after, that_day = (close + timedelta(minutes=1)).isoformat(), str(day_of(close))
    units = [
        {"generator_id": g}
        for g in sorted({r["generator_id"] for r in rows_of(market, "generators")})
    ]
    dated = sorted(
        {(r["fuel"], r["date"]) for r in rows_of(market, "fuel_prices")}
        | {("gas", str(day_of(hour)))}
    )
    agreed = {"component": "incremental", "method": "cost_based", "agreed_on": that_day}
    submitted = {"market": name, "hour": hour.isoformat(), "submitted_at": just_after}
    decided = {"decided_by": "ISO", "reason": "hindsight", "decided_on": that_day}
    since = str(market.days[0] - timedelta(days=95))
    return {
        "fuel_prices": [
            {"fuel": f, "date": d, "published_at": just_after, "price": "19"} for f, d in dated
        ],
        "cost_data": [unit | {"agreed_on": that_day, "heat_rate": "33"} for unit in units],
        "agreed_levels": [unit | agreed | {"value": "333"} for unit in units],
        "fuel_submissions": [
            unit | submitted | {"fuel": "oil", "price": "17", "channel": "direct"} for unit in units
        ],
        "determinations": [
            unit
            | decided
            | {
                "determination_id": f"LATE-{action}-{unit['generator_id']}",
                "action": action,
                "from_day": since,
            }
            | ({} if action == "suspend_submissions" else {"to_day": str(market.days[-1])})
            for unit in units
            for action in dice.sample(ACTIONS, 3)
        ],
    }


def edited(market, dice, name, hour):
    market = copied(market)
    market.loads += [_corrections(market), _news(market, dice, name, hour)]
    return market


def violations(before, after, name, hour):
    def as_it_ran(rows_of):
        found = levels(rows_of).items()
        return {key: row["value"] for key, row in found if key[1] == name and key[2] <= hour}

    return changes(as_it_ran(before), as_it_ran(after))
