from importlib import import_module

import pytest


@pytest.mark.parametrize(
    ("former", "present"),
    [
        ("limits", "opening.limits"),
        ("unpacking", "opening.unpacking"),
        ("numbers", "cells.numbers"),
        ("nyiso_site", "fetching.nyiso_site"),
        ("rules.parameters", "checking.rules.parameters"),
    ],
)
def test_a_released_module_name_gives_the_same_module(former, present):
    assert import_module(f"bidtrace.ingest.{former}") is import_module(f"bidtrace.ingest.{present}")
