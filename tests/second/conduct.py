"""23.3.1.2: the conduct test of each piece of an hour's bid."""

from fractions import Fraction

from tests.second.account import account
from tests.second.areas import NO_CONSTRAINED_HOURS, area_threshold, is_constrained
from tests.second.clock import hours_of
from tests.second.figures import all_of, any_of, cents
from tests.second.fleet import determined, is_binding, is_in_city
from tests.second.fuel import actual_fuel_if_misstated
from tests.second.history import block_of, pieces
from tests.second.inputs import Row, remembered
from tests.second.levels import NON_SYNC_CAP
from tests.second.references import reference

ENERGY = ("incremental", "min_gen", "start_up")
TIMES = ("min_run_hours", "min_down_hours", "start_up_hours")
MAXIMA = ("max_stops", "ramp_mw_per_min")
RESERVES = ("spin_10", "non_sync_10", "spin_30", "non_sync_30")
ANCILLARY = (*RESERVES, "regulation", "regulation_movement")
TENTH = Fraction(1, 10)


def raised(base, ratio, dollars=None):
    """The highest value that passes. A share of a base of zero or less is undefined."""
    limbs = [limb for limb in (base * ratio if base > 0 else None, dollars) if limb is not None]
    return cents(base + min(limbs, default=0))


@remembered
def flags(inputs, own, basis):
    """`economic` is whether a test that needs impact failed; `reliability`, one that does not."""
    if not own.bid:
        return []
    tests = _Tests(inputs, own, basis)
    found = [*tests.energy(), *tests.start_up(), *tests.ancillary(), *tests.parameters()]
    for flag in found:
        is_fixed_curve = own.is_fixed and flag.component == "incremental"
        flag.is_justified = tests.is_justified(flag.component)
        if is_fixed_curve or flag.is_justified:
            flag.economic = flag.reliability = False
        flag.failed = any_of([flag.economic, flag.reliability])
    return found


def _flag(component, bid, level, economic, reliability=False, **more):
    return Row(
        component=component,
        bid=bid,
        level=level,
        economic=economic,
        reliability=reliability,
        **more,
    )


def _above(bid, level, limit):
    return None if level is None else bid > limit(level)


def _is_for_reliability(inputs, own):
    """23.3.1.2.3.1: a DARU or SRE commitment, or an out-of-merit dispatch on top of one."""
    if own.commitment != "oom":
        return own.commitment in {"daru", "sre"}
    day = (each for m in ("DA", "RT") for each in day_accounts(inputs, own.generator, m, own.day))
    return any(each.commitment in {"daru", "sre"} for each in day)


