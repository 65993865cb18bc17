"""What a user can say to settle what a file leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, TypeVar

Value = TypeVar("Value")


@dataclass(frozen=True)
class ReadOptions:
    """Each field is the option of `bidtrace load` with that name; `names` is --map."""

    kind: str | None = None
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: Literal["month-first", "day-first"] | None = None
    repeated_hour: Literal["first", "second", "in-order"] | None = None
    duplicates: Literal["first", "last"] | None = None
    market: Literal["DA", "RT"] | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    heat_contents: Mapping[str, Decimal] = field(default_factory=dict)


def look_up(given: Mapping[str, Value], name: str) -> Value | None:
    """Whatever the case and spacing of the name."""
    wanted = name.casefold().split()
    return next((new for old, new in given.items() if old.casefold().split() == wanted), None)
