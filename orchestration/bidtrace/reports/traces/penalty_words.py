"""A penalty in plain words."""

from collections.abc import Mapping
from decimal import Decimal

from bidtrace.reports.layout import dollars

_CONDUCT = {
    "fuel": "submitting inaccurate fuel information that raised its reference levels",
    "physical_withholding": "physical withholding",
    "economic_withholding": "economic withholding",
    "dispatch": "not following the ISO's dispatch instructions",
    "parameters": "unjustifiable changes to its operating parameters",
    "load_bid": "buying more load in real time than its Allowance Level permits",
    "other_information": "submitting inaccurate information other than fuel",
    "virtual": "gains on Virtual Load while it raised its real-time bids",
}
_STATUS = {
    "proposed": "It is proposed: no determination has yet imposed or waived it.",
    "imposed": "A determination has imposed it.",
    "disputed": "The Market Party disputes it.",
    "waived": "A determination has waived it, so nothing is due.",
    "below_minimum": "That is below the tariff's minimum, so nothing is due.",
}
MARKETS = {"DA": "day-ahead", "RT": "real-time"}


def summary(penalty: Mapping[str, str]) -> list[str]:
    """`penalty` is a row of the penalties table, as text."""
    base, tcc, total = (
        Decimal(penalty[n]) for n in ("base_amount", "tcc_amount", "calculated_amount")
    )
    multiplier = f"{Decimal(penalty['multiplier']).normalize():f}"
    arithmetic = f"The base amount of {dollars(base)} is multiplied by {multiplier}"
    arithmetic += f", and {dollars(tcc)} of TCC revenue is added" if tcc else ""
    sentences = [
        f"Section {penalty['section']} of the tariff penalizes {penalty['party_id']} for "
        f"{_CONDUCT.get(penalty['kind'], penalty['kind'])} in the {MARKETS[penalty['market']]} "
        f"market on {penalty['market_day']}.",
        f"{arithmetic}, which gives {dollars(total)}.",
        _STATUS[penalty["status"]],
    ]
    if penalty["lacks_price"] == "true":
        sentences.append("A price was missing, so the terms that needed it are left out.")
    return sentences
