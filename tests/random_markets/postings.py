"""Prices, constraints, the ISO's studies, and the positions that gain from them."""

from tests.random_markets.fleet import PARTIES
from tests.random_markets.scene import AREA, CITY, MARKETS, UPSTATE
from tests.second.clock import DAY, HOUR, hours_of

ZONES = (CITY, *UPSTATE)


def add_to(scene):
    buses = [plant.ptid for plant in scene.plants if plant.ptid]
    places = [*ZONES, *(bus for bus in buses if scene.chance(0.6))]
    for market in scene.markets:
        if not scene.is_lost(0.3):
            since, threshold = scene.days[0] - 10 * DAY, scene.pick(4, 10, 35.58, 150)
            scene.add(
                "area_thresholds", area=AREA, market=market, valid_from=since, threshold=threshold
            )
        for day in scene.every_day():
            _add_prices(scene, places, market, day)
            _add_constraints(scene, market, day)
        for day in scene.days:
            for study in ("conduct", "fuel", "physical", "dispatch")[: 3 if market == "DA" else 4]:
                if not scene.is_lost(0.2):
                    _add_study(scene, places, study, market, day)
    for number in range(scene.pick(0, 1, 3)):
        source, sink = scene.dice.sample([*ZONES, *buses], 2)
        since = scene.pick(scene.history[0], scene.days[-1])
        scene.add(
            "tccs",
            tcc_id=f"T{number}",
            party_id=scene.pick(*PARTIES),
            source=source,
            sink=sink,
            mw=25,
            valid_from=since,
        )
    for kind in scene.pick(
        (), ("fuel", "physical_withholding"), ("physical_withholding", "economic_withholding")
    ):
        for _ in range(scene.pick(1, 4, 9)):
            day = scene.days[0] - scene.pick(3, 20, 45, 100, 182, 190, 300, 400, 600) * DAY
            scene.add(
                "penalty_history",
                party_id=scene.pick("ACME", *PARTIES),
                market=scene.pick(*MARKETS),
                market_day=day,
                kind=kind,
                amount=9000,
            )


def _add_prices(scene, places, market, day):
    # A late start's reference level reads the early hours of the days before.
    early = hours_of(day)[:8] if market == "DA" and not scene.is_lost(0.5) else []
    usual = scene.pick((18, 25, 31.17), (10, 35, 42.5), (-5, 22, 50, 70, 160))
    for hour in sorted({*scene.hours(day), *early}):
        for place in places:
            if not scene.is_lost(0.03):
                when = {"location": place, "market": market, "hour": hour}
                congestion = None if scene.is_lost(0.3) else scene.pick(0, 0, 3, -3)
                row = scene.add("lbmps", **when, lbmp=scene.pick(*usual), congestion=congestion)
                if scene.chance(0.01):
                    scene.correct("lbmps", row, lbmp=48)
                if market == "DA" and day in scene.days and place in ZONES:
                    scene.add(
                        "ancillary_prices", **when, product="spin_10", price=scene.pick(3, 20)
                    )


def _add_constraints(scene, market, day):
    for hour in (
        scene.hours(day)[scene.pick(0, 2, 4) :]
        if scene.chance(0.7 if day in scene.days else 0.2)
        else []
    ):
        is_partial = market == "RT" and scene.chance(0.3)
        scene.add(
            "constraints",
            area=AREA,
            market=market,
            start=hour + HOUR / 2 if is_partial else hour,
            minutes=5 if is_partial else 60,
            shadow_price=scene.pick(0, 12, 12, 12),
            storm_watch=(market == "RT" and scene.chance(0.2)) or None,
        )


def _add_study(scene, places, study, market, day):
    parties = [None] if scene.chance(0.85) else scene.dice.sample(PARTIES, 1)
    for party in parties:
        for hour in scene.dice.sample(scene.hours(day), scene.pick(1, 3, 4)):
            if study == "conduct" and market == "DA" and scene.chance(0.3):
                when = {"study": study, "party_id": party, "market": market, "hour": hour}
                prices = {"lbmp_as_offered": scene.pick(12, 20), "lbmp_reference": 4}
                scene.add("impact_studies", **when, **prices, location=CITY, product="spin_10")
            for place in scene.dice.sample(places, scene.pick(1, 2, len(places))):
                reference = scene.pick(-10, 20, 40, 40, 75)
                rise = scene.pick(-8, 0, 10, 40, 80, 100, 100.01, 130, 130, 250)
                when = {
                    "study": study,
                    "party_id": party,
                    "market": market,
                    "hour": hour,
                    "location": place,
                }
                scene.add(
                    "impact_studies",
                    **when,
                    lbmp_as_offered=reference + rise,
                    lbmp_reference=reference,
                )
