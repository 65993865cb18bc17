"""The second calculation's figures, as rows named like the product's."""

from tests.second.account import days_with, excused_mw
from tests.second.conduct import MAXIMA, day_accounts, flags
from tests.second.default_bids import has_accepted_submission, mitigations
from tests.second.fleet import units_on
from tests.second.guarantee import storage_floor
from tests.second.inputs import Inputs
from tests.second.penalties import penalties
from tests.second.settlement import is_settled, settlement
from tests.second.withholding import fails_withholding, withheld_mw


def calculate(loads, days):
    inputs = Inputs(loads)
    tables = {
        name: []
        for name in ("conduct_flags", "mitigated_bids", "settlements", "physical_withholding")
    }
    for day in days:
        for unit in units_on(inputs, day):
            for market in ("DA", "RT"):
                which = (inputs, unit.generator_id, market, day)
                key = {"market_day": day, "generator_id": unit.generator_id, "market": market}
                tables["conduct_flags"] += (key | row for row in _flags(*which))
                tables["mitigated_bids"] += (key | row for row in _default_bids(*which))
                if is_settled(*which):
                    tables["settlements"].append(key | settlement(*which))
                if day in days_with(inputs, "bids", market):
                    tables["physical_withholding"] += (key | row for row in _withholding(*which))
    return tables | {"penalties": [vars(penalty) for penalty in penalties(inputs, days)]}


def _piece(own, flag):
    return {
        "hour": own.hour,
        "component": flag.component,
        "from_mw": flag.low,
        "to_mw": flag.high,
        "bid": flag.bid,
    }


def _flags(inputs, *which):
    for own in day_accounts(inputs, *which):
        for basis in ("as_run", "corrected", "fuel_test", "verified_costs"):
            for flag in flags(inputs, own, basis):
                yield _piece(own, flag) | {
                    "basis": basis,
                    "reference": flag.level,
                    "failed": flag.failed,
                }


def _default_bids(inputs, *which):
    for each in mitigations(inputs, *which):
        # An automated incremental default bid stands as it ran, and is made good by a payment.
        own = each.own
        is_as_run = (each.possible, each.component) == (["automated"], "incremental")
        is_as_run &= not has_accepted_submission(inputs, own)
        for flag in flags(inputs, each.own, "as_run" if is_as_run else each.basis):
            if flag.component == each.component and each.stands is not False:
                bound = max if flag.component in MAXIMA else min
                yield _piece(each.own, flag) | {
                    "stands": each.stands,
                    "procedures": each.possible,
                    "default_bid": None
                    if None in (flag.level, flag.bid)
                    else bound(flag.bid, storage_floor(each.own, flag.component, flag.level)),
                }


def _withholding(inputs, *which):
    for own in day_accounts(inputs, *which):
        yield {
            "hour": own.hour,
            "excused_mw": excused_mw(inputs, own.unit, own.market, own.hour),
            "withheld_mw": withheld_mw(inputs, own),
            "failed": fails_withholding(inputs, own),
        }
