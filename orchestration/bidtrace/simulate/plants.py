"""What is planted, where and when, in order of priority."""

from collections.abc import Callable
from dataclasses import dataclass

from bidtrace.simulate import conduct
from bidtrace.simulate.fleet import Place
from bidtrace.simulate.scene import Scene

PLANTED_DAYS = 5


@dataclass(frozen=True)
class Scheme:
    """`days` count from the first of the last five.

    A city plant's hours are made tight: the interface is derated until the city needs nearly all
    of its own generators. With a `study`, the ISO's counterfactual prices are written too;
    without, price impact is left to the built-in market model.
    """

    name: str
    act: Callable[[Scene], None]
    place: Place
    market: str
    days: tuple[int, ...]
    hours: range
    study: str | None = None


_MORNING, _EVENING, _NIGHT = range(8, 11), range(16, 20), range(1, 4)

SCHEMES = (
    Scheme("automated_mitigation", conduct.withhold_economically, "city", "DA", (0,), _EVENING),
    Scheme("fuel", conduct.misreport_fuel, "city", "DA", (1, 4), _EVENING, "fuel"),
    Scheme(
        "physical_withholding",
        conduct.withhold_physically,
        "city",
        "DA",
        (2,),
        _MORNING,
        "physical",
    ),
    Scheme("dispatch", conduct.fall_short_of_dispatch, "city", "RT", (3,), _MORNING, "dispatch"),
    Scheme("reliability", conduct.overbid_reliability_commitment, "oil", "DA", (1,), _MORNING),
    Scheme("guarantee", conduct.overbid_out_of_merit, "oil", "RT", (2,), _EVENING),
    Scheme("start_up", conduct.overbid_start_up, "upstate", "DA", (1,), _NIGHT),
    Scheme("time_parameter", conduct.stretch_down_time, "upstate", "DA", (2,), _NIGHT),
    Scheme("reserve", conduct.overbid_reserves, "upstate", "DA", (4,), _NIGHT),
    Scheme("uneconomic_production", conduct.produce_uneconomically, "oil", "DA", (3,), _NIGHT),
    Scheme(
        "transmission", conduct.ignore_transmission_instructions, "upstate", "RT", (3,), _MORNING
    ),
    Scheme(
        "economic_withholding",
        conduct.withhold_with_sanction,
        "city",
        "DA",
        (3,),
        range(12, 15),
    ),
    Scheme("parameters", conduct.change_parameters, "upstate", "RT", (0,), _MORNING),
    Scheme("other_information", conduct.misinform, "upstate", "DA", (4,), _MORNING),
    Scheme("virtual", conduct.profit_from_virtual_load, "upstate", "RT", (3,), _MORNING),
    Scheme("load_bid", conduct.underschedule_load, "upstate", "RT", (3,), _MORNING),
)
