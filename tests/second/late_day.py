"""23.3.1.4.4.3: the net cost of completing a minimum run on the day after."""

from fractions import Fraction

from tests.second.clock import DAY, hour_beginning, hours_of
from tests.second.figures import mean, total
from tests.second.fleet import lbmp_at, unit_on
from tests.second.fuel import fuel_of
from tests.second.history import hours_into_next_day
from tests.second.inputs import Row, remembered
from tests.second.knowledge import known_for
from tests.second.levels import Setting, level_of


def next_day_cost(inputs, own, setting):
    hours = hours_of(own.day + DAY)[: hours_into_next_day(own)]
    if not hours or own.min_gen_mw <= 0 or not (own.market == "DA" or own.commitment == "sre"):
        return Fraction()
    rate = level_of(inputs, setting, "min_gen")
    shortfall = total(_shortfall_ratio(inputs, own, hour_beginning(h), setting) for h in hours)
    if rate is None or shortfall is None:
        return None
    return max(Fraction(), rate * own.min_gen_mw * shortfall)


def _shortfall_ratio(inputs, own, clock_hour, setting):
    week = _week_before(inputs, own.generator, own.day, clock_hour, setting.known.is_corrected)
    submitted = [day for day in week if day.min_gen_mw is not None]
    usual = mean(day.min_gen_mw for day in submitted) if submitted else own.min_gen_mw
    is_primary = abs(own.min_gen_mw - usual) < max(5, usual / 10)
    days = [d for d in (week if is_primary else submitted) if None not in (d.lbmp, d.level)]
    if not days:
        return None
    if is_primary:
        return 1 - mean(d.lbmp / d.level for d in days) if all(d.level > 0 for d in days) else 0
    level = mean(day.level for day in days)
    return 1 - mean(day.lbmp for day in days) / level if level > 0 else 0


@remembered
def _week_before(inputs, generator, day, clock_hour, is_corrected):
    """A repeated hour counts once, at the mean of the two."""
    week = []
    for earlier in (day - n * DAY for n in range(1, 8)):
        unit, found = (
            unit_on(inputs, generator, earlier),
            {"lbmp": [], "level": [], "min_gen_mw": []},
        )
        for hour in hours_of(earlier):
            if unit and hour_beginning(hour) == clock_hour:
                known, bid = (
                    known_for(inputs, "DA", hour, is_corrected),
                    inputs.get("bids", generator, "DA", hour),
                )
                then = Setting(
                    generator, "DA", earlier, known, fuel_of(inputs, generator, "DA", hour, known)
                )
                found["lbmp"].append(lbmp_at(inputs, unit, "DA", hour))
                found["level"].append(level_of(inputs, then, "min_gen"))
                found["min_gen_mw"].append(bid and bid.min_gen_mw)
        given = {name: [v for v in values if v is not None] for name, values in found.items()}
        week.append(Row(**{name: mean(values) for name, values in given.items() if values}))
    return week
