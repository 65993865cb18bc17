"""Additions for the rules that need too many rows, or are too rare, for every market."""

from tests.random_markets.scene import AREA, CITY
from tests.second.clock import DAY, hours_of, months_after


def add_to(scene):
    if scene.chance(0.03) and any(plant.zone == CITY for plant in scene.plants):
        _add_a_year(scene, scene.pick(*scene.markets))
    if scene.chance(0.15):
        _add_other_products(scene, scene.pick(*scene.plants))


def _add_a_year(scene, market):
    """No threshold is posted, so the area's comes from the formula, if the prices suffice."""
    posted = scene.loads[0]["area_thresholds"]
    posted[:] = [row for row in posted if row["market"] != market]
    first = months_after(scene.days[0].replace(day=1), -12)
    coverage, odds = scene.pick(1, 1, 0.92, 0.88), scene.pick(0, 0.02, 0.1)
    for day in (first + n * DAY for n in range((scene.days[0] - first).days)):
        if day < scene.history[0] - 2 * DAY or day > scene.history[0] + 2 * DAY:
            for fuel, price in (("gas", 3 + day.month % 3), ("oil", 12)):
                scene.add("fuel_prices", fuel=fuel, date=day, price=price)
        for hour in hours_of(day):
            if scene.chance(coverage):
                scene.add("lbmps", location=CITY, market=market, hour=hour, lbmp=scene.pick(20, 55))
            if scene.chance(odds):
                minutes = 60 if market == "DA" else 15
                when = {"area": AREA, "market": market, "start": hour}
                scene.add("constraints", **when, minutes=minutes, shadow_price=5)


def _add_other_products(scene, plant):
    """Regulation in both markets, and the reserve whose level is capped."""
    own = {"generator_id": plant.name}
    for product in ("regulation", "non_sync_10"):
        if scene.chance(0.7):
            terms = {"method": "cost_based", "agreed_on": scene.days[0] - 99 * DAY, "value": 6}
            scene.add("agreed_levels", **own, **terms, component=product)
    for bid in [row for row in scene.loads[0]["bids"] if row["generator_id"] == plant.name]:
        for product in ("regulation", "non_sync_10")[: 2 if bid["market"] == "DA" else 1]:
            when = {"market": bid["market"], "hour": bid["hour"], "product": product}
            scene.add("ancillary_bids", **own, **when, price=scene.pick(2, 8, 8, 30, 70), mw=8)
            scene.add("ancillary_schedules", **own, **when, scheduled_mw=scene.pick(0, 4, 8))
            if not scene.is_lost():
                scene.add("ancillary_prices", **when, location=plant.zone, price=scene.pick(5, 12))
