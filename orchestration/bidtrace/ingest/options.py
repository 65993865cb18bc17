"""What a user can say to settle what a file leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal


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

    def mapped(self, name: str) -> str | None:
        wanted = name.casefold()
        return next((new for old, new in self.names.items() if old.casefold() == wanted), None)
