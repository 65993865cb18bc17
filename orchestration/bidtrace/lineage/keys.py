"""A row's key, as a person writes it and as SQL."""

import shlex
from collections.abc import Mapping
from datetime import date, datetime

from bidtrace.errors import RefusedError
from bidtrace.lineage.words.wording import show
from bidtrace.market_time import NEW_YORK, market_day
from bidtrace.store.sql import identifier, literal

_TIMES = {"hour", "from_hour", "to_hour", "start", "submitted_at"}

Key = Mapping[str, str]


def matching(key: Key) -> str:
    """SQL for the rows that have these values. A time with no offset is New York time."""
    tests = []
    for name, text in key.items():
        value = instant(text).isoformat() if name in _TIMES and text else text
        typed = f"try(cast_to_type({literal(value)}, {identifier(name)}))"
        tests.append(f"{identifier(name)} " + (f"= {typed}" if text else "is null"))
    return " and ".join(tests) or "true"


def instant(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise RefusedError(f"'{text}' is not a time. Write it as 2024-03-01T14:00.") from None
    return moment if moment.tzinfo else moment.replace(tzinfo=NEW_YORK)


def day_of(key: Key) -> date | None:
    if text := key.get("market_day"):
        try:
            return date.fromisoformat(text)
        except ValueError:
            raise RefusedError(f"'{text}' is not a day. Write it as 2024-03-01.") from None
    text = key.get("hour") or key.get("from_hour")
    return market_day(instant(text)) if text else None


def key_text(value: object) -> str:
    return "" if value is None else show(value)


def key_words(key: Key) -> str:
    return " ".join(shlex.quote(f"{name}={text}") for name, text in key.items())
