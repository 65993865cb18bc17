"""Generators of every kind, their owners, and the costs that they agreed."""

from dataclasses import dataclass

from tests.random_markets.scene import AREA, CITY, UPSTATE
from tests.second.clock import DAY

KINDS = ("flexible", "fixed", "self_flexible", "self_fixed", "pump", "battery", "dual_fuel", "slow")
PARTIES = ("ACME", "BOLT", "CORE")


@dataclass
class Plant:
    name: str
    kind: str
    party: str
    zone: str
    ptid: str | None
    capability: int
    min_gen: int
    fuel: str | None
    cost: int
    start_up: int
    min_run: int | None
    has_curve: bool


def add_to(scene):
    for party in PARTIES:
        scene.add("parties", party_id=party, affiliate_group=scene.pick("HOLDING", None, None))
    if scene.chance(0.2):
        since, group = scene.pick(*scene.every_day()), scene.pick("HOLDING", None)
        scene.add("parties", party_id="BOLT", valid_from=since, affiliate_group=group)
    for number in range(1, scene.pick(3, 3, 4) + 1):
        plant = _plant(scene, f"G{number}")
        scene.plants.append(plant)
        _register(scene, plant)
        if not scene.is_lost(0.15):
            _agree_costs(scene, plant)
        _agree_terms(scene, plant)


def _plant(scene, name):
    kind = scene.pick("flexible", "flexible", "dual_fuel", *KINDS)
    capability, is_storage = scene.pick(30, 45, 60, 120), kind in {"pump", "battery"}
    min_gen = {"fixed": capability, "pump": -capability, "battery": scene.pick(0, -capability)}
    return Plant(
        name=name,
        kind=kind,
        party=scene.pick("ACME", *PARTIES),
        zone=scene.pick(CITY, *UPSTATE),
        ptid=scene.pick(None, f"{name}BUS"),
        capability=capability,
        min_gen=min_gen.get(kind, scene.pick(0, 10, 15, 20)),
        fuel=None if is_storage else scene.pick("gas", "gas", "gas", "mix"),
        cost=scene.pick(12, 20, 30, 40, 60),
        start_up=0 if is_storage else scene.pick(0, 1000, 4000),
        min_run=None
        if is_storage
        else scene.pick(4, 8)
        if kind == "slow"
        else scene.pick(None, 1, 2),
        has_curve=not is_storage and scene.chance(0.25),
    )


def _register(scene, plant):
    row = scene.add(
        "generators",
        generator_id=plant.name,
        party_id=plant.party,
        zone=plant.zone,
        ptid=plant.ptid,
        capability_mw=plant.capability,
        constrained_area=AREA if plant.zone == CITY else None,
        in_nyca=False if plant.zone != CITY and scene.chance(0.05) else None,
        fuel=plant.fuel,
        fuel_share=scene.pick(None, 1, 1, 0.5),
        response_rate_mw_per_min=None if scene.is_lost(0.3) else scene.pick(0.4, 1, 2),
        round_trip_efficiency=0.8 if plant.kind == "battery" else None,
        similar_group=scene.pick(None, None, None, "ALIKE"),
    )
    if scene.chance(0.15):
        sale = {"valid_from": scene.pick(*scene.every_day()[1:]), "party_id": scene.pick(*PARTIES)}
        scene.add("generators", **(row | sale))
    if plant.has_curve:
        curve = {f"down_hours_{n}": hours for n, hours in enumerate((2, 22, 102), 1)}
        curve |= {f"start_up_cost_{n}": plant.start_up * n for n in (1, 2, 3)}
        scene.add("commitment_data", generator_id=plant.name, min_run_hours=plant.min_run, **curve)
    if scene.chance(0.05):
        since, added = scene.days[0] - scene.pick(200, 1200) * DAY, scene.pick(None, 20)
        scene.add(
            "new_capacity",
            generator_id=plant.name,
            commenced_on=since,
            net_addition_mw=added,
            peak_lbmp=55,
        )


def _agree_costs(scene, plant):
    long_ago, lately = scene.days[0] - 200 * DAY, scene.days[0] - scene.pick(0, 1, 2) * DAY
    for agreed_on in [long_ago, lately][: scene.pick(1, 1, 1, 2)]:
        cost = plant.cost * (1 if agreed_on == long_ago else 1.5)
        if plant.fuel and plant.cost != 40:
            row = scene.add(
                "cost_data",
                generator_id=plant.name,
                agreed_on=agreed_on,
                heat_rate=cost / 4,
                vom=scene.pick(None, None, 2.5),
                emissions_rate=scene.pick(None, 0.5),
                allowance_price=scene.pick(None, 3),
                min_gen_heat_rate=scene.pick(None, cost / 3),
                start_up_fuel_mmbtu=plant.start_up // 8,
                start_up_other_cost=plant.start_up // 2,
            )
            if scene.chance(0.25):
                scene.correct("cost_data", row, heat_rate=cost / 4 * scene.pick(0.8, 1.5, 3))
            continue
        for component, value in {
            "incremental": cost,
            "min_gen": cost,
            "start_up": plant.start_up,
        }.items():
            row = _agree(scene, plant, component, value, agreed_on, scene.pick(None, 4, 5))
            if scene.chance(0.2):
                scene.correct("agreed_levels", row, value=value * 2)


def _agree_terms(scene, plant):
    terms = {
        "min_gen_mw": max(plant.min_gen, 0),
        "min_run_hours": plant.min_run,
        "start_up_hours": 6 if plant.kind == "slow" else None,
        "max_stops": 3,
        "ramp_mw_per_min": 2,
        "spin_10": 4,
    }
    for component, value in terms.items():
        if value is not None and not scene.is_lost():
            _agree(scene, plant, component, value, scene.days[0] - 200 * DAY)


def _agree(scene, plant, component, value, agreed_on, fuel_price=None):
    return scene.add(
        "agreed_levels",
        generator_id=plant.name,
        component=component,
        method=scene.pick("cost_based", "cost_based", "iso_estimate"),
        agreed_on=agreed_on,
        value=value,
        fuel_price=fuel_price,
    )
