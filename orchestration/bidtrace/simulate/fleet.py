"""The generators: a city behind one interface, and the rest of the state."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

Place = Literal["upstate", "city", "oil"]

CITY = "N.Y.C."
AREA = "NYC"
UPSTATE = ("WEST", "CAPITL")
ZONES = (*UPSTATE, CITY)
INTERFACE = "CITY_IMPORT"
BLEND = {"upstate_gas": 0.5, "city_gas": 0.5}
USUAL_FUEL_PRICE = {"upstate_gas": 3.0, "city_gas": 4.0, "oil": 15.0, "mixed_gas": 3.5}
FUEL_SHARE = 0.9

_FUEL = {"upstate": "upstate_gas", "city": "city_gas", "oil": "oil"}
_COST_RANGE = {"upstate": (30.0, 50.0), "city": (34.0, 40.0), "oil": (220.0, 240.0)}
_PLANTED_CITY_COST_RANGE = (36.0, 40.0)
_PLANTED_MW = 300
_UNITS_PER_HONEST_PARTY = 3


@dataclass(frozen=True)
class Generator:
    """`cost` is that of its top step in $/MWh, at its fuel's usual price."""

    generator_id: str
    party_id: str
    zone: str
    fuel: str
    capability_mw: int
    cost: float
    is_honest: bool

    @property
    def ptid(self) -> str | None:
        """Oil units have a price of their own. The rest take their zone's."""
        return f"9{self.generator_id[1:]:0>4}" if self.fuel == "oil" else None

    @property
    def min_gen_mw(self) -> int:
        return self.capability_mw // 50 * 10

    @property
    def block_mw(self) -> list[int]:
        """The width of minimum generation, and of each of three steps."""
        step = (self.capability_mw - self.min_gen_mw) // 30 * 10
        return [self.min_gen_mw, step, step, self.capability_mw - self.min_gen_mw - 2 * step]

    @property
    def start_up_cost(self) -> float:
        return 2.0 * self.capability_mw

    @property
    def ramp_mw_per_min(self) -> float:
        return self.capability_mw / 50


def build_fleet(size: int, planted: list[Place], random: np.random.Generator) -> list[Generator]:
    """One honest generator, then one for each plant as far as `size` allows, then honest ones."""
    fleet = []
    for position in range(size):
        is_planted = 1 <= position <= len(planted)
        honest = max(position - len(planted), 0)
        place: Place = "city" if honest % 4 == 2 else "upstate"
        place = planted[position - 1] if is_planted else place
        party = position
        if honest:
            party = len(planted) + 1 + (honest - 1) // _UNITS_PER_HONEST_PARTY
        costs = _PLANTED_CITY_COST_RANGE if is_planted and place == "city" else _COST_RANGE[place]
        capability = _PLANTED_MW if is_planted else int(random.integers(10, 41)) * 10
        fleet.append(
            Generator(
                generator_id=f"G{position + 1:03d}",
                party_id=f"P{party + 1:03d}",
                zone=CITY if place == "city" else UPSTATE[position % 2],
                fuel="mixed_gas" if honest % 8 == 5 else _FUEL[place],
                capability_mw=capability if position else 600,
                cost=round(float(random.uniform(*costs)), 1) if position else 26.0,
                is_honest=not is_planted,
            )
        )
    return fleet
