"""Imports large libraries in about half of the usual time."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module, util

_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def collect_seldom() -> None:
    """Python looks for garbage after each 700 new objects, and a trace makes millions."""
    gc.set_threshold(max(gc.get_threshold()[0], _OBJECTS_BETWEEN_COLLECTIONS))


@contextmanager
def kept_for_good() -> Iterator[None]:
    """For making what lives as long as the process, which it is waste to search for garbage."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        if was_collecting:
            gc.enable()


def import_quickly(*names: str) -> None:
    if not all(name in sys.modules for name in names):
        with kept_for_good():
            for name in names:
                import_module(name)


def import_on_first_use(name: str) -> None:
    """For a submodule that a library imports at its start and seldom calls."""
    if name not in sys.modules and (spec := util.find_spec(name)) and spec.loader:
        spec.loader = util.LazyLoader(spec.loader)
        module = sys.modules[name] = util.module_from_spec(spec)
        spec.loader.exec_module(module)
        parent, _, child = name.rpartition(".")
        setattr(sys.modules[parent], child, module)
