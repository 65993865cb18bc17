"""Headers, choices and yes-or-no cells, whatever their case and spacing."""

import re
import unicodedata
from collections.abc import Sequence

from bidtrace.ingest.faults import quoted

_MARKETS = {"DA": ("da", "dam", "dayahead"), "RT": ("rt", "ham", "rtm", "rtd", "realtime")}
_BOOLEANS = {
    True: ("true", "yes", "y", "t", "1", "1.0"),
    False: ("false", "no", "n", "f", "0", "0.0"),
}
_FORMULA_GUARD = re.compile(r"^'(?='*[-=+@])")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_SPREADSHEET_ERROR = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!)")


def squashed(text: str | None) -> str:
    """'Generator ID', 'generatorId' and 'generator_id' are the same word."""
    return re.sub("[^a-z0-9]", "", (text or "").lower())


def parse_text(text: str) -> str:
    """Takes off the apostrophe by which an export keeps text from becoming a formula."""
    return _FORMULA_GUARD.sub("", text)


def parse_id(text: str) -> str:
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise ValueError(f"{quoted(text)} is a spreadsheet's error, not a name.")
    if kept_as_text := _TEXT_FORMULA.fullmatch(text):
        text = kept_as_text[1]
    return unicodedata.normalize("NFC", parse_text(text).replace("\u00a0", " "))


def parse_location(text: str) -> str:
    """pandas writes the PTID 23512 as 23512.0 if its column has a blank."""
    return re.sub(r"^(\d+)\.0$", r"\1", parse_id(text))


def parse_choice(text: str, choices: Sequence[str]) -> str:
    for choice in choices:
        if squashed(choice) == squashed(text):
            return choice
    raise ValueError(f"{quoted(text)} is not one of {', '.join(choices)}.")


def parse_market(text: str) -> str:
    for market, spellings in _MARKETS.items():
        if squashed(text) in spellings:
            return market
    raise ValueError(f"{quoted(text)} is not a market: write DA or RT.")


def parse_boolean(text: str) -> bool:
    for value, spellings in _BOOLEANS.items():
        if text.lower() in spellings:
            return value
    raise ValueError(f"{quoted(text)} is not true or false.")
