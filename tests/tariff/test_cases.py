import pytest

from tests.tariff.casebook import read_cases
from tests.tariff.harness import Results

CASES = read_cases()


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    results = Results(CASES, tmp_path_factory.mktemp("cases"))
    yield results
    results.close()


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.section} {case.name}")
def test_case(case, results):
    assert results.mismatches(case) == []


def test_a_wrong_expectation_is_reported(results):
    case = next(case for case in CASES if "conduct_flags" in case.expect)
    wrong = type(case)(**vars(case) | {"expect": {"conduct_flags": {"section": "none"}}})
    assert results.mismatches(wrong)
