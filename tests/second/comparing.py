"""Sets the product's rows beside the second calculation's, and names each difference."""

from collections import Counter, defaultdict
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from tests.second.clock import NEW_YORK
from tests.second.figures import cents
from tests.second.results import calculate

OUTCOMES = {"failed": True, "passed": False, "exempt": False, "untestable": None}
DAY_KEY = ("market_day", "generator_id", "market")
PIECE_KEY = ("generator_id", "market", "hour", "component")
PAYMENTS = ("energy_payment", "guarantee_as_offered", "guarantee_mitigated", "correction_payment")


@lru_cache(maxsize=100_000, typed=True)
def _shown(value):
    if isinstance(value, Decimal | Fraction):
        return f"{float(cents(Fraction(value))):.2f}"
    if isinstance(value, datetime):
        return value.astimezone(NEW_YORK).isoformat(timespec="hours")
    return f"{value}.00" if type(value) is int else str(value)


def _grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row[column] for column in key)].append(row)
    return groups


def _overlapping(rows, piece):
    if piece["component"] != "incremental":
        return rows
    return [r for r in rows if r["from_mw"] < piece["to_mw"] and piece["from_mw"] < r["to_mw"]]


class Comparison:
    """`rows_of` gives the product's rows of a table. `seen` counts what was compared."""

    def __init__(self, market, rows_of, ours=None):
        self.differences, self.seen = [], Counter()
        self._ours, self._rows_of = ours or calculate(market.loads, market.days), rows_of
        self._flags()
        self._default_bids()
        self._settlements()
        self._withholding()
        self._penalties()

    def _check(self, subject, key, ours, theirs):
        if _shown(ours) != _shown(theirs):
            where = " ".join(map(_shown, key))
            self.differences.append(
                f"{subject} | {where} | {_shown(theirs)}, expected {_shown(ours)}"
            )

    def _flags(self):
        """Another basis may be left out where it equals `as_run`."""
        theirs = _grouped(self._rows_of("conduct_flags"), (*PIECE_KEY, "basis"))
        ours = _grouped(self._ours["conduct_flags"], (*PIECE_KEY, "basis"))
        for (*key, basis), pieces in ours.items():
            subject = f"conduct_flags {basis} {key[-1]}"
            for piece in pieces:
                rows = _overlapping(theirs.get((*key, basis), []), piece)
                for other in ("corrected", "as_run")[basis != "verified_costs" :]:
                    rows = rows or _overlapping(theirs.get((*key, other), []), piece)
                place = (*key[:3], piece["to_mw"])
                if not rows and piece["failed"] is not False:
                    self._check(subject, place, f"a row with failed {piece['failed']}", "no row")
                for row in rows:
                    self.seen[f"{basis} pieces"] += 1
                    self._check(
                        f"{subject} failed", place, piece["failed"], OUTCOMES[row["outcome"]]
                    )
                    if key[-1] != "time_total":
                        self._check(
                            f"{subject} reference", place, piece["reference"], row["reference"]
                        )
                        self._check(f"{subject} bid", place, piece["bid"], row["bid"])
        for key, rows in theirs.items():
            for row in rows:
                if OUTCOMES[row["outcome"]] is not False and not _overlapping(
                    ours.get(key, []), row
                ):
                    self._check(
                        f"conduct_flags {key[-1]} {key[-2]}", key[:3], "no row", row["outcome"]
                    )

    def _default_bids(self):
        """A default bid that only may stand is not listed, unless it is a proposal at least."""
        theirs = _grouped(self._rows_of("mitigated_bids"), PIECE_KEY)
        ours = _grouped(self._ours["mitigated_bids"], PIECE_KEY)
        for key in sorted(ours.keys() | theirs.keys()):
            subject, pieces, rows = f"mitigated_bids {key[-1]}", ours.get(key), theirs.get(key)
            if not pieces:
                self._check(subject, key[:3], "no row", rows[0]["procedure"])
            elif not rows:
                if pieces[0]["stands"]:
                    self._check(subject, key[:3], "/".join(pieces[0]["procedures"]), "no row")
            elif rows[0]["procedure"] not in pieces[0]["procedures"]:
                self._check(
                    subject,
                    key[:3],
                    "/".join(map(str, pieces[0]["procedures"])),
                    rows[0]["procedure"],
                )
            else:
                self.seen[f"{rows[0]['procedure']} default bids"] += 1
                for piece in pieces:
                    for row in _overlapping(rows, piece):
                        place = (*key[:3], piece["to_mw"])
                        self._check(
                            f"{subject} default_bid",
                            place,
                            piece["default_bid"],
                            row["default_bid"],
                        )

    def _settlements(self):
        """A day with no row pays nothing."""
        theirs = _grouped(self._rows_of("settlements"), DAY_KEY)
        ours = _grouped(self._ours["settlements"], DAY_KEY)
        for key in sorted(ours.keys() | theirs.keys()):
            (mine,), (row,) = (
                side.get(key, [dict.fromkeys(PAYMENTS, 0)]) for side in (ours, theirs)
            )
            for column in PAYMENTS:
                self._check(f"settlements {column}", key, mine[column], row[column])
                self.seen[column] += bool(mine[column])
            self.seen["blank payments"] += any(mine[column] is None for column in PAYMENTS)
            self.seen["lowered guarantees"] += mine["guarantee_mitigated"] not in {
                None,
                mine["guarantee_as_offered"],
            }

    def _withholding(self):
        theirs = _grouped(self._rows_of("physical_withholding"), PIECE_KEY[:3])
        for key, (mine,) in _grouped(self._ours["physical_withholding"], PIECE_KEY[:3]).items():
            (row,) = theirs.get(key, [{"withheld_mw": 0, "outcome": "passed"}])
            self._check(
                "physical_withholding failed", key, mine["failed"], OUTCOMES[row["outcome"]]
            )
            self._check(
                "physical_withholding withheld_mw", key, mine["withheld_mw"], row["withheld_mw"]
            )

    def _penalties(self):
        """A penalty that only may be due has no row, or one with no amount."""
        theirs = {row["penalty_id"]: row for row in self._rows_of("penalties")}
        ours = {row["penalty_id"]: row for row in self._ours["penalties"]}
        for name in sorted(ours.keys() | theirs.keys()):
            mine, row = ours.get(name), theirs.get(name)
            subject = f"penalties {(mine or row)['kind']}"
            if mine and row:
                self.seen[subject] += bool(mine["calculated_amount"])
                columns = ["amount", "calculated_amount", "status"]
                for column in columns + ["multiplier", "base_amount", "tcc_amount"] * bool(
                    mine["calculated_amount"]
                ):
                    self._check(f"{subject} {column}", [name], mine[column], row[column])
                self.seen["multiplied penalties"] += (
                    mine["kind"] != "dispatch" and (mine["multiplier"] or 1) > 1
                )
                self.seen["TCC terms"] += bool(mine["calculated_amount"] and mine["tcc_amount"])
            elif (
                row
                and row["status"] in {"proposed", "below_minimum"}
                and row["calculated_amount"] != 0
            ):
                self._check(subject, [name], "no row", row["calculated_amount"])
            elif mine and mine["is_due"] and mine["calculated_amount"] != 0:
                self._check(subject, [name], mine["calculated_amount"], "no row")
