"""Failures that a user can understand without a traceback."""


class BidtraceError(Exception):
    """Something went wrong that is not the fault of the user's input."""

    exit_code = 1


class RefusedError(BidtraceError):
    """Input or usage that bidtrace does not accept. The home is as it was."""

    exit_code = 2
