"""Whom a correction reaches: those it names, and all whose results are tied to theirs."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from bidtrace.project.stages import ByGenerator
from bidtrace.store.home import Home
from bidtrace.store.sources import Sources
from bidtrace.store.sql import identifiers, shared_cursor


@dataclass(frozen=True)
class Reach:
    """The inputs that changed, and the names of all that the change may bear on.

    Generators, parties, groups, areas and fuels share one set: a name that two of them have
    only widens it.
    """

    changed: frozenset[str]
    names: frozenset[str]


def tied_to(home: Home, plan: ByGenerator, sources: Sources, names: Iterable[str]) -> set[str]:
    """Ties count whenever they held, since a day reads its history under the owners of then."""
    ties: dict[str, set[str]] = defaultdict(set)
    with shared_cursor() as cursor:
        for table, columns in plan.ties.items():
            rows = cursor.sql(sources.sql(home, table))
            for column, others in columns.items():
                for name, *tied in (
                    rows.select(identifiers([column, *others])).distinct().fetchall()
                ):
                    ties[name].update(other for other in tied if other is not None)
    reached, waiting = set(), list(names)
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += ties[name]
    return reached
