from importlib import import_module

import pytest


@pytest.mark.parametrize(
    ("former", "present"),
    [
        ("ingest.limits", "ingest.opening.limits"),
        ("ingest.unpacking", "ingest.opening.unpacking"),
        ("ingest.formats.nyiso_bids", "ingest.parsing.nyiso_bids"),
        ("ingest.numbers", "ingest.cells.numbers"),
        ("ingest.nyiso_site", "ingest.fetching.nyiso_site"),
        ("ingest.rules.parameters", "ingest.checking.rules.parameters"),
        ("lineage.planning", "lineage.reading.cutting"),
        ("lineage.day", "lineage.recomputing.day"),
        ("reports.trace_json", "reports.traces.as_json"),
        ("reports.export", "reports.files.export"),
    ],
)
def test_a_released_module_name_gives_the_same_module(former, present):
    assert import_module(f"bidtrace.{former}") is import_module(f"bidtrace.{present}")
