"""The hashes of stored rows, kept from one commitment to the next.

Days with penalties share most of their history, and hashing it is most of a commitment's cost.
"""

import hashlib
from collections.abc import Mapping
from contextlib import suppress

from bidtrace.store.objects import canonical_json
from bidtrace.store.sealed import SealedFolder

# The name of some rows, and their hash.
Group = tuple[str, str]
# Fewer are hashed as quickly as they are written down.
_FEWEST_KEPT = 500


class TableGroups:
    """One table's groups, by the hash of the file or day that they come from."""

    def __init__(self, earlier: Mapping[str, list[list[str]]]) -> None:
        self._earlier = earlier
        self.used: dict[str, list[Group]] = {}

    def __contains__(self, content: str) -> bool:
        return content in self.used or content in self._earlier

    def __getitem__(self, content: str) -> list[Group]:
        if content not in self.used:
            self.used[content] = [(name, digest) for name, digest in self._earlier[content]]
        return self.used[content]

    def is_worth_keeping(self) -> bool:
        is_new = bool(self.used.keys() - self._earlier.keys())
        return is_new and sum(map(len, self.used.values())) >= _FEWEST_KEPT


class KnownGroups:
    """With no folder, nothing is taken from an earlier run."""

    def __init__(self, folder: SealedFolder | None) -> None:
        self._folder = folder
        self._tables: dict[str, TableGroups] = {}

    def of(self, table: str, types: Mapping[str, str]) -> TableGroups:
        """`types` has the columns that are hashed, if those are not all that are stored."""
        columns = hashlib.sha256(canonical_json(list(types.items()))).hexdigest()[:16]
        if (name := f"{table}-{columns}.json") not in self._tables:
            earlier = self._folder.read_json(name) if self._folder else None
            self._tables[name] = TableGroups(earlier or {})
        return self._tables[name]

    def keep(self) -> None:
        """Only what this run used, so the folder does not grow. Failing costs only time."""
        for name, table in self._tables.items():
            if self._folder and table.is_worth_keeping():
                with suppress(OSError):
                    self._folder.write(name, canonical_json(table.used))
