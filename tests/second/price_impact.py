"""23.3.2.1.1 and 23.3.2.1.3: price impact, from the ISO's studies."""

from collections import defaultdict
from fractions import Fraction

from tests.second.account import account
from tests.second.areas import NO_CONSTRAINED_HOURS, area_threshold, is_constrained
from tests.second.clock import day_of
from tests.second.conduct import raised
from tests.second.figures import any_of
from tests.second.fleet import family_of, units_on
from tests.second.inputs import remembered


@remembered
def study_for(inputs, study, party, market, day):
    """Rows by hour, then by location and product. None where no study covers the party."""
    rows = [
        r
        for r in inputs.rows("impact_studies", study=study, market=market)
        if day_of(r.hour) == day
    ]
    family = family_of(inputs, party, day)
    named = [r for r in rows if r.party_id and family_of(inputs, r.party_id, day) == family]
    by_hour = defaultdict(dict)
    for row in named or [row for row in rows if not row.party_id]:
        by_hour[row.hour][row.location, row.product or "energy"] = row
    return dict(by_hour) or None


def _studied_place(study, *locations):
    """A bus that the day's study omits moves with its zone."""
    studied = {location for rows in study.values() for location, of in rows if of == "energy"}
    return next((location for location in locations if location in studied), None)


def studied_row(study, hour, *locations):
    return study.get(hour, {}).get((_studied_place(study, *locations), "energy"))


def price_change(study, hour, *locations):
    """An hour that the study omits had no change."""
    if study is None:
        return None
    row = studied_row(study, hour, *locations)
    return row.lbmp_as_offered - row.lbmp_reference if row else Fraction()


def area_locations(inputs, study, area, day):
    units = [unit for unit in units_on(inputs, day) if unit.constrained_area == area]
    return {_studied_place(study, unit.ptid, unit.zone) for unit in units}


def has_price_impact(inputs, study, party, market, hour, failing_units=()):
    """`failing_units` are the generators whose conduct is studied."""
    day = day_of(hour)
    found = study_for(inputs, study, party, market, day)
    if found is None:
        # No bid can have moved the price of an hour in which nobody bid.
        return None if inputs.rows("bids", market=market, hour=hour) else False
    areas = {
        unit.constrained_area
        for unit in failing_units
        if is_constrained(inputs, account(inputs, unit.generator_id, market, hour))
    }
    tests = []
    for (location, product), row in found.get(hour, {}).items():
        tests.append(row.lbmp_as_offered > raised(row.lbmp_reference, 2, 100))
        rise = row.lbmp_as_offered - row.lbmp_reference
        for area in areas:
            if (
                product == "energy"
                and rise > 0
                and location in area_locations(inputs, found, area, day)
            ):
                limit = area_threshold(inputs, area, market, day)
                tests.append(
                    limit != NO_CONSTRAINED_HOURS and (None if limit is None else rise > limit)
                )
    return any_of(tests)
