"""Energy reference levels and conduct, worked in exact fractions and apart from the SQL."""

from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import cached_property
from math import ceil, floor
from statistics import median


@dataclass
class Hour:
    day: date
    hour: int
    upper_mw: Fraction
    curve: list
    min_gen_mw: Fraction | None = None
    min_gen_cost: Fraction | None = None
    scheduled_mw: Fraction = Fraction(0)
    lbmp: Fraction | None = None
    commitment: str = "economic"
    mitigated: bool = False
    schedule_type: str | None = None
    self_commit_mw: Fraction | None = None

    @property
    def is_self_committed(self):
        return self.commitment == "self" or self.schedule_type in {"self_fixed", "self_flexible"}

    @property
    def self_scheduled_mw(self):
        if self.schedule_type == "self_flexible":
            return max(self.self_commit_mw or 0, 0)
        return self.scheduled_mw if self.is_self_committed else 0

    def steps(self):
        bottom = self.min_gen_mw or 0
        for mw, price in self.curve:
            if min(mw, self.upper_mw) > bottom:
                yield bottom, min(mw, self.upper_mw), price
            bottom = max(bottom, mw)

    @cached_property
    def accepted_prices(self):
        """The price of the highest accepted MW in each block, where it is $15 or more."""
        steps = list(self.steps())
        top = min(self.scheduled_mw, max((high for _, high, _ in steps), default=0))
        return {
            block: price
            for block in range(1, ceil(top / 10) + 1)
            for low, high, price in steps
            if price >= 15 and max(low, self.self_scheduled_mw) < min(block * 10, top) <= high
        }


@dataclass
class Levels:
    blocks: dict = field(default_factory=dict)
    min_gen: tuple | None = None


def to_cent(amount):
    return Fraction(floor(abs(amount) * 100 + Fraction(1, 2)), 100) * (1 if amount >= 0 else -1)


def _lower_of_mean_and_median(values):
    return to_cent(min(sum(values) / len(values), median(values))) if len(values) >= 10 else None


def levels(history, day, top_mw, factor=lambda _: 1, cost=None, holidays=()):
    """`factor` gives a past day's fuel adjustment. Block n covers (10n − 10, 10n]."""
    window = [h for h in history if 1 <= (day - h.day).days <= 90 and h.scheduled_mw > 0]
    by_block, min_gen_bids = {}, []
    for past in window:
        competitive = past.commitment not in {"daru", "sre", "oom"} and not past.mitigated
        working = past.day.weekday() < 5 and past.day not in holidays and 6 <= past.hour <= 21
        if not (competitive and working):
            continue
        adjustment = factor(past.day)
        for block, price in past.accepted_prices.items():
            by_block.setdefault(block, []).append(price if adjustment == 1 else price * adjustment)
        if (
            past.min_gen_cost is not None
            and (past.min_gen_mw or 0) > 0
            and not past.is_self_committed
        ):
            rate = past.min_gen_cost / past.min_gen_mw
            if rate >= 15:
                min_gen_bids.append(rate * adjustment)

    priced = [h for h in window if h.lbmp is not None and h.lbmp >= 15]
    priced = [h for h in priced if h.commitment not in {"sre", "oom"}]
    fallback = None if cost is None else (to_cent(cost), "cost_based")
    if len(priced) >= 10:
        lowest = sorted(priced, key=lambda h: (h.lbmp, h.day, h.hour))[: ceil(len(priced) / 4)]
        mean = sum(h.lbmp * factor(h.day) for h in lowest) / len(lowest)
        fallback = (to_cent(mean), "lbmp_based")

    bid_based = {block: _lower_of_mean_and_median(prices) for block, prices in by_block.items()}
    bid_based = {block: value for block, value in bid_based.items() if value is not None}
    found = Levels()
    for block in range(1, ceil(top_mw / 10) + 1):
        beneath = [b for b in bid_based if b <= block]
        if beneath and block <= max(bid_based):
            value, method = bid_based[max(beneath)], "bid_based"
        elif fallback:
            value, method = fallback
            value = min([value, *(level for b, level in bid_based.items() if b > block)])
        else:
            continue
        found.blocks[block] = (max(value, found.blocks.get(block - 1, (value,))[0]), method)
    from_bids = _lower_of_mean_and_median(min_gen_bids)
    found.min_gen = fallback if from_bids is None else (from_bids, "bid_based")
    return found


def outcome(bid, level):
    if bid < 25:
        return "exempt"
    if level is None:
        return "untestable"
    limit = level[0] + (min(3 * level[0], 100) if level[0] > 0 else 100)
    return "failed" if bid > limit else "passed"


def mw_by_outcome(bid, found):
    """How many MW of a bid's supply end in each outcome."""
    totals = {}
    for low, high, price in bid.steps():
        for block in range(floor(max(low, 0) / 10) + 1, ceil(high / 10) + 1):
            is_fixed = bid.schedule_type == "self_fixed"
            result = "exempt" if is_fixed else outcome(price, found.blocks.get(block))
            totals[result] = (
                totals.get(result, 0) + min(high, block * 10) - max(low, block * 10 - 10)
            )
    return totals


def levels_of(rows):
    """The same shape, from one generator's rows of reference_levels."""
    found = Levels()
    for row in rows:
        level = (Fraction(row["value"]), row["method"])
        if row["component"] == "min_gen":
            found.min_gen = level
        elif row["component"] == "incremental":
            first, last = int(row["from_mw"]) // 10 + 1, int(row["to_mw"]) // 10
            found.blocks |= dict.fromkeys(range(first, last + 1), level)
    return found


def mw_by_outcome_of(rows):
    """The same totals, from one bid's rows of conduct_flags."""
    totals = {}
    for row in rows:
        if row["component"] == "incremental" and row["to_mw"] > 0:
            width = Fraction(row["to_mw"] - row["from_mw"])
            totals[row["outcome"]] = totals.get(row["outcome"], 0) + width
    return totals
