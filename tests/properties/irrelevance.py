"""Names, order, files, a step cut in two and a stranger's generator change no dollar."""

import re
from collections import defaultdict

from tests.properties.editing import copied, on_last_day, rows_of
from tests.properties.figures import changes, dollars

# The new names sort the other way round.
NAMES = {
    "G1": "U9",
    "G2": "U8",
    "G3": "U7",
    "G4": "U6",
    "ACME": "ZINC",
    "BOLT": "YARD",
    "CORE": "XENO",
}
_OLD_NAME = re.compile("|".join(NAMES))
STRANGER = "STRANGER"


def rename(market, _):
    for load in market.loads:
        for row in (row for rows in load.values() for row in rows):
            for column, text in row.items():
                if column == "determination_id":
                    row[column] = text[::-1]
                else:
                    row[column] = _OLD_NAME.sub(lambda found: NAMES[found[0]], text)


def reorder(market, dice):
    """Determinations of one day apply in the order loaded, so they keep theirs."""
    for load in market.loads:
        for kind in sorted(load.keys() - {"determinations"}):
            dice.shuffle(load[kind])


def split_files(market, dice):
    """A file of fuel costs replaces a generator's day, so a day's rows stay together."""
    halves = [defaultdict(list), defaultdict(list)]
    for kind, rows in market.loads[0].items():
        cut = 0 if kind == "fuel_costs" else dice.randint(0, len(rows))
        halves[0][kind], halves[1][kind] = rows[:cut], rows[cut:]
    market.loads[:1] = map(dict, halves)


def split_steps(market, dice):
    for bid in rows_of(market, "bids"):
        if "mw_2" in bid and "mw_3" not in bid:
            bid["mw_3"], bid["price_3"] = bid["mw_2"], bid["price_2"]
            bid["mw_2"] = str(dice.randint(int(bid["mw_1"]) + 1, int(bid["mw_3"]) - 1))


def add_stranger(market, _):
    """It fails conduct, in a zone of its own, in hours that already have bids and schedules."""
    load, own = defaultdict(list), {"generator_id": STRANGER}
    load["generators"] = [own | {"party_id": STRANGER, "zone": "NORTH", "capability_mw": "500"}]
    agreed = {"component": "incremental", "method": "cost_based", "agreed_on": "2023-06-01"}
    load["agreed_levels"] = [own | agreed | {"value": "20"}]
    traded = [
        {(r["market"], r["hour"]) for r in on_last_day(market, k)} for k in ("bids", "schedules")
    ]
    for name, hour in sorted(traded[0] & traded[1]):
        when = {"market": name, "hour": hour}
        load["bids"].append(own | when | {"upper_limit_mw": "400", "mw_1": "400", "price_1": "900"})
        load["schedules"].append(own | when | {"scheduled_mw": "100"})
        load["lbmps"].append(when | {"location": "NORTH", "lbmp": "30"})
    market.loads.append(dict(load))


EDITS = (split_steps, add_stranger, rename, reorder, split_files)


def edited(market, dice, edits=EDITS):
    market = copied(market)
    for edit in edits:
        edit(market, dice)
    return market


def violations(before, after):
    old_names = {new: old for old, new in NAMES.items()}
    renamed = {
        (day, old_names.get(owner, owner), *what): figure
        for (day, owner, *what), figure in dollars(after).items()
        if owner != STRANGER
    }
    return changes(dollars(before), renamed)
