"""From files to stored inputs: opening, recognising, parsing and checking, in that order."""

from bidtrace.ingest import former_names

former_names.install()
