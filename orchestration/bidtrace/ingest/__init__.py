"""From files to stored inputs: opening, recognising, parsing and checking, in that order."""

from bidtrace.former_names import keep_importable

_MOVED_INTO = {
    "opening": "decoding delimited grid limits parquet_files passwords unpacking workbooks",
    "cells": "dates duplicates numbers sheet words",
    "checking": "quality rules",
    "fetching": "downloading nyiso_site",
}
_MOVES = {name: f"{into}.{name}" for into, names in _MOVED_INTO.items() for name in names.split()}
keep_importable(__name__, _MOVES | {"formats": "parsing"})
