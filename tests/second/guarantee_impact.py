"""23.3.2.1.2: whether bids raised a Market Party's guarantee payments for a day."""

from fractions import Fraction

from tests.second.conduct import ENERGY, component_fails, components_of, day_accounts, raised
from tests.second.figures import all_of, decided, total
from tests.second.fleet import units_on
from tests.second.guarantee import guarantee, most_saved
from tests.second.inputs import remembered
from tests.second.verified_costs import verified_adder

GENERAL, IN_AREA = 2, Fraction(1, 2)


def exceeds(paid, due, ratio):
    return None if None in (paid, due) else paid > raised(due, ratio)


def default_caps(inputs, generator, market, day, is_retest, outcomes):
    """23.3.3.3.2.2 makes a real-time test again, with the levels that verifiable costs raised."""
    caps = {}
    for own in day_accounts(inputs, generator, market, day):
        is_raised = (
            is_retest and market == "RT" and any(verified_adder(inputs, own, c) for c in ENERGY)
        )
        basis = "verified_costs" if is_raised else "as_run"
        for component in components_of(inputs, own):
            tests = (
                component_fails(inputs, own, b, component, "economic") for b in ("as_run", basis)
            )
            if all_of(tests) in outcomes:
                caps[own.hour, component] = [basis]
    return caps


@remembered
def has_guarantee_impact(inputs, party, in_area, market, day, is_retest=False):
    """Tested once for the party's generators in a Constrained Area, and once for the rest."""
    names = [
        unit.generator_id
        for unit in units_on(inputs, day)
        if unit.party_id == party and bool(unit.constrained_area) == in_area
    ]

    def caps(name, outcomes):
        return default_caps(inputs, name, market, day, is_retest, outcomes)

    def paid(name, outcomes=()):
        return guarantee(inputs, name, market, day, caps(name, outcomes))

    known = [name for name in names if paid(name) is not None]
    offered, *due = (total(paid(n, each) for n in known) for each in ((), {True}, {True, None}))
    ratio = IN_AREA if in_area else GENERAL
    if known == names:
        return decided(*(exceeds(offered, each, ratio) for each in due))
    # An unknown guarantee could be so large that the test passes. At worst it is no more than
    # what the default bids take off its costs.
    unknown = (name for name in names if name not in known)
    at_worst = total(most_saved(inputs, n, market, day, caps(n, {True, None})) for n in unknown)
    return False if exceeds(total([offered, at_worst]), due[1], ratio) is False else None
