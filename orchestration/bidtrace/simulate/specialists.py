"""One honest generator of each unusual kind. They are small, and take the market's price."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np

from bidtrace.simulate.files import InputFiles
from bidtrace.simulate.fleet import UPSTATE
from bidtrace.simulate.merit_order import Floats

KINDS = (
    *("fixed", "self_fixed", "self_flexible", "pump", "battery"),
    *("dual_fuel", "slow", "on_outage", "sold"),
)
ZONE = UPSTATE[0]
_MW, _MIN_GEN_MW = 30, 10
_HEAT_RATE, _VOM, _START_UP_COST = 11, 3, 300
_USUAL_FUEL, _SPARE_FUEL = "upstate_gas", "oil"
_PUMPING_HOURS = range(6)
_STORED_ENERGY_COST, _CHARGING_BID = 42, 38
_SLOW_START_HOURS = 12


@dataclass(frozen=True)
class Specialist:
    kind: str
    generator_id: str
    party_id: str

    @property
    def stores_energy(self) -> bool:
        return self.kind in {"pump", "battery"}

    @property
    def min_gen_mw(self) -> int:
        return {"fixed": _MW, "battery": 0}.get(self.kind, _MIN_GEN_MW)


class Specialists:
    def __init__(self, files: InputFiles, count: int, first_number: int, days: list[date]) -> None:
        self.units = [
            Specialist(kind, f"G{first_number + n:03d}", f"S{n + 1:03d}")
            for n, kind in enumerate(KINDS[:count])
        ]
        self._files, self._days = files, days
        self._day_ahead: dict[tuple[str, str], float] = {}
        self._was_running: set[tuple[str, str]] = set()
        self._rows: dict[str, list[dict[str, Any]]] = {"bids": [], "schedules": []}
        for unit in self.units:
            self._register(unit)

    def take_part(
        self, market: str, hours: list[datetime], prices: Floats, fuel: dict[str, float]
    ) -> Floats:
        """Writes a day's bids and schedules in one market, and returns each hour's net output."""
        output = np.zeros(len(hours))
        for unit in self.units:
            cost = self._declare_cost(unit, market, hours, fuel)
            for position, hour in enumerate(hours):
                output[position] += self._post(unit, market, hour, cost, prices[position])
        for kind, rows in self._rows.items():
            self._files.append(kind, hours[0].date(), rows)
            rows.clear()
        return output

    def _register(self, unit: Specialist) -> None:
        add, named = self._files.add, {"generator_id": unit.generator_id}
        agreed = named | {"agreed_on": self._days[0] - timedelta(days=30)}
        owners: dict[str, date | None] = {unit.party_id: None}
        if unit.kind == "sold":
            owners[f"{unit.party_id}B"] = self._days[len(self._days) // 2]
        for party, since in owners.items():
            fuel = None if unit.stores_energy else _USUAL_FUEL
            place = {"zone": ZONE, "capability_mw": _MW, "response_rate_mw_per_min": 3}
            add("generators", **named, **place, valid_from=since, party_id=party, fuel=fuel)
            add("parties", party_id=party, email=f"{party.lower()}@example.com")
        levels = {"min_gen_mw": unit.min_gen_mw, "start_up": _START_UP_COST}
        if unit.stores_energy:
            levels |= dict.fromkeys(("incremental", "min_gen"), _STORED_ENERGY_COST)
        else:
            add("cost_data", **agreed, heat_rate=_HEAT_RATE, vom=_VOM)
        if unit.kind == "slow":
            levels["start_up_hours"] = _SLOW_START_HOURS
        for component, value in levels.items():
            add("agreed_levels", **agreed, component=component, method="cost_based", value=value)
        if unit.kind == "on_outage":
            span = {"start": f"{self._outage[0]}T00:00", "end": f"{self._outage[1]}T00:00"}
            add("outages", **named, **span, kind="forced", mw=_MW)

    @property
    def _outage(self) -> tuple[date, date]:
        return self._days[-1] - timedelta(days=3), self._days[-1] - timedelta(days=1)

    def _declare_cost(
        self, unit: Specialist, market: str, hours: list[datetime], fuel: dict[str, float]
    ) -> float:
        """The day's cost in $/MWh. The dual-fuel unit burns oil one day in four, and says so."""
        day, named = hours[0].date(), {"generator_id": unit.generator_id}
        if unit.stores_energy:
            return _STORED_ENERGY_COST
        if unit.kind != "dual_fuel" or day.toordinal() % 4:
            return round(_HEAT_RATE * fuel[_USUAL_FUEL] + _VOM, 2)
        burned = {"fuel": _SPARE_FUEL, "price": fuel[_SPARE_FUEL]}
        sent = {"market": market, "submitted_at": f"{day - timedelta(days=1)}T04:00"}
        for hour in hours:
            self._files.add("fuel_submissions", **named, **sent, **burned, hour=hour.isoformat())
        if market == "DA":
            self._files.add("fuel_costs", **named, **burned, date=day)
        return round(_HEAT_RATE * fuel[_SPARE_FUEL] + _VOM, 2)

    def _post(
        self, unit: Specialist, market: str, hour: datetime, cost: float, price: float
    ) -> float:
        key = {"generator_id": unit.generator_id, "market": market, "hour": hour.isoformat()}
        bid, mw = _offer(unit, hour, cost, price)
        is_out = unit.kind == "on_outage" and self._outage[0] <= hour.date() < self._outage[1]
        if unit.kind == "slow" and market == "RT":
            mw = self._day_ahead.pop((unit.generator_id, key["hour"]))
            is_out = not mw
        elif unit.kind == "slow":
            self._day_ahead[unit.generator_id, key["hour"]] = mw
        series = (unit.generator_id, market)
        started = mw > 0 and series not in self._was_running
        self._was_running.discard(series)
        if is_out:
            return 0
        if mw > 0:
            self._was_running.add(series)
        actual = mw if market == "RT" else None
        self._rows["bids"].append(key | bid)
        self._rows["schedules"].append(
            key | {"scheduled_mw": mw, "actual_mw": actual, "started": str(started).lower()}
        )
        return mw


