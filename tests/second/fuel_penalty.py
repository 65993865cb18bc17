"""23.4.3.3.3: the penalty for inaccurate fuel information, in both editions."""

from fractions import Fraction

from tests.second.account import day_ahead_mw
from tests.second.clock import hours_of
from tests.second.conduct import ENERGY, day_accounts, flags
from tests.second.default_bids import caps_that_stand
from tests.second.figures import all_of, any_of, decided, times, total
from tests.second.fleet import determined, is_in_city, lbmp_at, units_on
from tests.second.fuel import actual_fuel_if_misstated, used_submission
from tests.second.guarantee import guarantee, lowers_cost, most_saved
from tests.second.guarantee_impact import GENERAL, IN_AREA, exceeds
from tests.second.inputs import Row, remembered
from tests.second.price_impact import has_price_impact, price_change, study_for


def edition_on(inputs, day):
    row = inputs.in_force("parameters", day, name="fuel_penalty_edition")
    return row.value if row else "unified"


def _is_misstated(inputs, own):
    is_exempt = determined(inputs, "exempt_fuel_penalty", own.unit, own.market, own.hour)
    return not is_exempt and bool(
        actual_fuel_if_misstated(inputs, own.generator, own.market, own.hour)
    )


@remembered
def _raised_pieces(inputs, own):
    """The pieces whose level a misstatement raised, each with the level that was `used`."""
    if not _is_misstated(inputs, own):
        return []
    is_split_real_time = own.market == "RT" and edition_on(inputs, own.day) == "split"
    pairs = zip(flags(inputs, own, "as_run"), flags(inputs, own, "fuel_test"), strict=True)
    return [
        Row(**vars(tested), used=ran.level)
        for ran, tested in pairs
        if tested.component in ENERGY[: 2 if is_split_real_time else 3]
        and (None in (ran.level, tested.level) or ran.level > tested.level)
    ]


def _hangs_on_a_missing_cost(inputs, own):
    """With no cost on file, the `fuel_test` level is at least the one without the submission."""
    if not used_submission(inputs, own.generator, own.market, own.hour):
        return False
    if inputs.rows("fuel_costs", generator_id=own.generator, date=own.day):
        return False
    pairs = zip(flags(inputs, own, "as_run"), flags(inputs, own, "index"), strict=True)
    return any(
        least.component in ENERGY
        and least.failed is not False
        and (None in (ran.level, least.level) or ran.level > least.level)
        for ran, least in pairs
    )


def _failing(inputs, own):
    return {piece.component for piece in _raised_pieces(inputs, own) if piece.failed}


def _guarantee_ratio(hours):
    """23.4.3.3.3.1.2.1 and 23.4.3.3.3.1.3."""
    unit, market = hours[0].unit, hours[0].market
    for_reliability = any(own.commitment == ("daru" if market == "DA" else "sre") for own in hours)
    if for_reliability and market == "DA" and is_in_city(unit):
        return 0
    return IN_AREA if for_reliability or unit.constrained_area else GENERAL


