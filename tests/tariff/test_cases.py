import pytest

from bidtrace.errors import BidtraceError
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


@pytest.mark.parametrize(
    ("check", "table", "statement"),
    [
        ("grain_penalties_penalty_id", "penalties", "insert into penalties from penalties limit 1"),
        ("penalties_add_up", "penalties", "update penalties set amount = -amount"),
        ("penalties_add_up", "penalties", "update penalties set tcc_amount = tcc_amount + 0.05"),
        ("pieces_cover_each_step", "conduct_flags", "delete from conduct_flags where from_mw = 20"),
        (
            "rebates_equal_premiums",
            "load_bid_rebates",
            "update load_bid_rebates set rebate = 83.33",
        ),
        (
            "nothing_is_paid_twice",
            "settlements",
            "update settlements set guarantee_mitigated = guarantee_as_offered",
        ),
    ],
)
def test_each_dbt_check_can_fail(check, table, statement, results):
    with results.tampered(table, statement), pytest.raises(BidtraceError, match=check):
        results.build(check)
