"""The whole graph of a home."""

import dagster as dg

from bidtrace.defs.automation import automation_definitions
from bidtrace.defs.freshness import freshness_definitions
from bidtrace.defs.inbox import inbox_definitions
from bidtrace.defs.inputs import input_definitions
from bidtrace.defs.results import result_definitions
from bidtrace.defs.settings import settings_of
from bidtrace.store.home import Home


def definitions(home: Home) -> dg.Definitions:
    settings = settings_of(home)
    return dg.Definitions.merge(
        input_definitions(home),
        result_definitions(home),
        inbox_definitions(home, settings),
        automation_definitions(home, settings),
        freshness_definitions(home, settings),
    )
