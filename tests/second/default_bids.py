"""23.4.2.2.3, 23.3.1.4.7.5 and 23.3.3: the default bids that stand after retests."""

from tests.second.conduct import component_fails, day_accounts
from tests.second.consultation import is_explained
from tests.second.figures import any_of
from tests.second.fuel import accepted_submission, used_submission
from tests.second.inputs import Row, remembered
from tests.second.knowledge import known_for
from tests.second.procedures import has_automated_impact, procedures_for


def _settled_basis(own, procedure):
    """23.3.3.3.2.2 adjusts only the real-time guarantee and reliability levels."""
    if procedure == "reliability" or (procedure, own.market) == ("guarantee", "RT"):
        return "verified_costs"
    return "corrected"


def has_accepted_submission(inputs, own):
    """One that was accepted afterwards, and differs from what the hour ran on."""
    when = (inputs, own.generator, own.market, own.hour)
    accepted = accepted_submission(*when, known_for(inputs, own.market, own.hour, True), False)
    used = used_submission(*when)
    if not accepted or (used and used.submitted_at > accepted.submitted_at):
        return False
    return not used or (used.fuel, used.price) != (accepted.fuel, accepted.price)


def _automated_stands(inputs, own, component):
    if component == "incremental" and not has_accepted_submission(inputs, own):
        return True
    causes = [own]
    if component_fails(inputs, own, "as_run", component) is False:
        day = day_accounts(inputs, own.generator, own.market, own.day)
        causes = [
            each for each in day if has_automated_impact(inputs, each, component) is not False
        ]
    return any_of(component_fails(inputs, c, "corrected", component, "economic") for c in causes)


def _stands(inputs, own, component, procedure):
    if procedure == "automated":
        return _automated_stands(inputs, own, component)
    if procedure is None or is_explained(inputs, own.unit, own.market, own.day):
        return False
    basis = _settled_basis(own, procedure)
    if procedure == "reliability":
        return component_fails(inputs, own, basis, component, "reliability")
    return component_fails(inputs, own, basis, component, "economic")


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
