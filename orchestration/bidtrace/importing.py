"""Imports large libraries in about half of the usual time."""

import gc
import sys
from importlib import import_module, util


def import_quickly(*names: str) -> None:
    """What an import makes lives as long as the process, so searching it for garbage is waste."""
    if all(name in sys.modules for name in names):
        return
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        for name in names:
            import_module(name)
    finally:
        gc.freeze()
        if was_collecting:
            gc.enable()


def import_on_first_use(name: str) -> None:
    """For a submodule that a library imports at its start and seldom calls."""
    if name not in sys.modules and (spec := util.find_spec(name)) and spec.loader:
        spec.loader = util.LazyLoader(spec.loader)
        module = sys.modules[name] = util.module_from_spec(spec)
        spec.loader.exec_module(module)
        parent, _, child = name.rpartition(".")
        setattr(sys.modules[parent], child, module)
