"""Runs the example market day by day."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from pathlib import Path

import numpy as np

from bidtrace.market_time import days_between
from bidtrace.simulate import fleet as layout
from bidtrace.simulate.files import InputFiles
from bidtrace.simulate.merit_order import Demand, Floats, Outcome, clear
from bidtrace.simulate.offers import Offers
from bidtrace.simulate.plants import PLANTED_DAYS, SCHEMES, Scheme
from bidtrace.simulate.postings import Posting
from bidtrace.simulate.registers import write_new_capacity, write_registers
from bidtrace.simulate.scene import Scene, hours_of
from bidtrace.simulate.specialists import KINDS, Specialists

LAST_DAY = date(2024, 3, 15)
_CITY_SLACK_MW = 10
# Generators beyond so many are specialists, until there is one of each kind.
_ORDINARY_GENERATORS = 20
# Each hour's load as a percentage of the peak.
_SHAPE = (62, 59, 57, 57, 58, 63, 73, 82, 87, 89, 90, 90,
          90, 90, 90, 92, 96, 100, 99, 96, 91, 84, 75, 67)  # fmt: skip


@dataclass(frozen=True)
class Plant:
    name: str
    generator_id: str
    party_id: str
    market: str
    day: date
    hours: list[datetime]


@dataclass(frozen=True)
class Simulation:
    files: list[Path]
    days: list[date]
    plants: list[Plant]
    honest_generators: list[str]
    specialists: dict[str, str] = field(default_factory=dict)

    @property
    def planted_days(self) -> list[date]:
        return self.days[-PLANTED_DAYS:]


def simulate(
    folder: Path,
    generators: int,
    days: int,
    seed: int,
    on_day: Callable[[date], None] = lambda _: None,
) -> Simulation:
    """Writes a market that ends on LAST_DAY. The same arguments give the same bytes."""
    folder.mkdir(parents=True, exist_ok=True)
    calendar = days_between(LAST_DAY - timedelta(days=days - 1), LAST_DAY)
    market = _Market(InputFiles(folder), generators, calendar, np.random.default_rng(seed))
    for day in calendar:
        market.run(day)
        on_day(day)
    honest = [unit.generator_id for unit in market.fleet if unit.is_honest]
    kinds = {unit.kind: unit.generator_id for unit in market.specialists.units}
    files = market.files.finish()
    return Simulation(files, calendar, market.plants, [*honest, *kinds.values()], kinds)


class _Market:
    def __init__(
        self, files: InputFiles, size: int, calendar: list[date], random: np.random.Generator
    ) -> None:
        self.files, self.random = files, random
        unusual = min(max(size - _ORDINARY_GENERATORS, 0), len(KINDS))
        size -= unusual
        self.fleet = layout.build_fleet(size, [scheme.place for scheme in SCHEMES], random)
        self.plants: list[Plant] = []
        self.planted_days = calendar[-PLANTED_DAYS:]
        self.schemes = dict(enumerate(SCHEMES[: size - 1], start=1))
        self.in_city = np.array([unit.zone == layout.CITY for unit in self.fleet])
        self.sells_reserves = np.array(
            [
                n % 8 == 0 or (n in self.schemes and self.schemes[n].name == "reserve")
                for n in range(size)
            ]
        )
        gas_mw = np.array([unit.capability_mw * (unit.fuel != "oil") for unit in self.fleet])
        self.city_mw = float(gas_mw[self.in_city].sum())
        self.upstate_mw = float(gas_mw[~self.in_city].sum())
        self.limit = float(round(0.8 * self.city_mw))
        self.fuel_drift = {"upstate_gas": 0.0, "city_gas": 0.0, "oil": 0.0}
        self.running = {market: np.zeros(size, dtype=bool) for market in ("DA", "RT")}
        write_registers(files, self.fleet, calendar[0], self.limit)
        if size > len(SCHEMES) + 1:
            write_new_capacity(files, self.fleet[-1], calendar[0])
        self.specialists = Specialists(files, unusual, size + 1, calendar)

    def run(self, day: date) -> None:
        hours = hours_of(day)
        fuel = self._fuel_prices(day)
        noise = self.random.uniform(-0.4, 0.4, len(self.fleet))
        markets = {m: Offers.honest(self.fleet, fuel, len(hours), noise) for m in self.running}
        scenes = self._plant(day, hours, markets, fuel)
        tight, is_foreseen = np.zeros((2, len(hours)), dtype=bool)
        for scheme, scene in scenes:
            tight[scene.cells[0]] |= scheme.place == "city"
            is_foreseen[scene.cells[0]] |= scheme.place == "city" and scheme.market == "DA"
        upstate, demand = self._demand(day, hours, tight.astype(float))
        for market, offers in markets.items():
            posting = Posting(self.files, self.fleet, day, hours, market)
            expected = demand
            if market == "DA":
                error = self.random.normal(0, 0.02, len(hours)) * upstate
                limit = np.where(is_foreseen, demand.city_limit, self.limit)
                expected = replace(demand, upstate=demand.upstate + error, city_limit=limit)
            outcome = self._clear(posting, offers, expected)
            taken = self.specialists.take_part(market, hours, outcome.upstate_price.round(2), fuel)
            for scheme, scene in scenes:
                if scheme.study and scheme.market == market:
                    honest = clear(offers.honest_price, offers.honest_mw, self.in_city, expected)
                    _write_study(scheme.study, scene, outcome, honest)
            if market == "RT":
                self._post_system(posting, upstate, taken, demand, outcome)

    def _fuel_prices(self, day: date) -> dict[str, float]:
        weather = self.random.normal(0, 0.025)
        prices = {}
        for fuel, drift in self.fuel_drift.items():
            step = (weather if fuel != "oil" else 0) + self.random.normal(0, 0.008)
            self.fuel_drift[fuel] = float(np.clip(0.9 * drift + step, -0.15, 0.15))
            prices[fuel] = round(layout.USUAL_FUEL_PRICE[fuel] * (1 + self.fuel_drift[fuel]), 2)
            self.files.add("fuel_prices", fuel=fuel, date=day, price=prices[fuel])
        return prices | {"mixed_gas": sum(prices[f] * share for f, share in layout.BLEND.items())}

    def _plant(
        self, day: date, hours: list[datetime], markets: dict[str, Offers], fuel: dict[str, float]
    ) -> list[tuple[Scheme, Scene]]:
        scenes = []
        for position, scheme in self.schemes.items():
            if day in {self.planted_days[n % len(self.planted_days)] for n in scheme.days}:
                unit, span = self.fleet[position], slice(scheme.hours.start, scheme.hours.stop)
                where = (scheme.market, day, hours[span])
                scene = Scene(unit, *where, (span, position), markets, fuel[unit.fuel], self.files)
                scheme.act(scene)
                scenes.append((scheme, scene))
                self.plants.append(Plant(scheme.name, unit.generator_id, unit.party_id, *where))
        return scenes

    def _demand(self, day: date, hours: list[datetime], tight: Floats) -> tuple[Floats, Demand]:
        """Upstate load, and what must be cleared.

        Imports fill the interface. In a tight hour they serve most upstate load too, so that the
        interface binds whatever the fleet costs.
        """
        level = self.random.uniform(0.93, 1.05) * (0.92 if day.isoweekday() >= 6 else 1)
        shape = np.array([_SHAPE[hour.hour] for hour in hours]) / 100 * level
        upstate = (0.9 * self.upstate_mw * shape).round(1)
        city = np.maximum(1.15 * self.city_mw * shape, tight * self.city_mw).round(1)
        limit = np.where(tight, city - self.city_mw + _CITY_SLACK_MW, self.limit).round(1)
        imports = np.minimum(limit, city) + 0.8 * tight * upstate
        return upstate, Demand(upstate - imports, city, limit)

    def _clear(self, posting: Posting, offers: Offers, demand: Demand) -> Outcome:
        price = offers.as_cleared()
        scheduled = clear(price, offers.mw, self.in_city, demand).schedule
        outcome = clear(price, offers.as_delivered(), self.in_city, demand)
        # Others make up for a generator that falls short, while its own instruction stands.
        scheduled = np.where(offers.undelivered_mw > 0, scheduled, outcome.schedule)
        actual = outcome.schedule if posting.market == "RT" else np.full(scheduled.shape, np.nan)
        posting.bids(offers)
        posting.schedules(offers, scheduled, actual, self.running[posting.market])
        posting.prices(offers, outcome)
        if posting.market == "DA":
            posting.reserves(offers, scheduled, self.sells_reserves)
        else:
            posting.intervals(offers.undelivered_mw > 0, scheduled, actual)
        self.running[posting.market] = scheduled[-1] > 0
        return outcome

    def _post_system(
        self, posting: Posting, upstate: Floats, taken: Floats, demand: Demand, outcome: Outcome
    ) -> None:
        """`taken` is the specialists' output, which serves load of its own in their zone."""
        west, capital = layout.UPSTATE
        half = (upstate / 2).round(1)
        loads = {west: half + taken, capital: upstate - half, layout.CITY: demand.city}
        for zone, load in loads.items():
            posting.hourly("loads", zone=zone, load_mw=load.round(1))
        posting.hourly("imports", zone=west, net_import_mw=(upstate - demand.upstate).round(1))
        flow = np.minimum(demand.city - outcome.schedule[:, self.in_city].sum(1), demand.city_limit)
        posting.hourly(
            "interface_flows",
            interface=layout.INTERFACE,
            flow_mw=flow.round(1),
            limit_mw=demand.city_limit,
        )


def _write_study(study: str, scene: Scene, offered: Outcome, honest: Outcome) -> None:
    for position, hour in enumerate(scene.hours, start=scene.cells[0].start):
        for zone in layout.ZONES:
            as_offered, reference = (
                round((run.city_price if zone == layout.CITY else run.upstate_price)[position], 2)
                for run in (offered, honest)
            )
            scene.files.add(
                "impact_studies",
                study=study,
                party_id=scene.unit.party_id,
                market=scene.market,
                hour=hour.isoformat(),
                location=zone,
                lbmp_as_offered=as_offered,
                lbmp_reference=reference,
            )
