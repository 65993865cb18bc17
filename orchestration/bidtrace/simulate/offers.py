"""One market's offers for a day: honest at first, then changed by whatever is planted."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bidtrace.simulate.fleet import FUEL_SHARE, USUAL_FUEL_PRICE, Generator
from bidtrace.simulate.merit_order import Flags, Floats

RESERVE_BID = 4.0
RESERVE_MW = 10.0
_BLOCK_DISCOUNT = np.array([1.5, 1.0, 0.5, 0.0])


@dataclass(frozen=True)
class Offers:
    """Arrays by hour and generator. `price`, `honest_price` and the MW also run by block."""

    honest_price: Floats
    honest_mw: Floats
    price: Floats
    mw: Floats
    start_up_cost: Floats
    min_down_hours: Floats
    reserve_price: Floats
    undelivered_mw: Floats
    bus_congestion: Floats
    commitment: NDArray[np.str_]
    mitigated: Flags

    @classmethod
    def honest(
        cls, fleet: list[Generator], fuel: dict[str, float], hours: int, noise: Floats
    ) -> "Offers":
        fuel_ratio = np.array([fuel[unit.fuel] / USUAL_FUEL_PRICE[unit.fuel] for unit in fleet])
        factor = 1 - FUEL_SHARE + FUEL_SHARE * fuel_ratio
        cost = np.array([unit.cost for unit in fleet]) * factor + noise
        price = np.tile((cost[:, None] - _BLOCK_DISCOUNT).round(2), (hours, 1, 1))
        mw = np.tile(np.array([unit.block_mw for unit in fleet], dtype=float), (hours, 1, 1))
        start_up = np.array([unit.start_up_cost for unit in fleet]) * factor
        shape = (hours, len(fleet))
        return cls(
            honest_price=price.copy(),
            honest_mw=mw.copy(),
            price=price,
            mw=mw,
            start_up_cost=np.tile(start_up.round(), (hours, 1)),
            min_down_hours=np.full(shape, np.nan),
            reserve_price=np.full(shape, RESERVE_BID),
            undelivered_mw=np.zeros(shape),
            bus_congestion=np.zeros(shape),
            commitment=np.full(shape, "economic"),
            mitigated=np.zeros(shape, dtype=bool),
        )

    def as_cleared(self) -> Floats:
        """The prices that the ISO ran: default bids where it mitigated, commitments first."""
        price = np.where(self.mitigated[:, :, None], self.honest_price, self.price)
        price[:, :, 0] = np.where(self.commitment == "economic", price[:, :, 0], 0)
        return price

    def as_delivered(self) -> Floats:
        """Each block's MW, with what a generator failed to deliver taken off the top."""
        ceiling = self.mw.sum(axis=2) - self.undelivered_mw
        below = self.mw.cumsum(axis=2) - self.mw
        delivered: Floats = np.clip(ceiling[:, :, None] - below, 0, self.mw)
        return delivered
