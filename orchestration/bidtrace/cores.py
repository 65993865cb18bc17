"""How many threads a query or a trace may use."""

import os

from bidtrace.errors import RefusedError

SETTING = "BIDTRACE_THREADS"


def thread_limit() -> int | None:
    """None leaves it to the number of cores."""
    if not (given := os.environ.get(SETTING)):
        return None
    if not (given.isdecimal() and int(given)):
        raise RefusedError(f"{SETTING} is '{given}', and should be a whole number above 0.")
    return int(given)
