"""Each kind of misconduct, as what it changes in the offers and adds to the files."""

from datetime import timedelta

from bidtrace.simulate.fleet import CITY, FUEL_SHARE, UPSTATE
from bidtrace.simulate.registers import AREA_THRESHOLD
from bidtrace.simulate.scene import Scene, hours_of

_FUEL_OVERSTATEMENT = 1.45
_WITHHELD_MW = 120


def withhold_economically(scene: Scene) -> None:
    scene.offers.price[scene.cells][:, 1:] += 110
    scene.offers.mitigated[scene.cells] = True


def misreport_fuel(scene: Scene) -> None:
    """The bid passes against the level at the false price, and fails against the true one."""
    unit = scene.unit
    price = scene.offers.price[scene.cells]
    price[:] = (price * (1 + FUEL_SHARE * (_FUEL_OVERSTATEMENT - 1)) + AREA_THRESHOLD / 2).round(2)
    scene.hourly(
        "fuel_submissions",
        generator_id=unit.generator_id,
        market=scene.market,
        submitted_at=f"{scene.day - timedelta(days=1)}T04:30",
        fuel=unit.fuel,
        price=round(scene.fuel_price * _FUEL_OVERSTATEMENT, 2),
    )
    scene.files.add(
        "fuel_costs",
        generator_id=unit.generator_id,
        date=scene.day,
        fuel=unit.fuel,
        price=scene.fuel_price,
    )
    scene.files.add(
        "tccs",
        tcc_id=f"TCC-{scene.day}",
        party_id=unit.party_id,
        source=UPSTATE[0],
        sink=CITY,
        mw=25,
        valid_from=scene.day,
        valid_to=scene.day,
    )


def withhold_physically(scene: Scene) -> None:
    """Two earlier penalties make this one the third instance."""
    mw = scene.offers.mw[scene.cells]
    withheld = mw[0, 2:].sum()
    mw[:, 2:] = 0
    scene.files.add(
        "outages",
        generator_id=scene.unit.generator_id,
        start=scene.hours[0].isoformat(),
        end=(scene.hours[-1] + timedelta(hours=1)).isoformat(),
        kind="derating",
        mw=withheld,
    )
    for days_before in (200, 230):
        scene.files.add(
            "penalty_history",
            party_id=scene.unit.party_id,
            market=scene.market,
            market_day=scene.day - timedelta(days=days_before),
            kind="physical_withholding",
            amount=20000,
        )


def fall_short_of_dispatch(scene: Scene) -> None:
    """It sells nothing day-ahead, so all that it does deliver earns the raised price."""
    scene.markets["DA"].price[scene.cells] += 0.8 * AREA_THRESHOLD
    scene.offers.undelivered_mw[scene.cells] = _WITHHELD_MW


def overbid_reliability_commitment(scene: Scene) -> None:
    for offers in scene.markets.values():
        offers.commitment[scene.cells] = "daru"
    scene.offers.price[scene.cells] += 50
    scene.determine("find_sole_solver", "No other generator could support local voltage")


def overbid_out_of_merit(scene: Scene) -> None:
    scene.offers.commitment[scene.cells] = "oom"
    scene.offers.price[scene.cells] += 700
    scene.files.add(
        "verifiable_costs",
        generator_id=scene.unit.generator_id,
        market_day=scene.day,
        kind="gas_balancing",
        component="incremental",
        adder=650,
        requested_on=scene.day + timedelta(days=7),
        reversed_on=scene.day + timedelta(days=40),
    )
    for days_after, event in ((2, "results_posted"), (3, "notice_sent"), (7, "request_received")):
        scene.files.add(
            "consultations",
            party_id=scene.unit.party_id,
            market=scene.market,
            market_day=scene.day,
            event=event,
            occurred_on=scene.day + timedelta(days=days_after),
        )


def overbid_start_up(scene: Scene) -> None:
    scene.offers.start_up_cost[scene.cells] *= 5


def stretch_down_time(scene: Scene) -> None:
    scene.offers.min_down_hours[scene.cells] = 6


def overbid_reserves(scene: Scene) -> None:
    scene.offers.reserve_price[scene.cells] = 30


def produce_uneconomically(scene: Scene) -> None:
    for offers in scene.markets.values():
        offers.commitment[scene.cells] = "self"
        offers.bus_congestion[scene.cells] = 20


def withhold_with_sanction(scene: Scene) -> None:
    scene.offers.price[scene.cells][:, 1:] += 150
    scene.determine("sanction_economic_withholding", "The bids had no basis in cost")


def change_parameters(scene: Scene) -> None:
    scene.determine_hours("sanction_parameters", "A lower ramp rate was not justified", value=40)


def misinform(scene: Scene) -> None:
    scene.determine_hours("sanction_other_information", "Emissions were overstated", value=25)


def profit_from_virtual_load(scene: Scene) -> None:
    scene.offers.price[scene.cells][:, 1:] += 5
    scene.hourly("virtual_bids", party_id=scene.unit.party_id, zone=CITY, virtual_load_mw=30)
    scene.determine("revoke_increasing_bids", "Real-time bids rose while it held Virtual Load")
    scene.determine_hours("fail_increasing_bid_test", "The increased bid failed its test")


def ignore_transmission_instructions(scene: Scene) -> None:
    scene.hourly(
        "transmission_operations",
        facility_id="CITY_CABLE",
        party_id=scene.unit.party_id,
        followed_instructions="false",
        caused_congestion="true",
    )


def underschedule_load(scene: Scene) -> None:
    party = scene.unit.party_id
    for hour in hours_of(scene.day):
        bought = 100 if hour in scene.hours else 200
        load = {"day_ahead_mw": bought, "actual_mw": 200}
        scene.files.add("lse_loads", party_id=party, zone=CITY, hour=hour.isoformat(), **load)
    scene.determine(
        "impose_load_bid_measure",
        "Load was bought in real time although prices there were higher",
        party_id=party,
        generator_id=None,
        market=None,
        decided_on=scene.day - timedelta(days=1),
        value=0.1,
        premium=0.2,
    )
