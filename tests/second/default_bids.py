"""23.4.2.2.3, 23.3.1.4.7.5 and 23.3.3: the default bids that stand after retests."""

from tests.second.conduct import ENERGY, component_fails, day_accounts
from tests.second.consultation import is_explained
from tests.second.figures import all_of, any_of
from tests.second.fleet import determined, units_on
from tests.second.guarantee_impact import has_guarantee_impact
from tests.second.inputs import Row, remembered
from tests.second.procedures import has_automated_impact, procedures_for
from tests.second.verified_costs import verified_adder


def _settled_basis(own, procedure):
    """23.3.3.3.2.2 adjusts only the real-time guarantee and reliability levels."""
    if procedure == "reliability" or (procedure, own.market) == ("guarantee", "RT"):
        return "verified_costs"
    return "corrected"


def _automated_stands(inputs, own, component):
    when = (own.unit, own.market, own.hour)
    if component == "incremental" and not determined(inputs, "accept_submission", *when):
        return True
    causes = [own]
    if component_fails(inputs, own, "as_run", component) is False:
        day = day_accounts(inputs, own.generator, own.market, own.day)
        causes = [
            each for each in day if has_automated_impact(inputs, each, component) is not False
        ]
    return any_of(component_fails(inputs, c, "corrected", component, "economic") for c in causes)


def _has_verified_costs(inputs, own):
    units = [unit for unit in units_on(inputs, own.day) if unit.party_id == own.unit.party_id]
    hours = (h for u in units for h in day_accounts(inputs, u.generator_id, own.market, own.day))
    return any(verified_adder(inputs, each, component) for each in hours for component in ENERGY)


def _stands(inputs, own, component, procedure):
    if procedure == "automated":
        return _automated_stands(inputs, own, component)
    if procedure is None or is_explained(inputs, own.unit, own.market, own.day):
        return False
    basis = _settled_basis(own, procedure)
    if procedure == "reliability":
        return component_fails(inputs, own, basis, component, "reliability")
    retests = [component_fails(inputs, own, basis, component, "economic")]
    if basis != "corrected" and _has_verified_costs(inputs, own):
        party = (own.unit.party_id, bool(own.unit.constrained_area), own.market, own.day)
        retests.append(has_guarantee_impact(inputs, *party, basis))
    return all_of(retests)


def _if_all_agree(truths):
    truths = set(truths)
    return truths.pop() if len(truths) == 1 else None


@remembered
def mitigations(inputs, generator, market, day):
    """One for each component that is or may be mitigated. A proposal changes no payment."""
    found = []
    for own, component, possible in procedures_for(inputs, generator, market, day):
        stands = {procedure: _stands(inputs, own, component, procedure) for procedure in possible}
        found.append(
            Row(
                own=own,
                component=component,
                possible=possible,
                basis=_settled_basis(own, possible[0]),
                stands=_if_all_agree(stands.values()),
                is_paid_on=_if_all_agree(p != "proposed" and truth for p, truth in stands.items()),
            )
        )
    return found


def caps_that_stand(inputs, generator, market, day, *outcomes):
    found = mitigations(inputs, generator, market, day)
    return {(m.own.hour, m.component): [m.basis] for m in found if m.is_paid_on in outcomes}
