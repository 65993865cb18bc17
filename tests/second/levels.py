"""23.3.1.4: each component's reference level, by the first method that has data."""

from fractions import Fraction
from typing import NamedTuple

from tests.second.account import hours_on_record
from tests.second.agreed import FUEL_ADJUSTED, cost_based, stated_level
from tests.second.clock import day_of, months_after
from tests.second.figures import cents, mean
from tests.second.fleet import unit_on, units_on
from tests.second.fuel import Fuel
from tests.second.history import BLOCK_MW, ENOUGH_STARTS, bid_based, lbmp_based, observations
from tests.second.inputs import remembered
from tests.second.knowledge import Known, index_price

NON_SYNC_CAP = Fraction("2.52")
NO_FUEL = Fuel(None, None)


class Setting(NamedTuple):
    """All that a generator's levels for an hour rest on."""

    generator: str
    market: str
    day: object
    known: Known
    now: Fuel


def _first(*levels):
    return next((level for level in levels if level is not None), None)


@remembered
def _from_bids(inputs, setting, component, place=None):
    unit, now = unit_on(inputs, setting.generator, setting.day), setting.now
    seen = observations(inputs, *setting[:4])[component]
    if component == "start_up":
        similar = [row for row in seen if place is None or row.place in {None, place}]
        return bid_based(unit, similar, now, ENOUGH_STARTS)
    at_place = [row for row in seen if row.place == place]
    return bid_based(unit, at_place, now if component in FUEL_ADJUSTED else NO_FUEL)


@remembered
def _without_bids(inputs, setting, component):
    unit = unit_on(inputs, setting.generator, setting.day)
    return _first(
        lbmp_based(inputs, *setting) if component in {"incremental", "min_gen"} else None,
        cost_based(inputs, unit, component, setting.known, setting.now),
        stated_level(inputs, unit, component, "iso_estimate", setting.known, setting.now),
    )


def _of_similar_units(inputs, setting, component):
    """23.3.1.4.2.2: one mean, over all blocks and down times."""
    generator, market, day, known, _ = setting
    group, levels = unit_on(inputs, generator, day).similar_group, []
    for other in units_on(inputs, day) if group else []:
        name = other.generator_id
        took_part = any(day_of(hour) == day for hour in hours_on_record(inputs, name, market))
        if other.similar_group == group and name != generator and took_part:
            # A unit lends its level at the index, whatever it submitted itself.
            now = Fuel(other.fuel, other.fuel and index_price(inputs, other.fuel, day, known))
            theirs = Setting(name, market, day, known, now)
            if component == "incremental":
                levels += _bid_based_blocks(inputs, theirs).values()
            else:
                levels.append(_from_bids(inputs, theirs, component))
    levels = [level for level in levels if level is not None]
    return cents(mean(levels)) if levels else None


@remembered
def level_of(inputs, setting, component):
    """For a component that has one level a day."""
    level = _first(
        _from_bids(inputs, setting, component),
        _without_bids(inputs, setting, component),
        _of_similar_units(inputs, setting, component),
    )
    return min(level, NON_SYNC_CAP) if component == "non_sync_10" and level is not None else level


@remembered
def start_up_level(inputs, setting, band):
    """23.3.1.4.4."""
    unit = unit_on(inputs, setting.generator, setting.day)
    return _first(
        _from_bids(inputs, setting, "start_up", band),
        cost_based(inputs, unit, "start_up", setting.known, setting.now),
        _from_bids(inputs, setting, "start_up"),
        _without_bids(inputs, setting, "start_up"),
        _of_similar_units(inputs, setting, "start_up"),
    )


@remembered
def _bid_based_blocks(inputs, setting):
    blocks = {row.place for row in observations(inputs, *setting[:4])["incremental"]}
    levels = {block: _from_bids(inputs, setting, "incremental", block) for block in sorted(blocks)}
    return {block: level for block, level in levels.items() if level is not None}


def _filled(inputs, setting, block):
    from_bids = _bid_based_blocks(inputs, setting)
    beneath = [level for at, level in from_bids.items() if at <= block]
    above = [level for at, level in from_bids.items() if at >= block]
    if beneath and above:
        return beneath[-1]
    other = _first(
        _without_bids(inputs, setting, "incremental"),
        _of_similar_units(inputs, setting, "incremental"),
    )
    return min((level for level in (other, *above) if level is not None), default=None)


@remembered
def _lifted(inputs, setting, block):
    own = _filled(inputs, setting, block)
    beneath = _lifted(inputs, setting, block - 1) if block else None
    return own if own is None or beneath is None else max(own, beneath)


def incremental_level(inputs, setting, block):
    """23.3.1.4.3 puts a floor under the MW that are new."""
    level, new = _lifted(inputs, setting, block), inputs.get("new_capacity", setting.generator)
    if new and new.commenced_on <= setting.day < months_after(new.commenced_on, 36):
        capability = unit_on(inputs, setting.generator, setting.day).capability_mw
        if (block + 1) * BLOCK_MW > capability - (new.net_addition_mw or capability):
            return max(new.peak_lbmp, _first(level, new.peak_lbmp))
    return level
