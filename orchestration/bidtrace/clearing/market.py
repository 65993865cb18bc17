"""One market over consecutive hours, as arrays.

A *cell* is one unit in one hour, numbered `unit * hours + hour`.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]

_no_numbers = partial(np.zeros, 0)
_no_indices: Callable[[], Any] = partial(np.zeros, 0, int)
_no_rows = partial(np.zeros, (0, 0))

_HOURLY_DEFAULTS = {
    **{"is_available": True, "must_run": False},
    **dict.fromkeys(["min_mw", "max_mw", "min_cost", "start_cost"], 0.0),
    **dict.fromkeys(["min_run_hours", "min_down_hours"], 1.0),
    **dict.fromkeys(["ramp_up_mw", "ramp_down_mw", "start_limit_mw", "stop_limit_mw"], np.inf),
}
_DAILY_DEFAULTS = {
    "zone": 0,
    **dict.fromkeys(["max_stops", "hours_in_state"], np.inf),
    **dict.fromkeys(["was_on", "last_mw", "round_trip_efficiency"], np.nan),
}


@dataclass(frozen=True)
class Units:
    """Arrays are by unit and hour, down to `zone`; from there on, by unit.

    Ramps are in MW an hour, and limit the output above minimum generation. `start_limit_mw` and
    `stop_limit_mw` are the most output in the first and last hour of a run. `was_on` is 1, 0 or,
    if unknown, NaN, and had been so for `hours_in_state`. Only storage has a round trip.
    """

    is_available: Flags
    must_run: Flags
    min_mw: Floats
    max_mw: Floats
    min_cost: Floats
    start_cost: Floats
    min_run_hours: Floats
    min_down_hours: Floats
    ramp_up_mw: Floats
    ramp_down_mw: Floats
    start_limit_mw: Floats
    stop_limit_mw: Floats
    zone: Integers
    max_stops: Floats
    was_on: Floats
    hours_in_state: Floats
    last_mw: Floats
    round_trip_efficiency: Floats

    @classmethod
    def of(cls, count: int, hours: int, /, **given: Any) -> "Units":
        """Broadcasts what is given. Whatever is left out constrains nothing."""
        arrays: dict[str, Any] = {
            name: np.full(shape, given.pop(name, default), type(default))
            for defaults, shape in ((_HOURLY_DEFAULTS, (count, hours)), (_DAILY_DEFAULTS, (count,)))
            for name, default in defaults.items()
        }
        return cls(**arrays, **given)


@dataclass(frozen=True)
class Steps:
    """Blocks of energy above minimum generation. A cell's cheapest block is taken first."""

    cell: Integers
    mw: Floats
    price: Floats


@dataclass(frozen=True)
class WarmStarts:
    """A start saves this much if the unit has been off for fewer than `within_hours`."""

    unit: Integers = field(default_factory=_no_indices)
    within_hours: Integers = field(default_factory=_no_indices)
    saving: Floats = field(default_factory=_no_numbers)


class Service(IntEnum):
    SPINNING = 0
    OFF_LINE = 1
    REGULATION = 2


@dataclass(frozen=True)
class Reserves:
    """Offers of products, and requirements that some of the products count toward."""

    cell: Integers = field(default_factory=_no_indices)
    product: Integers = field(default_factory=_no_indices)
    mw: Floats = field(default_factory=_no_numbers)
    price: Floats = field(default_factory=_no_numbers)
    service_of_product: Integers = field(default_factory=_no_indices)
    counts_product: Floats = field(default_factory=_no_rows)
    required_mw: Floats = field(default_factory=_no_rows)
    shortage_price: Floats = field(default_factory=_no_numbers)


@dataclass(frozen=True)
class Interfaces:
    """Limits are by interface and hour, and both are positive."""

    from_zone: Integers = field(default_factory=_no_indices)
    to_zone: Integers = field(default_factory=_no_indices)
    limit_mw: Floats = field(default_factory=_no_rows)
    reverse_limit_mw: Floats = field(default_factory=_no_rows)


@dataclass(frozen=True)
class DemandBids:
    """Demand that answers to price, spread over zones by `shares`. Negative MW are supply."""

    hour: Integers = field(default_factory=_no_indices)
    price: Floats = field(default_factory=_no_numbers)
    lower_mw: Floats = field(default_factory=_no_numbers)
    upper_mw: Floats = field(default_factory=_no_numbers)
    shares: Floats = field(default_factory=_no_rows)


@dataclass(frozen=True)
class Market:
    """`demand_mw` is by zone and hour, net of imports. A surplus costs as much as a shortage."""

    units: Units
    steps: Steps
    demand_mw: Floats
    shortage_price: float
    warm_starts: WarmStarts = field(default_factory=WarmStarts)
    reserves: Reserves = field(default_factory=Reserves)
    interfaces: Interfaces = field(default_factory=Interfaces)
    demand_bids: DemandBids = field(default_factory=DemandBids)

    @property
    def hours(self) -> int:
        return int(self.demand_mw.shape[1])