class _Tests:
    def __init__(self, inputs, own, basis):
        self.inputs, self.own, self.basis = inputs, own, basis
        unit = own.unit
        self.for_reliability = (
            _is_for_reliability(inputs, own)
            and not unit.constrained_area
            and unit.in_nyca is not False
        )

    def level(self, component, block=None):
        return reference(self.inputs, self.own, self.basis, component, block)

    def is_justified(self, component):
        own = self.own
        return bool(
            determined(self.inputs, "justify_bids", own.unit, own.market, own.hour, component)
        )

    def _has_zero_thresholds(self):
        """23.4.3.3.3.1.3."""
        own = self.own
        return (
            self.basis in {"fuel_test", "index"}
            and own.commitment == "daru"
            and own.market == "DA"
            and is_in_city(own.unit)
            and (
                self.basis == "index"
                or actual_fuel_if_misstated(self.inputs, own.generator, own.market, own.hour)
            )
        )

    def _fails_as_energy(self, bid, level):
        own = self.own
        if self._has_zero_thresholds():
            return _above(bid, level, cents)
        general = bid >= 25 and _above(bid, level, lambda base: raised(base, 3, 100))
        if not is_constrained(self.inputs, own):
            return general
        rise = area_threshold(self.inputs, own.unit.constrained_area, own.market, own.day)
        if rise == NO_CONSTRAINED_HOURS:
            return general
        # The formula gives an allowed increase, which no bid at or below its level can exceed.
        local = _above(bid, level, lambda base: base + (rise or 0))
        local = local and (None if rise is None else True)
        return local if own.market == "DA" else any_of([general, local])

    def _energy_flag(self, component, bid, level, is_accepted, **more):
        def limit(base):
            return cents(base + max(base * TENTH, 10))

        reliability = self.for_reliability and is_accepted and _above(bid, level, limit)
        return _flag(component, bid, level, self._fails_as_energy(bid, level), reliability, **more)

    def energy(self):
        own = self.own
        cut = max(own.scheduled or 0, 0)
        for low, high, price in (*pieces(own.steps, 0, cut), *pieces(own.steps, cut)):
            level = self.level("incremental", block_of(high))
            yield self._energy_flag("incremental", price, level, high <= cut, low=low, high=high)
        mw = own.min_gen_mw
        if mw == 0 and own.min_gen_cost > 0:
            mw = self.level("min_gen_mw")
            if not mw or mw < 0:
                yield _flag("min_gen", None, self.level("min_gen"), None)
                return
        if mw > 0:
            yield self._energy_flag(
                "min_gen", own.min_gen_cost / mw, self.level("min_gen"), own.is_running, mw=mw
            )

    def start_up(self):
        own, bid = self.own, self.own.start_up_cost
        if bid is None:
            return
        later = [hour for hour in hours_of(own.day) if hour > own.hour and own.market == "DA"]
        is_local = is_constrained(self.inputs, own) or any(
            is_binding(self.inputs, own.unit, "DA", hour) for hour in later
        )
        ratio = 0 if self._has_zero_thresholds() else Fraction(1, 2) if is_local else 2
        level = self.level("start_up")
        is_accepted = own.started or (own.is_running and own.down_hours != 0)

        def fails(share):
            if level is not None:
                return bid > raised(level, share)
            return bid > raised(self.level("start_up_today") or 0, share) and None

        yield _flag(
            "start_up",
            bid,
            level,
            fails(ratio),
            self.for_reliability and is_accepted and fails(TENTH),
        )

    def ancillary(self):
        own = self.own
        for row in self.inputs.rows(
            "ancillary_bids", generator_id=own.generator, market=own.market, hour=own.hour
        ):
            if own.market == "RT" and row.product in RESERVES:
                continue
            level = self.level(row.product)
            fails = row.price >= 5 and _above(row.price, level, lambda base: raised(base, 3, 50))
            if fails is None and row.product == "non_sync_10":
                fails = row.price > raised(NON_SYNC_CAP, 3, 50) or None
            yield _flag(row.product, row.price, level, fails, mw=row.mw)

    def parameters(self):
        own, is_needed = self.own, self.for_reliability and self.own.is_running
        rises = []
        for term in TIMES:
            if (bid := getattr(own, term)) is not None:
                level = self.level(term)
                yield _flag(term, bid, level, bid > 3 and _above(bid, level, lambda base: base + 3))
                if not self.is_justified(term):
                    rises.append((0, bid) if level is None else (max(0, bid - level),) * 2)
        if rises:
            least, most = (sum(ends) for ends in zip(*rises, strict=True))

            def exceeds(hours):
                return least > hours or (most > hours and None)

            yield _flag("time_total", None, None, exceeds(6), is_needed and exceeds(1))
        if own.min_gen_mw > 0:
            bid, level = own.min_gen_mw, self.level("min_gen_mw")
            doubled, tenth = (_above(bid, level, lambda b, r=r: raised(b, r)) for r in (1, TENTH))
            yield _flag("min_gen_mw", bid, level, doubled, is_needed and tenth)
        for term in MAXIMA:
            if (bid := getattr(own, term)) is not None:
                level = self.level(term)
                halved = None if level is None else bid < cents(level / 2)
                fewer = None if level is None else bid < level - 1 or bid <= 1 < level
                yield _flag(
                    term, bid, level, halved, all_of([is_needed, term == "max_stops", fewer])
                )


@remembered
def component_fails(inputs, own, basis, component, test="failed"):
    """A total of times that fails is laid on each time that rose."""
    every = flags(inputs, own, basis)
    found = [flag for flag in every if flag.component == component]
    truths = [getattr(flag, test) for flag in found]
    if component == "non_sync_10" and found and found[0].level is None:
        # It may have failed at the cap, but no default bid can be set without a level.
        return truths[0] and None
    if component in TIMES and found and not found[0].is_justified:
        has_risen = None if found[0].level is None else found[0].bid > found[0].level
        totals = (getattr(flag, test) for flag in every if flag.component == "time_total")
        truths.append(all_of([has_risen, *totals]))
    return any_of(truths)


def components_of(inputs, own):
    names = (flag.component for flag in flags(inputs, own, "as_run"))
    return [name for name in dict.fromkeys(names) if name != "time_total"]


@remembered
def day_accounts(inputs, generator, market, day):
    return [account(inputs, generator, market, hour) for hour in hours_of(day)]