class _Day:
    def __init__(self, inputs, party, market, day):
        self.inputs, self.party, self.market, self.day = inputs, party, market, day
        units = [unit for unit in units_on(inputs, day) if unit.party_id == party]
        self.fleet = [day_accounts(inputs, unit.generator_id, market, day) for unit in units]
        self.study = study_for(inputs, "fuel", party, market, day)
        self.is_split = edition_on(inputs, day) == "split"

    def every_hour(self):
        return [own for hours in self.fleet for own in hours]

    def _standing(self, hours, *outcomes):
        return caps_that_stand(self.inputs, hours[0].generator, self.market, self.day, *outcomes)

    def _with_and_without(self, hours, standing):
        which = (self.inputs, hours[0].generator, self.market, self.day)
        failing = [(own.hour, c) for own in hours for c in _failing(self.inputs, own)]
        caps = {key: [*standing.get(key, []), "fuel_test"] for key in failing}
        return guarantee(*which, standing), guarantee(*which, standing | caps)

    def guarantee_gain(self, hours):
        """What was paid beyond what the `fuel_test` levels allow, after any mitigation."""
        failing = {(o.hour, c): ["fuel_test"] for o in hours for c in _failing(self.inputs, o)}
        if most_saved(self.inputs, hours[0].generator, self.market, self.day, failing) == 0:
            return Fraction()
        ends = (self._standing(hours, True), self._standing(hours, True, None))
        pairs = (self._with_and_without(hours, standing) for standing in ends)
        return decided(*(total([paid, due and -due]) for paid, due in pairs))

    def guarantee_impact_hours(self):
        """By hour, whether a bid had guarantee impact."""
        found = {hour: [] for hour in hours_of(self.day)}
        for ratio in {_guarantee_ratio(hours) for hours in self.fleet}:
            group = [hours for hours in self.fleet if _guarantee_ratio(hours) == ratio]
            pairs = (self._with_and_without(hours, {}) for hours in group)
            paid, due = map(total, zip(*pairs, strict=True))
            for hours in group:
                for own in hours:
                    for component in _failing(self.inputs, own):
                        lowers = lowers_cost(self.inputs, own, component, "fuel_test")
                        found[own.hour].append(all_of([exceeds(paid, due, ratio), lowers]))
        return {hour: any_of(truths) for hour, truths in found.items()}

    def has_price_impact(self, hour):
        failing = [
            own for own in self.every_hour() if own.hour == hour and _failing(self.inputs, own)
        ]
        # The split edition judges the day-ahead market by the day, not hour by hour.
        if not failing and not (self.is_split and self.market == "DA"):
            return False
        if self.is_split and self.market == "RT":
            return any_of(self._sets_the_price(own) for own in failing)
        tests = [
            has_price_impact(
                self.inputs, "fuel", self.party, self.market, hour, [o.unit for o in failing]
            )
        ]
        for own in failing:
            if (
                self.market == "DA"
                and own.commitment == "daru"
                and is_in_city(own.unit)
                and self.study
            ):
                tests.append(price_change(self.study, hour, own.unit.ptid, own.unit.zone) > 0)
        return any_of(tests)

    def _sets_the_price(self, own):
        """23.4.3.3.3.2.2."""
        price = lbmp_at(self.inputs, own.unit, "RT", own.hour)
        pieces = [piece for piece in _raised_pieces(self.inputs, own) if piece.failed]
        return price and any(
            p.level <= price <= min(p.bid, p.used) for p in pieces if p.used is not None
        )

    def megawatt_hours(self, own):
        sold = day_ahead_mw(self.inputs, own.generator, own.hour)
        if self.market == "DA":
            return sold
        return max(sold, own.scheduled or 0, own.output if own.is_running else 0, 0)

    def energy_term(self, own):
        if not (self.is_split and self.market == "RT"):
            return times(
                self.megawatt_hours(own),
                price_change(self.study, own.hour, own.unit.ptid, own.unit.zone),
            )
        mw = self.megawatt_hours(own)
        reached = [
            p for p in _raised_pieces(self.inputs, own) if p.component == "min_gen" or p.low < mw
        ]
        if not reached or not mw:
            return Fraction()
        last = max(reached, key=lambda piece: piece.high or 0)
        return (
            None
            if None in (last.used, last.level)
            else mw * (min(last.bid, last.used) - last.level)
        )

    def tcc_term(self, hours):
        held = [
            row
            for row in self.inputs.rows("tccs", party_id=self.party)
            if self.market == "DA" and row.valid_from <= self.day <= (row.valid_to or self.day)
        ]
        zones = {unit.ptid: unit.zone for unit in units_on(self.inputs, self.day)}
        gain = total(
            times(sign * row.mw, price_change(self.study, hour, end, zones.get(end)))
            for row in held
            for hour in hours
            for sign, end in ((1, row.sink), (-1, row.source))
        )
        return gain and max(gain, Fraction())


def fuel_penalty(inputs, party, market, day):
    """Whether one is due, the part that is multiplied, and the TCC term."""
    case = _Day(inputs, party, market, day)
    pieces = [piece for own in case.every_hour() for piece in _raised_pieces(inputs, own)]
    is_failing = any_of(piece.failed for piece in pieces)
    if not is_failing:
        return is_failing, None, None
    by_guarantee = case.guarantee_impact_hours()
    impact = {
        hour: any_of([by_guarantee[hour], case.has_price_impact(hour)]) for hour in hours_of(day)
    }
    # A bid that could not be tested may have had the impact of its hour.
    for own in case.every_hour():
        if not impact[own.hour] and None in {p.failed for p in _raised_pieces(inputs, own)}:
            by_price = has_price_impact(inputs, "fuel", party, market, own.hour, [own.unit])
            impact[own.hour] = impact[own.hour] if by_price is False else None
    is_due = any_of(impact.values())
    if case.is_split and market == "DA":
        impact = dict.fromkeys(impact, True)
    hours = [hour for hour, truth in impact.items() if truth is not False]
    terms = [
        case.energy_term(own) if impact[own.hour] else decided(0, case.energy_term(own))
        for own in case.every_hour()
        if own.hour in hours
    ]
    for each in case.fleet:
        if any(_failing(inputs, own) for own in each):
            terms.append(case.guarantee_gain(each))
    if any(_hangs_on_a_missing_cost(inputs, own) for own in case.every_hour()):
        return is_due or None, None, None
    return is_due, total(terms), case.tcc_term(hours)
