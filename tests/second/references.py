"""The level against which one hour's bid is tested, on each basis."""

from tests.second.figures import cents, total
from tests.second.fuel import actual_fuel_if_misstated, fuel_of, indexed_fuel
from tests.second.history import down_time_band
from tests.second.inputs import remembered
from tests.second.knowledge import known_for
from tests.second.late_day import next_day_cost
from tests.second.levels import Setting, incremental_level, level_of, start_up_level
from tests.second.verified_costs import verified_adder


@remembered
def _settings(inputs, own, basis):
    known = known_for(inputs, own.market, own.hour, basis == "corrected")
    when = (own.generator, own.market, own.hour)
    fuels = [fuel_of(inputs, *when, known)]
    if basis == "fuel_test" and (actual := actual_fuel_if_misstated(inputs, *when)):
        fuels = [actual, indexed_fuel(inputs, *when, known)]
    elif basis == "index":
        fuels = [indexed_fuel(inputs, *when, known)]
    return [Setting(own.generator, own.market, own.day, known, fuel) for fuel in fuels]


def _level(inputs, own, setting, component, block):
    if component == "incremental":
        return incremental_level(inputs, setting, block)
    if component not in {"start_up", "start_up_today"}:
        return level_of(inputs, setting, component)
    today = start_up_level(inputs, setting, down_time_band(own.down_hours))
    if component == "start_up_today":
        return today
    return cents(total([today, next_day_cost(inputs, own, setting)]))


@remembered
def reference(inputs, own, basis, component, block=None):
    """23.4.3.3.3.1.1 takes the higher of two levels. `start_up_today` omits next-day costs."""
    if basis == "verified_costs":
        corrected = reference(inputs, own, "corrected", component, block)
        return total([corrected, verified_adder(inputs, own, component.removesuffix("_today"))])
    levels = [_level(inputs, own, s, component, block) for s in _settings(inputs, own, basis)]
    return None if None in levels else max(levels)
