"""Bids, schedules, output and outages. A generator keeps one behaviour for a market's day."""

from datetime import timedelta

from tests.second.clock import DAY, HOUR, at

_BEHAVIOURS = (
    "honest", "honest", "dear_energy", "dear_energy", "dear_energy", "dear_min_gen", "dear_start",
    "all_dear", "all_dear", "derated", "long_run", "stiff", "absent",
)  # fmt: skip


def add_to(scene):
    for plant in scene.plants:
        has_history = scene.chance(0.7)
        for day in scene.every_day() if has_history else scene.days:
            for market in scene.markets:
                _add_day(scene, plant, market, day)
    for day in scene.days:
        if not scene.is_lost(0.4):
            _add_outages(scene, day)


def _add_day(scene, plant, market, day):
    hours, is_assessed = scene.hours(day), day in scene.days
    behaviour = scene.pick(*_BEHAVIOURS) if is_assessed else "honest"
    markup = scene.pick(1.2, 1.5, 2, 4, 4.5, 6, 12)
    first, last = scene.pick(0, 1, 1, 2), scene.pick(*[len(hours)] * 3, len(hours) - 2, 0)
    why = scene.pick(
        *[None, "economic"] * (2 if is_assessed else 8), "daru" if market == "DA" else "sre", "oom"
    )
    is_mitigated = is_assessed and plant.zone == "N.Y.C." and scene.chance(0.4)
    says_started, strays = scene.chance(0.5), is_assessed and scene.chance(0.3)
    sells_reserves, was_running = is_assessed and market == "DA" and scene.chance(0.15), False
    for n, hour in enumerate(hours):
        when = {"generator_id": plant.name, "market": market, "hour": hour}
        bid = _bid(scene, plant, behaviour if scene.chance(0.85) else "honest", markup)
        if behaviour != "absent" and not scene.is_lost():
            scene.add("bids", **when, **bid)
            if sells_reserves:
                scene.add(
                    "ancillary_bids", **when, product="spin_10", price=scene.pick(4, 16, 90), mw=10
                )
                scene.add(
                    "ancillary_schedules", **when, product="spin_10", scheduled_mw=scene.pick(0, 5)
                )
        mw = _schedule(scene, plant, bid) if first <= n < last and scene.chance(0.93) else 0
        if not scene.is_lost():
            row = scene.add(
                "schedules",
                **when,
                scheduled_mw=mw,
                actual_mw=_output(scene, when, mw, strays) if market == "RT" else None,
                commitment=None
                if mw <= 0
                else scene.pick("self", None)
                if "self" in plant.kind
                else why,
                started=(mw > 0 and not was_running) if says_started else None,
                mitigated=is_mitigated or (scene.chance(0.02) and not is_assessed) or None,
            )
            if mw > 0 and scene.chance(0.01):
                scene.correct("schedules", row, scheduled_mw=bid["upper_limit_mw"])
        was_running = mw > 0


def _bid(scene, plant, behaviour, markup):
    def factor(*dear):
        return markup if behaviour in {"all_dear", *dear} else scene.pick(1, 1, 1.05, 1.33)

    top = plant.capability
    bid = {"upper_limit_mw": top, "min_gen_mw": plant.min_gen}
    if plant.kind == "pump":
        curve = scene.pick({}, {"mw_1": 0, "price_1": 45})
        return bid | {"upper_limit_mw": 0, "min_gen_cost": plant.min_gen * plant.cost} | curve
    price = float(plant.cost * factor("dear_energy"))
    if plant.kind == "battery":
        return bid | {"mw_1": 0, "price_1": plant.cost * 0.8, "mw_2": top, "price_2": price}
    if behaviour == "derated" and plant.kind != "fixed":
        bid["upper_limit_mw"] = max(plant.min_gen + 5, top * scene.pick(5, 9) // 10)
    if plant.kind != "fixed":
        bid |= {"mw_1": 25, "price_1": scene.pick(price, min(price, plant.cost))}
        bid |= {"mw_2": scene.pick(top, top, top, top - 2), "price_2": price}
    bid["min_gen_cost"] = float(plant.min_gen * plant.cost * factor("dear_min_gen"))
    if behaviour == "dear_min_gen" and plant.kind == "flexible" and markup == 12:
        bid["min_gen_mw"] = 0
    if not plant.has_curve or behaviour == "dear_start":
        bid["start_up_cost"] = float(plant.start_up * factor("dear_start"))
    if plant.min_run and (behaviour == "long_run" or not plant.has_curve):
        bid["min_run_hours"] = plant.min_run + (int(markup) if behaviour == "long_run" else 0)
    if plant.kind == "slow":
        bid["start_up_hours"] = 9 if behaviour == "long_run" else 6
    if behaviour == "stiff":
        bid |= {"max_stops": scene.pick(1, 2, 3), "ramp_mw_per_min": scene.pick(0.9, 1, 2)}
    if "self" in plant.kind:
        committed = scene.pick(20, 22, bid["upper_limit_mw"])
        bid["self_commit_mw"] = max(plant.min_gen, min(committed, bid["upper_limit_mw"]))
    types = {"fixed": "iso_fixed", "self_fixed": "self_fixed", "self_flexible": "self_flexible"}
    return bid | {"schedule_type": types.get(plant.kind)}


def _schedule(scene, plant, bid):
    top = bid["upper_limit_mw"]
    if plant.kind in {"pump", "battery"}:
        return scene.pick(-plant.capability, -20, top)
    if plant.kind == "self_fixed":
        return bid["self_commit_mw"]
    least = bid.get("self_commit_mw", plant.min_gen)
    return max(least, min(top, scene.pick(least, 25, 28, top, top, top)))


def _output(scene, when, mw, strays):
    if not strays or mw < 0:
        return scene.pick(None, mw)
    actual = max(0, mw + scene.pick(0, -6, -15, -20, -mw, 24))
    if scene.chance(0.25):
        for quarter, metered in enumerate((mw, actual, scene.pick(mw, actual), mw)):
            start = when["hour"] + timedelta(minutes=15 * quarter)
            scene.add(
                "dispatch_intervals",
                generator_id=when["generator_id"],
                start=start,
                minutes=15,
                dispatch_mw=mw,
                actual_mw=metered,
            )
    return actual


def _add_outages(scene, day):
    scene.add("outages", generator_id="G1", start=at(day), end=at(day + DAY), kind="none")
    for _ in range(scene.pick(0, 0, 1, 3)):
        plant = scene.pick(*scene.plants)
        start = scene.pick(at(day - 3 * DAY), *scene.hours(day)) + scene.pick(0, 0.5) * HOUR
        scene.add(
            "outages",
            generator_id=plant.name,
            start=start,
            end=scene.pick(None, start + 1.5 * HOUR, start + 80 * HOUR),
            kind=scene.pick("forced", "scheduled", "derating"),
            mw=scene.pick(None, 10, 20),
        )
