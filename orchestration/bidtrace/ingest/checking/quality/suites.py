"""Reads suites: bidtrace's own in expectations/, and the user's in the home's expectations/."""

from pathlib import Path

import yaml
from great_expectations import ExpectationSuite
from great_expectations.exceptions.exceptions import GreatExpectationsError
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

from bidtrace.errors import RefusedError
from bidtrace.project.files import EXPECTATIONS, read_yaml
from bidtrace.store.home import Home

_SUFFIXES = {".yml", ".yaml", ".json"}


def suite_paths(home: Home, kind: str) -> list[Path]:
    """A user's suite is named after its kind: bids.yml, or bids.night_hours.json."""
    folders = (EXPECTATIONS, home.root / "expectations")
    found = (path for folder in folders for path in sorted(folder.glob(f"{kind}.*")))
    return [path for path in found if path.suffix in _SUFFIXES]


def read_suite(name: str, paths: list[Path]) -> ExpectationSuite:
    """The files are in Great Expectations' own form, as JSON or YAML."""
    expectations = []
    for path in paths:
        try:
            expectations += [
                ExpectationConfiguration(**(spec | {"id": None})).to_domain_obj()
                for spec in read_yaml(path)["expectations"]
            ]
        except (GreatExpectationsError, yaml.YAMLError, KeyError, TypeError, ValueError) as fault:
            raise RefusedError(f"{path} is not a suite of expectations: {fault}") from None
    return ExpectationSuite(name, expectations)
