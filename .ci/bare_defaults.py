"""Refuses a model that turns a blank into zero or false, other than through `absent_means`."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

_CALL = re.compile(r"\b(?:coalesce|ifnull)\s*\(", re.IGNORECASE)
_NOTHING = re.compile(r",\s*(?:0(?:\.0*)?|false)\s*$", re.IGNORECASE)


def bare_defaults(sql: str) -> Iterator[int]:
    """The line of each."""
    for call in _CALL.finditer(sql):
        depth, end = 1, call.end()
        while depth and end < len(sql):
            depth += {"(": 1, ")": -1}.get(sql[end], 0)
            end += 1
        if _NOTHING.search(sql[call.end() : end - 1]):
            yield sql.count("\n", 0, call.start()) + 1


if __name__ == "__main__":
    faults = [
        f"{path}:{line}: a blank is unknown. If its absence means none, say so with absent_means."
        for folder in sys.argv[1:]
        for path in sorted(Path(folder).rglob("*.sql"))
        for line in bare_defaults(path.read_text(encoding="utf-8"))
    ]
    sys.exit("\n".join(faults) or None)
