"""23.4.2: which components get a default bid, by which procedure, and what stands afterwards."""

from math import ceil

from tests.second.clock import HOUR, hours_of
from tests.second.conduct import ENERGY, component_fails, components_of, day_accounts
from tests.second.consultation import is_explained, verified_adder
from tests.second.figures import all_of, any_of
from tests.second.fleet import determined
from tests.second.guarantee import lowers_cost
from tests.second.guarantee_impact import has_guarantee_impact
from tests.second.inputs import Row, remembered
from tests.second.price_impact import area_locations, has_price_impact, price_change, study_for

_FINDINGS = ("find_sole_solver", "find_sole_bidder", "find_notified_before_close")


def price_impact_of(inputs, own, component):
    """A day-ahead start answers for its own hour and the later ones."""
    is_start = component == "start_up" and own.market == "DA"
    hours = [hour for hour in hours_of(own.day) if hour >= own.hour] if is_start else [own.hour]
    return any_of(
        _price_impact(inputs, own.unit, own.market, hour, component in ENERGY) for hour in hours
    )


@remembered
def _price_impact(inputs, unit, market, hour, is_energy):
    return has_price_impact(
        inputs, "conduct", unit.party_id, market, hour, [unit] if is_energy else []
    )


def _guarantee_impact_of(inputs, own, component):
    lowers = lowers_cost(inputs, own, component, "as_run")
    party = (own.unit.party_id, bool(own.unit.constrained_area), own.market, own.day)
    return lowers is not False and all_of([lowers, has_guarantee_impact(inputs, *party)])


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
    return all_of([fails, any_of([price_impact_of(inputs, own, component), by_guarantee])])


def _has_automated_impact(inputs, own, component):
    if own.mitigated:
        return component_fails(inputs, own, "as_run", component, "economic")
    return _meets_automated_tests(inputs, own, component)


def _is_spanned(inputs, own, *outcomes):
    """23.4.2.2.5.2: from the first hour of impact to the last, or for the minimum run time."""
    day = day_accounts(inputs, own.generator, own.market, own.day)
    met = [each for each in day if _has_automated_impact(inputs, each, "min_gen") in outcomes]
    if not met:
        return False
    run_ends = met[0].hour + (ceil(met[0].min_run_hours or 0) - 1) * HOUR
    return met[0].hour <= own.hour <= max(met[-1].hour, run_ends)


def _is_automated(inputs, own, component):
    """23.3.2.2.3 reaches energy, minimum generation and start-up bids only."""
    if component == "min_gen":
        return _is_spanned(inputs, own, True) or (_is_spanned(inputs, own, True, None) and None)
    return component in ENERGY and _has_automated_impact(inputs, own, component)


def _procedures(inputs, own, component):
    """Whether each procedure applies, in the order in which they are tried."""
    when = (own.unit, own.market, own.hour, component)
    fails = component_fails(inputs, own, "as_run", component, "economic")
    is_found = any(determined(inputs, action, *when) for action in _FINDINGS)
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


def _still_stands(inputs, own, component, procedure):
    """23.4.2.2.3 and 23.3.1.4.7.5 retest at the corrected level; 23.3.3 hears explanations."""
    if procedure != "automated" and is_explained(inputs, own.unit, own.market, own.day, procedure):
        return False
    if procedure == "automated" and component_fails(inputs, own, "as_run", component) is False:
        spanning = day_accounts(inputs, own.generator, own.market, own.day)
        return any_of(
            component_fails(inputs, each, "corrected", component, "economic")
            for each in spanning
            if _has_automated_impact(inputs, each, component) is not False
        )
    if (procedure, component) == ("automated", "incremental") and not determined(
        inputs, "accept_submission", own.unit, own.market, own.hour
    ):
        return True
    basis = _settled_basis(own, procedure)
    if procedure == "reliability":
        return component_fails(inputs, own, basis, component, "reliability")
    retests = [component_fails(inputs, own, basis, component, "economic")]
    hours = day_accounts(inputs, own.generator, own.market, own.day)
    if basis == "verified_costs" and any(
        verified_adder(inputs, h, c) for h in hours for c in ENERGY
    ):
        party = (own.unit.party_id, bool(own.unit.constrained_area), own.market, own.day)
        retests.append(has_guarantee_impact(inputs, *party, basis))
    return all_of(retests)


def _settled_basis(own, procedure):
    """23.3.3.3.2.2 adjusts only the real-time guarantee and reliability levels."""
    takes_costs = procedure == "reliability" or (procedure, own.market) == ("guarantee", "RT")
    return "verified_costs" if takes_costs else "corrected"


@remembered
def mitigations(inputs, generator, market, day):
    """One for each component that is or may be mitigated. `is_paid_on` is None if unknown."""
    found = []
    for own in day_accounts(inputs, generator, market, day):
        for component in components_of(inputs, own) if own.unit.in_nyca is not False else []:
            if (
                component != "min_gen"
                and component_fails(inputs, own, "as_run", component) is False
            ):
                continue
            applies = _procedures(inputs, own, component)
            possible = []
            for procedure, truth in applies.items():
                if truth is not False:
                    possible.append(procedure)
                if truth:
                    break
            else:
                possible.append(None)
            stands = {bool(p) and _still_stands(inputs, own, component, p) for p in possible}
            paid_on = {
                p not in {None, "proposed"} and _still_stands(inputs, own, component, p)
                for p in possible
            }
            if possible != [None]:
                found.append(
                    Row(
                        own=own,
                        component=component,
                        possible=possible,
                        basis=_settled_basis(own, possible[0]),
                        stands=stands.pop() if len(stands) == 1 else None,
                        is_paid_on=paid_on.pop() if len(paid_on) == 1 else None,
                    )
                )
    return found


def caps_that_stand(inputs, generator, market, day, *outcomes):
    found = mitigations(inputs, generator, market, day)
    return {(m.own.hour, m.component): m.basis for m in found if m.is_paid_on in outcomes}
