"""The code location that workspace.yaml names. Its home is BIDTRACE_HOME, else ./bidtrace-home."""

import dagster as dg

from bidtrace.defs.graph import definitions
from bidtrace.store.home import Home


@dg.definitions
def defs() -> dg.Definitions:
    return definitions(Home.open_or_create())
