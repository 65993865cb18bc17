"""23.4.2: which components get a default bid as the market runs, and by which procedure."""

from math import ceil

from tests.second.clock import HOUR, day_of, hours_of
from tests.second.conduct import ENERGY, component_fails, components_of, day_accounts
from tests.second.figures import all_of, any_of
from tests.second.fleet import determined, units_on
from tests.second.guarantee import lowers_cost
from tests.second.guarantee_impact import has_guarantee_impact
from tests.second.inputs import remembered
from tests.second.price_impact import area_locations, has_price_impact, price_change, study_for
from tests.second.verified_costs import meets_a_condition


def _hours_answered_for(own, component):
    """A day-ahead start answers for its own hour and the later ones."""
    is_start = component == "start_up" and own.market == "DA"
    return [hour for hour in hours_of(own.day) if hour >= own.hour] if is_start else [own.hour]


def price_impact_of(inputs, own, component):
    return any_of(
        _price_impact(inputs, own.unit, own.market, hour, component in ENERGY)
        for hour in _hours_answered_for(own, component)
    )


def _price_impact_if_untestable(inputs, own, component):
    """A bid that is in no study is cleared only by one in which no price rose."""
    study = study_for(inputs, "conduct", own.unit.party_id, own.market, own.day)
    hours = _hours_answered_for(own, component)
    rows = (row for hour in hours for row in study.get(hour, {}).values())
    return False if study and all(r.lbmp_as_offered <= r.lbmp_reference for r in rows) else None


@remembered
def _failing_in_area(inputs, area, market, day):
    """An area's failing bids are replaced together, for the whole day."""
    return [
        unit
        for unit in units_on(inputs, day)
        if area and unit.constrained_area == area
        for own in day_accounts(inputs, unit.generator_id, market, day)
        if any(component_fails(inputs, own, "as_run", part, "economic") for part in ENERGY)
    ]


@remembered
def _price_impact(inputs, unit, market, hour, is_energy):
    group = [unit, *_failing_in_area(inputs, unit.constrained_area, market, day_of(hour))]
    return has_price_impact(inputs, "conduct", unit.party_id, market, hour, group * is_energy)


def _guarantee_impact_of(inputs, own, component):
    lowers = lowers_cost(inputs, own, component, "as_run")
    party = (own.unit.party_id, bool(own.unit.constrained_area), own.market, own.day)
    tests = (has_guarantee_impact(inputs, *party, is_retest) for is_retest in (False, True))
    return lowers is not False and all_of([lowers, *tests])


@remembered
def _would_raise_prices(inputs, unit, market, day):
    """23.4.2.2.5.1."""
    study = study_for(inputs, "conduct", unit.party_id, market, day)
    if market != "DA" or study is None:
        return False
    places = area_locations(inputs, study, unit.constrained_area, day)
    return sum(price_change(study, hour, place) for hour in study for place in places) < 0


@remembered
def _meets_automated_tests(inputs, own, component):
    fails = component_fails(inputs, own, "as_run", component, "economic")
    if (
        fails is False
        or not own.unit.constrained_area
        or _would_raise_prices(inputs, own.unit, own.market, own.day)
    ):
        return False
    by_guarantee = own.market == "DA" and _guarantee_impact_of(inputs, own, component)
    by_price = (price_impact_of if fails else _price_impact_if_untestable)(inputs, own, component)
    return all_of([fails, any_of([by_price, by_guarantee])])


def has_automated_impact(inputs, own, component):
    if own.mitigated:
        return component_fails(inputs, own, "as_run", component, "economic")
    return _meets_automated_tests(inputs, own, component)


def _is_spanned(inputs, own, *outcomes):
    """23.4.2.2.5.2: from the first hour of impact to the last, or for the minimum run time."""
    day = day_accounts(inputs, own.generator, own.market, own.day)
    met = [each for each in day if has_automated_impact(inputs, each, "min_gen") in outcomes]
    if not met:
        return False
    run_ends = met[0].hour + (ceil(met[0].min_run_hours or 0) - 1) * HOUR
    return met[0].hour <= own.hour <= max(met[-1].hour, run_ends)


def _is_automated(inputs, own, component):
    """23.3.2.2.3 reaches energy, minimum generation and start-up bids only."""
    if component == "min_gen":
        return _is_spanned(inputs, own, True) or (_is_spanned(inputs, own, True, None) and None)
    return component in ENERGY and has_automated_impact(inputs, own, component)


def _procedures(inputs, own, component):
    """Whether each procedure applies, in the order in which they are tried."""
    when = (own.unit, own.market, own.hour, component)
    fails = component_fails(inputs, own, "as_run", component, "economic")
    is_found = meets_a_condition(inputs, own, component)
    by_price = fails is not False and all_of([fails, price_impact_of(inputs, own, component)])
    is_imposed = any(
        row.decided_on <= own.day for row in determined(inputs, "impose_default_bid", *when)
    )
    return {
        "reliability": is_found
        and component_fails(inputs, own, "as_run", component, "reliability"),
        "automated": _is_automated(inputs, own, component),
        "guarantee": fails is not False
        and all_of([fails, _guarantee_impact_of(inputs, own, component)]),
        "imposed": is_imposed and fails,
        "proposed": not (own.unit.constrained_area and component in ENERGY) and by_price,
    }


@remembered
def procedures_for(inputs, generator, market, day):
    """(account, component, the procedures that it may be), where None is no mitigation."""
    found = []
    for own in day_accounts(inputs, generator, market, day):
        for component in components_of(inputs, own) if own.unit.in_nyca is not False else []:
            if (
                component != "min_gen"
                and component_fails(inputs, own, "as_run", component) is False
            ):
                continue
            possible = []
            for procedure, applies in (*_procedures(inputs, own, component).items(), (None, True)):
                possible += [] if applies is False else [procedure]
                if applies:
                    break
            if possible != [None]:
                found.append((own, component, possible))
    return found
