"""Index prices and their revisions, submissions true and false, and what was really paid."""

from datetime import timedelta

from tests.second.clock import DAY, at, close_of

INDEX = {"gas": 4, "oil": 12, "mix": 6}


def add_to(scene):
    _add_index(scene)
    for fuel, share in (("gas", 0.75), ("oil", 0.25)):
        row = scene.add("fuel_blends", blend="mix", fuel=fuel, share=share)
        if scene.plants[0].cost == 20:
            scene.add("fuel_blends", **(row | {"valid_from": scene.history[-2], "share": 0.5}))
        elif scene.plants[0].cost == 30:
            scene.correct("fuel_blends", row, share=0.5)
    # Whether a pass is forgone is the market model's affair, which these markets leave out.
    scene.add("parameters", name="model_forgoes_passes", value="no")
    if scene.chance(0.5):
        scene.add("parameters", name="fuel_penalty_edition", value="split")
    for plant in scene.plants:
        if plant.fuel and (plant.kind == "dual_fuel" or scene.chance(0.4)):
            for day in scene.every_day():
                if scene.chance(0.85 if day in scene.days else 0.4):
                    _add_submissions(scene, plant, day)


def _add_index(scene):
    moves = scene.pick((1,), (1, 1, 1.25, 0.8), (0.75, 1, 1.07, 1.5))
    for day in sorted({day - n * DAY for day in scene.every_day() for n in (0, 1)}):
        for fuel in ("gas", "oil"):
            if scene.is_lost(0.2):
                continue
            price = float(INDEX[fuel] * scene.pick(*moves))
            published = scene.pick(None, None, at(day - 2 * DAY, 17), at(day - DAY, 17))
            row = scene.add("fuel_prices", fuel=fuel, date=day, price=price, published_at=published)
            if scene.chance(0.25 if day in scene.days else 0.03):
                revised = {"price": price * scene.pick(0.5, 1.5, 2.5)}
                if scene.chance(0.6):
                    revised["published_at"] = at(day + scene.pick(0, 2, 20) * DAY, 1)
                scene.correct("fuel_prices", row, **revised)


def _add_submissions(scene, plant, day):
    fuel = scene.pick("gas", "oil", "oil") if plant.kind == "dual_fuel" else plant.fuel
    price = float(INDEX[fuel] * scene.pick(0.9, 1.2, 1.5, 1.5, 3, 3))
    channel, is_late = scene.pick(None, "direct"), scene.chance(0.15)
    for market in scene.markets:
        is_revised = scene.chance(0.1)
        for hour in scene.hours(day)[scene.pick(0, 0, 2) :]:
            sent = close_of(market, hour) + timedelta(minutes=scene.pick(0, 30) if is_late else -30)
            when = {"generator_id": plant.name, "market": market, "hour": hour, "fuel": fuel}
            row = scene.add(
                "fuel_submissions", **when, submitted_at=sent, price=price, channel=channel
            )
            if is_revised:
                scene.correct("fuel_submissions", row, price=price * 2)
            elif scene.chance(0.05):
                scene.add("fuel_submissions", **when, submitted_at=sent - DAY, price=INDEX[fuel])
    if scene.chance(0.3):
        action = (
            "accept_late_submission"
            if is_late
            else scene.pick("accept_submission", "accept_submission", "reject_submission")
        )
        scene.decide(
            action, day + scene.pick(-2, 1, 30) * DAY, generator_id=plant.name, from_day=day
        )
    if not scene.is_lost(0.2):
        burned = scene.pick([fuel], [fuel], [plant.fuel], [plant.fuel], [fuel, plant.fuel])
        for name in burned:
            paid = (
                price
                if name == fuel and scene.chance(0.25)
                else float(INDEX[name] * scene.pick(0.8, 1, 1.1))
            )
            row = scene.add("fuel_costs", generator_id=plant.name, date=day, fuel=name, price=paid)
        if row and scene.chance(0.1):
            scene.correct("fuel_costs", row, price=INDEX[name])
