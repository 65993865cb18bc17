"""23.3.2.1.2: whether bids raised a Market Party's guarantee payments for a day."""

from fractions import Fraction

from tests.second.conduct import component_fails, components_of, day_accounts, raised
from tests.second.figures import decided, total
from tests.second.fleet import units_on
from tests.second.guarantee import guarantee
from tests.second.inputs import remembered

GENERAL, IN_AREA = 2, Fraction(1, 2)


def exceeds(paid, due, ratio):
    return None if None in (paid, due) else paid > raised(due, ratio)


def default_caps(inputs, generator, market, day, basis, outcomes):
    return {
        (own.hour, component): basis
        for own in day_accounts(inputs, generator, market, day)
        for component in components_of(inputs, own)
        if component_fails(inputs, own, basis, component, "economic") in outcomes
    }


@remembered
def has_guarantee_impact(inputs, party, in_area, market, day, basis="as_run"):
    """Tested once for the party's generators in a Constrained Area, and once for the rest."""
    names = [
        unit.generator_id
        for unit in units_on(inputs, day)
        if unit.party_id == party and bool(unit.constrained_area) == in_area
    ]

    def paid(name, *outcomes):
        caps = default_caps(inputs, name, market, day, basis, outcomes)
        return guarantee(inputs, name, market, day, caps)

    # An unknown guarantee that no default bid touches adds alike to both sides. It can bring a
    # rise under the threshold, but never over it.
    alike = [
        name
        for name in names
        if paid(name) is None and not default_caps(inputs, name, market, day, basis, {True, None})
    ]
    offered, *due = (
        total(paid(name, *outcomes) for name in names if name not in alike)
        for outcomes in ((), (True,), (True, None))
    )
    fails = decided(*(exceeds(offered, each, IN_AREA if in_area else GENERAL) for each in due))
    return None if fails and alike else fails
