"""Faults that benchmarks/checking.py plants in the compiled SQL, one model at a time."""

from typing import NamedTuple


class Fault(NamedTuple):
    model: str
    about: str
    sound: str
    faulty: str

    def planted_in(self, sql):
        if self.sound not in sql:
            raise LookupError(f"{self.model} no longer has {self.sound!r}: plant another fault")
        return sql.replace(self.sound, self.faulty)


FAULTS = (
    Fault(
        "bid_based_blocks",
        "the mean alone",
        "least(statistics.mean_bid, statistics.median_bid)",
        "statistics.mean_bid",
    ),
    Fault(
        "energy_thresholds",
        "the reserves' $50 in place of $100",
        "rules.energy_increase_usd",
        "rules.ancillary_increase_usd",
    ),
    Fault(
        "hourly_losses",
        "ancillary revenue left out",
        " - net_ancillary_revenue",
        "",
    ),
    Fault(
        "additional_payments",
        "the LBMP not deducted",
        "pieces.correct_bid - pieces.lbmp",
        "pieces.correct_bid",
    ),
    Fault(
        "penalty_multipliers",
        "the other market's instances counted",
        " and earlier.is_same_market",
        "",
    ),
)
