"""Plain words for columns, values and formulas."""

import re
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from functools import cache

from bidtrace.lineage.steps import Term
from bidtrace.market_time import NEW_YORK

_WORDS = {
    "lbmp": "LBMP", "lbmps": "LBMPs", "mw": "MW", "mwh": "MWh", "tcc": "TCC", "tccs": "TCCs",
    "iso": "ISO", "daru": "DARU", "sre": "SRE", "nyca": "NYCA", "nerc": "NERC", "ptid": "PTID",
    "vom": "VOM", "lse": "LSE", "mmbtu": "MMBtu", "gen": "generation", "usd": "dollars",
    "id": "ID", "wh": "Wh",
}  # fmt: skip
IN_COMPONENT_UNIT = "component"
# The first pattern that matches `table.column` gives its unit.
_UNITS = (
    (r"(share|ratio|factor|multiplier|rank|count|observations|_number|band|rate)$", ""),
    (
        r"fuel_price$|(index|actual|stated)_price$|^fuel_(prices|costs|sub\w+|indices)\.price$",
        "$/MMBtu",
    ),
    (r"mwh$", "MWh"),
    (r"(_|\.)mw(_\d+)?$", "MW"),
    (r"hours$", "hours"),
    (r"minutes$", "minutes"),
    (r"^rulebook\.", ""),
    (r"^(bid_based_blocks|incremental_levels)\.value$|\.incremental_adder$", "$/MWh"),
    (
        r"(saving|(guarantee|energy|tcc)_change|terms\.change|cost|amount|payment|revenue|guarantee|guarantee_\w+|penalty|_usd)$",
        "$",
    ),
    (
        r"\.\w*lbmp\w*$|congestion$|^(bids|offer_steps)\.price|^area_\w+\.threshold$"
        r"|(area|posted)_threshold$|price_change$|shadow_price$",
        "$/MWh",
    ),
    (r"\.(value|bid|reference|threshold|default_bid|\w+_(bid|limit|rise))$", IN_COMPONENT_UNIT),
)
_PRECEDENCE = {"mul": 5, "div": 5, "mod": 5, "add": 4, "sub": 4, "and": 2, "or": 1, "cents": 0}
_COMPARISON, _ATOM = 3, 9
_SHOWN_PLACES = 6


@cache
def plain_name(column: str) -> str:
    return " ".join(_WORDS.get(word, word) for word in column.split("_"))


@cache
def unit_of(table: str, column: str) -> str:
    name = f"{table}.{column}"
    return next((unit for pattern, unit in _UNITS if re.search(pattern, name)), "")


def show(value: object) -> str:
    """Numbers keep their cents, and lose the zeros beyond."""
    if value is None:
        return "nothing"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime):
        return value.astimezone(NEW_YORK).isoformat() if value.tzinfo else value.isoformat()
    if isinstance(value, Decimal) and value.as_tuple().exponent == -2:
        return f"{value:f}"
    if isinstance(value, Decimal | float):
        whole, _, places = f"{value:.{_SHOWN_PLACES}f}".partition(".")
        places = places.rstrip("0")
        return f"{whole}.{places.ljust(2, '0')}" if places else whole
    return str(value)


def moment(at: datetime) -> str:
    return f"{at.astimezone(NEW_YORK):%Y-%m-%d %H:%M}"


def is_quantity(value: object) -> bool:
    return isinstance(value, Decimal | float | int) and not isinstance(value, bool)


def negated(name: str) -> str:
    verb, _, rest = name.partition(" ")
    return f"is not {rest}" if verb == "is" else f"not {name}"


def formula(
    term: Term,
    column: Callable[[Term], str] = lambda term: term.text,
    decided: Callable[[Term], int | None] = lambda _: None,
) -> str:
    """A term in words. Where `decided` knows which arg was chosen, only that one is shown."""

    def words(term: Term) -> tuple[str, int]:
        if term.kind == "column":
            return column(term), _ATOM
        position = decided(term) if term.probe else None
        if position is not None and position < len(term.args):
            return words(term.args[position])
        if term.kind in {"and", "or"}:
            rank = _PRECEDENCE[term.kind]
            telling = [a for a in term.args if term.kind == "or" or not a.only_matches] or term.args
            if len(telling) == 1:
                return words(telling[0])
            return f" {term.kind} ".join(bracketed(arg, rank) for arg in telling), rank
        if term.name == "truth" and term.text == "{}":
            return words(term.args[0])
        if term.kind in {"case", "coalesce"}:
            shown = [words(arg)[0] for arg in term.args if arg.kind != "constant"]
            return " or else ".join(dict.fromkeys(shown or [words(term.args[0])[0]])), 1
        if term.kind == "infix":
            rank = _PRECEDENCE.get(term.name, _COMPARISON)
            right = rank + (term.name not in {"add", "mul"})
            parts = [bracketed(arg, right if n else rank) for n, arg in enumerate(term.args)]
            if term.name == "add" and parts[1].startswith("−"):
                return f"{parts[0]} − {parts[1][1:]}", rank
            return term.text.format(*parts), rank
        if not term.args:
            return term.text, _ATOM
        is_tight = term.name in {"neg", "not", "interval", "function"} and "({" not in term.text
        parts = [bracketed(arg, _ATOM if is_tight else 0) for arg in term.args]
        if term.name == "cents" and parts[0] == "0":
            return "0", _ATOM
        if term.name == "not" and term.args[0].kind == "column":
            tested = term.args[0]
            return (parts[0] == tested.text and tested.denial) or negated(parts[0]), _ATOM
        if term.name == "interval" and parts[0].endswith(term.text.removeprefix("{}")):
            return parts[0], _ATOM
        return term.text.format(*parts), _PRECEDENCE.get(term.name, _ATOM)

    def bracketed(term: Term, least: int) -> str:
        text, rank = words(term)
        return f"({text})" if rank < least else text

    return words(term)[0]