def _offer(
    unit: Specialist, hour: datetime, cost: float, price: float
) -> tuple[dict[str, Any], float]:
    """An hour's bid, and the MW that it is scheduled for at that price."""
    mw = _MW if price >= cost else 0
    if unit.kind == "pump" and hour.hour in _PUMPING_HOURS:
        pumping = {"upper_limit_mw": 0, "min_gen_mw": -_MW, "min_gen_cost": -_MW * _CHARGING_BID}
        return pumping, -_MW if price <= _CHARGING_BID else 0
    bid: dict[str, Any] = {"upper_limit_mw": _MW, "mw_1": _MW, "price_1": cost}
    if unit.kind == "battery":
        bid |= {"mw_1": 0, "price_1": _CHARGING_BID, "mw_2": _MW, "price_2": cost}
        return bid | {"min_gen_mw": -_MW}, -_MW if price <= _CHARGING_BID else mw
    bid |= {
        "min_gen_mw": unit.min_gen_mw,
        "min_gen_cost": round(cost * unit.min_gen_mw, 2),
        "start_up_cost": _START_UP_COST,
    }
    match unit.kind:
        case "fixed":
            bid |= {"mw_1": None, "price_1": None}
        case "self_fixed":
            # The curve of a fixed schedule is never used, so any price will do.
            bid |= {"schedule_type": unit.kind, "self_commit_mw": _MW, "price_1": 999}
            mw = _MW
        case "self_flexible":
            bid |= {"schedule_type": unit.kind, "self_commit_mw": 2 * _MIN_GEN_MW}
            mw = max(mw, 2 * _MIN_GEN_MW)
        case "slow":
            bid["start_up_hours"] = _SLOW_START_HOURS
    return bid, mw
