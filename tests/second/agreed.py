"""23.3.1.4.1.3 and 23.3.1.4.2.1: levels from consultation, and the ISO's estimates."""

from tests.second.figures import cents, times, total
from tests.second.fuel import adjusted
from tests.second.knowledge import index_price, latest_agreed

FUEL_ADJUSTED = {"incremental", "min_gen", "start_up"}


def cost_based(inputs, unit, component, known, now):
    stated = stated_level(inputs, unit, component, "cost_based", known, now)
    return _from_cost_data(inputs, unit, component, known, now) if stated is None else stated


def stated_level(inputs, unit, component, method, known, now):
    wanted = {"generator_id": unit.generator_id, "component": component, "method": method}
    row = latest_agreed(inputs, known, "agreed_levels", **wanted)
    if row is None or component not in FUEL_ADJUSTED:
        return row and cents(row.value)
    then = row.fuel_price or index_price(inputs, unit.fuel, row.agreed_on, known)
    return cents(row.value if then is None else adjusted(unit, row.value, now, then))


def _from_cost_data(inputs, unit, component, known, now):
    costs = latest_agreed(inputs, known, "cost_data", generator_id=unit.generator_id)
    if costs is None or component not in FUEL_ADJUSTED:
        return None
    price = now.price if now.name else 0
    if component == "start_up":
        if costs.start_up_fuel_mmbtu is None and costs.start_up_other_cost is None:
            return None
        burned = times(costs.start_up_fuel_mmbtu or 0, price)
        return cents(total([burned, costs.start_up_other_cost or 0]))
    heat_rate = (component == "min_gen" and costs.min_gen_heat_rate) or costs.heat_rate
    emissions = (costs.emissions_rate or 0) * (costs.allowance_price or 0)
    return cents(total([times(heat_rate, price), emissions, costs.vom or 0]))
