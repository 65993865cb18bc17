"""Numbers as people and spreadsheets write them."""

import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal

from bidtrace.ingest.faults import quoted

_STORED_PLACES = Decimal("0.000001")
_TOO_LARGE = Decimal(10) ** 12
_PLAIN = re.compile(r"-?[0-9]{1,12}(\.[0-9]{1,6})?")
_SPACE = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "’": "'", "−": "-", "–": "-"})
_DRESSED = re.compile(
    r"(?P<open>\$? *\()? *(?P<sign>[-+]? *\$? *|\$ *[-+])(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)"
    r"(?P<power>[eE][-+]?[0-9]{1,2})? *(?P<unit>[$%])?(?P<minus>-)? *(?P<close>\))?"
)
_DIGITS = {
    name: re.compile(
        rf"(?=.*[0-9])(?:[0-9]*|[1-9][0-9]{{0,2}}([{group}' ])[0-9]{{3}}(?:\1[0-9]{{3}})*)"
        rf"(?:[{mark}][0-9]*)?"
    )
    for name, mark, group in (("point", ".", ","), ("comma", ",", "."))
}


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The marks that some text can only be read with: '1,5' has a comma, '1,500' may not."""
    marks: set[str] = set()
    for text in texts:
        if "point" in marks and "," not in text:
            continue
        if dressed := _DRESSED.fullmatch(text.translate(_SPACE)):
            possible = [name for name, form in _DIGITS.items() if form.fullmatch(dressed["digits"])]
            if len(possible) == 1:
                marks.update(possible)
    return marks


def mark_of_file(texts: Sequence[str], delimiter: str | None) -> str | None:
    """The one mark that the texts show. None if they show none, and the separator allows either."""
    marks = decimal_marks(texts)
    if len(marks) == 1:
        return marks.pop()
    has_commas = delimiter not in {",", None} and any("," in text for text in texts)
    return None if not marks and (delimiter == ";" or has_commas) else "point"


def parse_number(text: str, mark: str | None) -> Decimal:
    """With no mark, only a number that reads the same either way is accepted."""
    if mark == "point" and _PLAIN.fullmatch(text):
        return Decimal(text)
    if mark:
        return _parse_dressed(text, mark)
    number = _parse_dressed(text, "point")
    if number != (other := _parse_dressed(text, "comma")):
        raise ValueError(
            f"{quoted(text)} could be {number.normalize():f} or {other.normalize():f}. "
            "Settle it with --decimal point or --decimal comma."
        )
    return number


def parse_whole_number(text: str, mark: str | None) -> int:
    number = parse_number(text, mark)
    if number != number.to_integral_value() or abs(number) >= 2**31:
        raise ValueError(f"{quoted(text)} is not a whole number of ordinary size.")
    return int(number)


def _parse_dressed(text: str, mark: str) -> Decimal:
    dressed = _DRESSED.fullmatch(text.translate(_SPACE))
    if not dressed or bool(dressed["open"]) != bool(dressed["close"]):
        raise ValueError(f"{quoted(text)} is not a number.")
    negations = ["-" in dressed["sign"], bool(dressed["open"]), bool(dressed["minus"])]
    if sum(negations) > 1 or not _DIGITS[mark].fullmatch(dressed["digits"]):
        raise ValueError(f"{quoted(text)} is not a number with a decimal {mark}.")
    whole, _, fraction = dressed["digits"].partition("." if mark == "point" else ",")
    number = Decimal(f"0{re.sub('[^0-9]', '', whole)}.{fraction}{dressed['power'] or ''}")
    if dressed["unit"] == "%":
        number /= 100
    if number >= _TOO_LARGE - _STORED_PLACES:
        raise ValueError(f"{quoted(text)} is too large: the limit is 12 digits before the {mark}.")
    number = number.quantize(_STORED_PLACES, ROUND_HALF_UP)
    return -number if any(negations) else number
