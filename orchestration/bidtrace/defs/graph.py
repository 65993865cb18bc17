"""The whole graph of a home."""

import dagster as dg

from bidtrace.defs.inputs import input_definitions
from bidtrace.defs.results import result_definitions
from bidtrace.store.home import Home


def definitions(home: Home) -> dg.Definitions:
    return dg.Definitions.merge(input_definitions(home), result_definitions(home))
