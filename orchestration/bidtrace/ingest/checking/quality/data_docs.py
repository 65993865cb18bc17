"""Great Expectations' own site, showing each suite and its result on a revision."""

from datetime import UTC, datetime
from pathlib import Path

from great_expectations.core import RunIdentifier
from great_expectations.data_context.types.resource_identifiers import (
    ExpectationSuiteIdentifier,
    ValidationResultIdentifier,
)

from bidtrace.ingest.checking.quality.checking import batches_of_days, row_counts
from bidtrace.ingest.checking.quality.frames import frame_of
from bidtrace.ingest.checking.quality.suites import read_suite, suite_paths
from bidtrace.ingest.checking.quality.validating import new_context, validate
from bidtrace.project.inputs import input_kinds
from bidtrace.store.reading import Reader


def build_data_docs(reader: Reader, folder: Path) -> Path:
    """Runs the suites again on the rows in force, and returns the site's first page."""
    site = new_context()
    run = RunIdentifier(f"revision {reader.revision.number}", datetime.now(UTC))
    for name in sorted(reader.revision.inputs):
        paths = suite_paths(reader.home, name)
        site.suites.add(read_suite(name, paths))
        for days in batches_of_days(row_counts(reader.revision, name)):
            result = validate(name, paths, frame_of(reader, input_kinds()[name], days), "SUMMARY")
            result.meta["run_id"] = run
            key = ValidationResultIdentifier(ExpectationSuiteIdentifier(name), run, days[0])
            site.validation_results_store.set(key, result)
    backend = {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(folder)}
    site.add_data_docs_site(
        "inputs",
        {
            "class_name": "SiteBuilder",
            "show_how_to_buttons": False,
            "store_backend": backend,
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        },
    )
    site.build_data_docs(["inputs"])
    return folder / "index.html"
