"""Keeps the module names of release 0.1.0 importable, as the same modules."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_PACKAGE = "bidtrace.ingest."
_MOVED_INTO = {
    "opening": "decoding delimited grid limits parquet_files passwords unpacking workbooks",
    "cells": "dates duplicates numbers sheet words",
    "checking": "quality rules",
    "fetching": "downloading nyiso_site",
}
_FOLDERS = {name: folder for folder, names in _MOVED_INTO.items() for name in names.split()}


class _FormerNames:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name.startswith(_PACKAGE) and name.split(".")[2] in _FOLDERS:
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        former = module.__name__.removeprefix(_PACKAGE)
        folder = _FOLDERS[former.partition(".")[0]]
        sys.modules[module.__name__] = import_module(f"{_PACKAGE}{folder}.{former}")


def install() -> None:
    sys.meta_path.insert(0, _FormerNames())
