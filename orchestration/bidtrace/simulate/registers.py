"""The inputs that do not change from day to day."""

from datetime import date, timedelta

from bidtrace.simulate.files import InputFiles
from bidtrace.simulate.fleet import (
    AREA,
    BLEND,
    CITY,
    FUEL_SHARE,
    INTERFACE,
    UPSTATE,
    USUAL_FUEL_PRICE,
    Generator,
)
from bidtrace.simulate.merit_order import SHORTAGE_PRICE
from bidtrace.simulate.offers import RESERVE_BID

AREA_THRESHOLD = 10.0
_RUN_TIMES = {"min_run_hours": 1, "min_down_hours": 1, "start_up_hours": 1, "max_stops": 6}


def write_registers(files: InputFiles, fleet: list[Generator], first: date, limit: float) -> None:
    for unit in fleet:
        _write_generator(files, unit, first - timedelta(days=30))
    parties = list(dict.fromkeys(unit.party_id for unit in fleet))
    affiliates = list(dict.fromkeys(unit.party_id for unit in fleet if unit.is_honest))[:2]
    for party in parties:
        group = "A001" if party in affiliates else None
        email = f"{party.lower()}@example.com"
        files.add("parties", party_id=party, affiliate_group=group, email=email)
    for fuel, share in BLEND.items():
        files.add("fuel_blends", blend="mixed_gas", fuel=fuel, share=share)
    west, capital = UPSTATE
    files.add("interfaces", interface="WEST_EAST", from_zone=west, to_zone=capital)
    files.add("interfaces", interface=INTERFACE, from_zone=capital, to_zone=CITY, limit_mw=limit)
    for market in ("DA", "RT"):
        files.add(
            "area_thresholds", area=AREA, market=market, valid_from=first, threshold=AREA_THRESHOLD
        )
    files.add("parameters", name="model_shortage_usd", value=SHORTAGE_PRICE)
    files.add("outages", generator_id=fleet[0].generator_id, start=f"{first}T00:00", kind="none")


def write_new_capacity(files: InputFiles, unit: Generator, first: date) -> None:
    files.add(
        "new_capacity",
        generator_id=unit.generator_id,
        commenced_on=first - timedelta(days=30),
        net_addition_mw=10,
        peak_lbmp=round(1.5 * unit.cost, 2),
    )


def _write_generator(files: InputFiles, unit: Generator, agreed_on: date) -> None:
    named = {"generator_id": unit.generator_id}
    files.add(
        "generators",
        **named,
        party_id=unit.party_id,
        zone=unit.zone,
        ptid=unit.ptid,
        capability_mw=unit.capability_mw,
        constrained_area=AREA if unit.zone == CITY else None,
        fuel=unit.fuel,
        fuel_share=FUEL_SHARE,
        response_rate_mw_per_min=unit.ramp_mw_per_min,
    )
    heat_per_dollar = FUEL_SHARE / USUAL_FUEL_PRICE[unit.fuel]
    files.add(
        "cost_data",
        **named,
        agreed_on=agreed_on,
        heat_rate=round(unit.cost * heat_per_dollar, 3),
        vom=round(unit.cost * (1 - FUEL_SHARE), 2),
        start_up_fuel_mmbtu=round(unit.start_up_cost * heat_per_dollar, 1),
        start_up_other_cost=round(unit.start_up_cost * (1 - FUEL_SHARE), 2),
    )
    files.add("commitment_data", **named, **_RUN_TIMES)
    levels = _RUN_TIMES | {"min_gen_mw": unit.min_gen_mw, "spin_10": RESERVE_BID}
    for component, value in levels.items():
        files.add(
            "agreed_levels",
            **named,
            component=component,
            method="cost_based",
            agreed_on=agreed_on,
            value=value,
        )
