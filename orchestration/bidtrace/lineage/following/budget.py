"""Keeps the work of a trace in proportion to the rows under it."""

from collections import defaultdict
from collections.abc import Hashable

from bidtrace.lineage.following.dependencies import Absence, Need
from bidtrace.lineage.recomputing.relation import Rows

# Up to this many values of a sum each get their own formula. More share one node.
SHOWN_SINGLY = 100
# Beyond this many, each shows only its arithmetic, and one node has the conditions of them all.
SHOWN_IN_FULL = 4
# Rows followed, with repeats. A penalty on one generator's 90 days takes about a seventh of it.
ROWS = 10_000_000
_ROWS_PER_NEED = 20


class Budget:
    """Once it is spent, each row is followed only once. The trace still reaches every line."""

    def __init__(self) -> None:
        self._rows = 0
        # Few traces spend it, so rows are merged into sets only then.
        self._followed: dict[Hashable, list[Rows]] = defaultdict(list)
        self._seen: dict[Hashable, set[int]] = defaultdict(set)

    @property
    def is_spent(self) -> bool:
        return self._rows > ROWS

    def allow(self, need: Need, *, brief: bool) -> Need:
        """What is left of a need to follow."""
        if isinstance(need, Absence):
            return need
        self._rows += len(need.rows) + _ROWS_PER_NEED
        key = (need.relation, need[2:], brief)
        followed = self._followed[key]
        if self.is_spent:
            seen = self._seen[key]
            while followed:
                seen.update(followed.pop())
            need = need._replace(rows=tuple(row for row in need.rows if row not in seen))
        followed.append(need.rows)
        return need
