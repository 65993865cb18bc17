"""Turns ancillary bids into the market model's reserve offers and requirements."""

import numpy as np

from bidtrace.clearing.market import Flags, Floats, Reserves, Service
from bidtrace.engine.market_model.bids import Bids
from bidtrace.engine.market_model.day import MarketDay, MissingInputError, filled

# Each product's service, and the minutes within which it must be delivered.
SOLD = {
    "spin_10": (Service.SPINNING, 10),
    "non_sync_10": (Service.OFF_LINE, np.inf),
    "spin_30": (Service.SPINNING, 30),
    "non_sync_30": (Service.OFF_LINE, np.inf),
    "regulation": (Service.REGULATION, 5),
}
_REQUIREMENTS = {
    "model_spinning_reserve_mw": ("spin_10",),
    "model_ten_minute_reserve_mw": ("spin_10", "non_sync_10"),
    "model_thirty_minute_reserve_mw": ("spin_10", "non_sync_10", "spin_30", "non_sync_30"),
    "model_regulation_mw": ("regulation",),
}
_COUNTS = np.array(
    [[name in counted for name in SOLD] for counted in _REQUIREMENTS.values()], float
)


def required_mw(day: MarketDay, bids: Bids) -> Floats:
    """What was scheduled, where that is loaded. Otherwise each parameter that the bids can meet.

    Bids that fall short of a requirement all day are taken for a part of the data, not a shortage.
    """
    scheduled = np.array([bids.terms[f"{name}_scheduled_mw"] for name in SOLD])
    if np.isnan(scheduled).all():
        standing = np.array([[day.rule(name)] for name in _REQUIREMENTS])
        offered = _COUNTS @ _offered_mw(bids).sum(axis=1)
        is_met = (offered >= standing).any(axis=1, keepdims=True)
        # Real-time bids do not list reserves, which every dispatchable generator gives unasked.
        is_met[:3] &= day.market == "DA"
        required = np.where(is_met, standing, np.zeros_like(offered))
    else:
        required = _COUNTS @ np.nansum(scheduled, axis=1)
    # A wider requirement that asks for no more than a narrower one would price a shortage twice.
    required[1:3] *= required[1:3] > np.maximum.accumulate(required[:2])
    return required


def reserves(day: MarketDay, bids: Bids, required: Floats) -> Reserves:
    prices = np.array([bids.terms[name] for name in SOLD])
    prices[-1] += day.rule("model_movement_ratio") * filled(bids.terms["regulation_movement"], 0)
    offered = _offered_mw(bids) * is_priced(required)[:, None, None]
    product, cell = np.nonzero(offered.reshape(len(SOLD), -1))
    return Reserves(
        cell=cell,
        product=product,
        mw=offered[offered != 0],
        price=prices[offered != 0],
        service_of_product=np.array([service for service, _ in SOLD.values()]),
        counts_product=_COUNTS,
        required_mw=required,
        shortage_price=np.full(len(required), day.rule("model_reserve_shortage_usd")),
    )


def is_priced(required: Floats) -> Flags:
    """Whether each product counts toward a requirement in some hour."""
    return np.asarray(_COUNTS.T @ (required > 0).any(axis=1) > 0)


def check_priced(components: list[str], required: Floats) -> None:
    """A study of nothing but products that the model does not buy would pass unexamined."""
    unpriced = {name for name, priced in zip(SOLD, is_priced(required), strict=True) if not priced}
    if components and {name.removesuffix("_movement") for name in components} <= unpriced:
        raise MissingInputError(f"No requirement is known for {', '.join(components)}")


def _offered_mw(bids: Bids) -> Floats:
    terms, offered = bids.terms, []
    upper = filled(terms["upper_limit_mw"], 0)
    headroom = (upper - np.fmax(terms["min_gen_mw"], terms["must_run_mw"])) * (
        terms["is_fixed"] == 0
    )
    for name, (service, minutes) in SOLD.items():
        reach = terms["ramp_mw_per_min"].clip(1e-9) * minutes
        room = upper if service == Service.OFF_LINE else headroom
        most = np.fmin(np.fmin(terms[f"{name}_mw"], reach), room)
        offered.append(np.where(np.isnan(terms[name]), 0, most.clip(0)))
    return np.array(offered)
