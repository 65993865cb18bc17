"""Reads a pglib-uc case as a market, and checks a solution against the case's own statement."""

from itertools import groupby, pairwise

import numpy as np

from bidtrace.clearing.market import Market, Reserves, Service, Steps, Units, WarmStarts

TOLERANCE_MW = 1e-4
_SHORTAGE_PRICE = 1e5


def market_of(case):
    """Thermal units come first, then renewables, each in the case's order."""
    hours = case["time_periods"]
    thermal = list(case["thermal_generators"].values())
    renewable = list(case["renewable_generators"].values())

    def column(read, for_renewables):
        return np.array([read(unit) for unit in thermal] + [for_renewables] * len(renewable), float)

    def hourly(name, for_renewables):
        return column(lambda unit: unit[name], for_renewables)[:, None]

    low, high = (
        np.array([[unit[name]] * hours for unit in thermal] + [unit[name] for unit in renewable])
        for name in ("power_output_minimum", "power_output_maximum")
    )
    was_on = hourly("unit_on_t0", np.nan)[:, 0]
    units = Units.of(
        len(low),
        hours,
        must_run=hourly("must_run", 1) == 1,
        min_mw=low,
        max_mw=high,
        min_cost=column(lambda unit: unit["piecewise_production"][0]["cost"], 0)[:, None],
        start_cost=column(lambda unit: unit["startup"][-1]["cost"], 0)[:, None],
        min_run_hours=hourly("time_up_minimum", 1),
        min_down_hours=hourly("time_down_minimum", 1),
        ramp_up_mw=hourly("ramp_up_limit", np.inf),
        ramp_down_mw=hourly("ramp_down_limit", np.inf),
        start_limit_mw=hourly("ramp_startup_limit", np.inf),
        stop_limit_mw=hourly("ramp_shutdown_limit", np.inf),
        was_on=was_on,
        hours_in_state=column(lambda unit: unit["time_up_t0"] + unit["time_down_t0"], np.inf),
        last_mw=hourly("power_output_t0", np.nan)[:, 0],
    )
    steps = [
        (n * hours + hour, b["mw"] - a["mw"], (b["cost"] - a["cost"]) / (b["mw"] - a["mw"]))
        for n, unit in enumerate(thermal)
        for a, b in pairwise(unit["piecewise_production"])
        for hour in range(hours)
    ]
    steps += [
        (cell, (high - low).flat[cell], 0.0) for cell in range(len(thermal) * hours, low.size)
    ]
    warm = [
        (n, colder["lag"], unit["startup"][-1]["cost"] - start["cost"])
        for n, unit in enumerate(thermal)
        for start, colder in pairwise(unit["startup"])
    ]
    offers = len(thermal) * hours if any(case["reserves"]) else 0
    return Market(
        units,
        Steps(*map(np.array, zip(*steps, strict=True))),
        np.array([case["demand"]]),
        _SHORTAGE_PRICE,
        WarmStarts(*map(np.array, zip(*warm, strict=True))),
        Reserves(
            cell=np.arange(offers),
            product=np.zeros(offers, int),
            mw=np.full(offers, np.inf),
            price=np.zeros(offers),
            service_of_product=np.array([Service.SPINNING]),
            counts_product=np.ones((1, 1)),
            required_mw=np.array([case["reserves"]]),
            shortage_price=np.array([_SHORTAGE_PRICE]),
        ),
    )


def schedule_of(case, outcome):
    """Commitment, output and reserve, by unit and hour."""
    reserve = np.zeros_like(outcome.output_mw)
    reserve.flat[: len(outcome.reserve_mw)] = outcome.reserve_mw
    return outcome.commitment.tolist(), outcome.output_mw.tolist(), reserve.tolist()


def violations(case, on, output, reserve, *, whole):
    """Every constraint of the case that a schedule breaks. It shares no code with the model."""
    thermal = case["thermal_generators"]
    checks = []
    for hour in range(case["time_periods"]):
        supply, held = (sum(unit[hour] for unit in table) for table in (output, reserve))
        checks.append(("demand", "system", hour, abs(supply - case["demand"][hour])))
        checks.append(("reserve", "system", hour, case["reserves"][hour] - held))
    for n, (name, unit) in enumerate(thermal.items()):
        excesses = _thermal_excesses(unit, on[n], output[n], reserve[n], whole)
        checks += [(rule, name, hour, excess) for rule, hour, excess in excesses]
    for n, (name, unit) in enumerate(case["renewable_generators"].items(), len(thermal)):
        for hour, mw in enumerate(output[n]):
            low, high = unit["power_output_minimum"][hour], unit["power_output_maximum"][hour]
            checks.append(("renewable limits", name, hour, max(low - mw, mw - high)))
    return [(rule, name, hour) for rule, name, hour, excess in checks if excess > TOLERANCE_MW]


def _thermal_excesses(unit, on, output, reserve, whole):
    low, high = unit["power_output_minimum"], unit["power_output_maximum"]
    was_on, held = unit["unit_on_t0"], unit["time_up_t0"] + unit["time_down_t0"]
    changes = [now - before for before, now in pairwise([was_on, *on])]
    starts, stops = [max(c, 0) for c in changes], [max(-c, 0) for c in changes] + [0]
    above = [mw - low * share for mw, share in zip(output, on, strict=True)]
    before = [was_on * (unit["power_output_t0"] - low), *above]
    start_loss, stop_loss = (
        max(high - unit[f"ramp_{n}_limit"], 0) for n in ("startup", "shutdown")
    )
    yield "first stop", 0, before[0] - (high - low) * was_on + stop_loss * stops[0]
    for hour, share in enumerate(on):
        room = (high - low) * share - above[hour] - reserve[hour]
        up, down = (max(hour + 1 - unit[f"time_{n}_minimum"], 0) for n in ("up", "down"))
        yield "whole", hour, abs(share - round(share)) * whole
        yield "commitment", hour, max(unit["must_run"] - share, share - 1)
        yield "minimum", hour, max(-above[hour], -reserve[hour])
        yield "maximum", hour, max(start_loss * starts[hour], stop_loss * stops[hour + 1]) - room
        yield "ramp up", hour, above[hour] + reserve[hour] - before[hour] - unit["ramp_up_limit"]
        yield "ramp down", hour, before[hour] - above[hour] - unit["ramp_down_limit"]
        yield "minimum run", hour, sum(starts[up : hour + 1]) - share
        yield "minimum down", hour, sum(stops[down : hour + 1]) + share - 1
        if held + hour < unit["time_up_minimum" if was_on else "time_down_minimum"]:
            yield "state carried in", hour, abs(share - was_on)


def cost_of(case, on, output):
    """The cost of a whole-numbered schedule, by the case's own curves."""
    total = 0.0
    for n, unit in enumerate(case["thermal_generators"].values()):
        points = [
            [point[name] for point in unit["piecewise_production"]] for name in ("mw", "cost")
        ]
        running = [share > 0.5 for share in on[n]]
        total += np.interp(output[n], *points)[running].sum()
        history = [True] + [False] * unit["time_down_t0"] + running
        spells = [(is_on, len(list(spell))) for is_on, spell in groupby(history)]
        for is_on, hours_off in spells[:-1]:
            if not is_on:
                reached = [start for start in unit["startup"] if start["lag"] <= hours_off]
                total += (reached or unit["startup"][:1])[-1]["cost"]
    return float(total)
