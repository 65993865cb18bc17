"""Keeps the module names of release 0.1.0 importable, as the same modules."""

import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType


class _FormerNames:
    def __init__(self, package: str, moves: Mapping[str, str]) -> None:
        self._prefix, self._moves = f"{package}.", moves

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name.startswith(self._prefix) and name.split(".")[2] in self._moves:
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        former, dot, rest = module.__name__.removeprefix(self._prefix).partition(".")
        present = f"{self._prefix}{self._moves[former]}{dot}{rest}"
        sys.modules[module.__name__] = import_module(present)


def keep_importable(package: str, moves: Mapping[str, str]) -> None:
    """`moves` gives the present name of each module that the package had."""
    sys.meta_path.insert(0, _FormerNames(package, moves))
