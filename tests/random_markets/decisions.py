"""Determinations and consultations, some in time and some too late."""

from tests.random_markets.fleet import PARTIES
from tests.random_markets.scene import MARKETS
from tests.second.clock import DAY


def add_to(scene):
    first = scene.days[0]
    for action in ("exclude_bids", "exclude_lbmps"):
        if scene.chance(0.2):
            days = {"from_day": scene.history[1], "to_day": scene.pick(*scene.history[1:])}
            scene.decide(action, first + scene.pick(-3, -1, 0, 40) * DAY, **_someone(scene), **days)
    for back in scene.pick(*[()] * 6, (30,), (1,), (250,), (600, 250)):
        since = first - back * DAY
        scene.decide("suspend_submissions", since, party_id="ACME", from_day=since - 5 * DAY)
    if "RT" in scene.markets and scene.chance(0.1):
        _measure_load_bids(scene)
    for day in scene.days:
        _judge_conduct(scene, day)
        _claim_costs(scene, day)
        for party in PARTIES:
            for market in scene.markets:
                if scene.chance(0.1):
                    _consult(scene, party, market, day)
                if scene.chance(0.15):
                    _judge_penalty(scene, party, market, day)


def _someone(scene):
    if scene.chance(0.5):
        return {"party_id": scene.pick(*PARTIES)}
    return {"generator_id": scene.pick(*scene.plants).name}


def _judge_conduct(scene, day):
    later, hour = day + 9 * DAY, scene.pick(*scene.hours(day))
    for plant in scene.plants:
        if scene.chance(0.6):
            finding = scene.pick(
                "find_sole_solver", "find_sole_solver", "find_notified_before_close"
            )
            scene.decide(
                finding,
                later,
                generator_id=plant.name,
                from_day=day,
                market="DA" if "notified" in finding else None,
            )
    for action, odds in (
        ("sanction_economic_withholding", 0.5),
        ("justify_derating", 0.2),
        ("exempt_fuel_penalty", 0.05),
    ):
        if scene.chance(odds):
            scene.decide(action, later, **_someone(scene), from_day=day)
    if scene.chance(0.15):
        part = {
            "component": scene.pick(None, "incremental", "min_run_hours"),
            "hour": scene.pick(None, hour),
        }
        scene.decide(
            "justify_bids",
            later,
            **_someone(scene),
            from_day=day,
            market=scene.pick(None, *MARKETS),
            **part,
        )
    if scene.chance(0.4):
        scene.decide(
            "impose_default_bid",
            day + scene.pick(-3, -3, 5) * DAY,
            **_someone(scene),
            from_day=day,
            to_day=later,
        )
    named = {"generator_id": scene.pick(*scene.plants).name, "hour": hour}
    if scene.chance(0.1):
        action = scene.pick("sanction_parameters", "sanction_other_information")
        scene.decide(action, later, **named, market=scene.pick(*scene.markets), value=15)
    if scene.markets == MARKETS and scene.chance(0.1):
        scene.decide("fail_increasing_bid_test", later, **named)
        if scene.chance(0.7):
            scene.decide(
                "revoke_increasing_bids", later, generator_id=named["generator_id"], from_day=later
            )
        for party in PARTIES:
            scene.add("virtual_bids", party_id=party, zone="WEST", hour=hour, virtual_load_mw=40)


def _consult(scene, party, market, day):
    owned = [plant.name for plant in scene.plants if plant.party == party]
    matter = {
        "party_id": party,
        "market": market,
        "market_day": day,
        "generator_id": scene.pick(None, *owned),
    }
    if scene.chance(0.5):
        told = {"event": scene.pick("results_posted", "notice_sent"), "generator_id": None}
        scene.add("consultations", **(matter | told), occurred_on=day + scene.pick(2, 6) * DAY)
    asked = day + scene.pick(4, 4, 22, 23, 24, 25, 40) * DAY
    scene.add("consultations", **matter, event="request_received", occurred_on=asked)
    answer = scene.pick("explanation_accepted", "explanation_accepted", "request_denied")
    scene.add(
        "consultations", **matter, event=answer, occurred_on=asked + scene.pick(5, 5, 90) * DAY
    )


def _judge_penalty(scene, party, market, day):
    penalty = {"load": 2, "penalty_id": f"physical_withholding-{market}-{day}-{party}"}
    steps = scene.pick(
        ["waive_penalty"],
        ["impose_penalty"],
        ["impose_penalty", "dispute_penalty"],
        ["impose_penalty", "waive_penalty"],
        ["waive_penalty", "impose_penalty"],
        ["impose_penalty", "record_payment", "refund_penalty"],
    )
    values = {
        "impose_penalty": 7000,
        "record_payment": 7000,
        "refund_penalty": scene.pick(None, 1500),
    }
    for action in steps:
        rate = 0.05 if action == "refund_penalty" else None
        scene.decide(action, day + 30 * DAY, **penalty, value=values.get(action), annual_rate=rate)


def _claim_costs(scene, day):
    for plant in scene.plants:
        if scene.chance(0.2):
            scene.add(
                "verifiable_costs",
                generator_id=plant.name,
                market_day=day,
                kind=scene.pick("gas_balancing", "fuel_above_index", "other"),
                component=scene.pick("incremental", "incremental", "min_gen", "start_up"),
                adder=scene.pick(5, 40, 300),
                requested_on=day + scene.pick(5, 5, 5, 60) * DAY,
                reversed_on=scene.pick(None, None, None, day + 70 * DAY),
            )


def _measure_load_bids(scene):
    first, last, buyer = scene.days[0], scene.days[-1], {"party_id": "UTILITY"}
    terms = {"from_day": first - 9 * DAY, "value": 0.05, "premium": 0.2}
    scene.decide("impose_load_bid_measure", first + scene.pick(-9, -9, 1) * DAY, **buyer, **terms)
    if scene.chance(0.3):
        scene.decide("rescind_load_bid_measure", last - DAY, **buyer, from_day=last)
    scene.decide("waive_load_bid_hour", last + DAY, hour=scene.hours(last)[0])
    for hour in (hour for day in scene.days for hour in scene.hours(day)):
        bought = {"day_ahead_mw": scene.pick(60, 95, 110), "actual_mw": 100}
        scene.add("lse_loads", **buyer, zone="WEST", hour=hour, **bought)
