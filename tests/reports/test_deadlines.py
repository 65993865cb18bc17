"""The demo's real-time guarantee case: market day Wednesday 13 March 2024, posted on Friday the
15th, notice on the 16th, request on the 20th. 2, 15 and 50 business days from the posting are
19 March, 5 April and 24 May."""

import json

import pytest
from click.testing import CliRunner

from bidtrace.cli import main


def deadlines(example, *arguments):
    return CliRunner().invoke(main, ["deadlines", "--home", str(example.home.root), *arguments])


@pytest.mark.parametrize(
    ("as_of", "expected"),
    [
        ("2024-03-12", {}),
        ("2024-03-15", {"notice": "due", "request": "due"}),
        ("2024-03-20", {"notice": "met", "request": "met", "decision": "due"}),
        ("2024-05-24", {"notice": "met", "request": "met", "decision": "due"}),
        ("2024-05-25", {"notice": "met", "request": "met", "decision": "overdue"}),
    ],
)
def test_a_deadline_is_due_through_its_last_day_and_overdue_after(example, as_of, expected):
    listed = json.loads(deadlines(example, "--as-of", as_of, "--all", "--json").stdout)
    assert {row["duty"]: row["state"] for row in listed if row["market"] == "RT"} == expected


def test_deadlines_that_were_met_are_left_out_unless_asked_for(example):
    printed = deadlines(example, "--as-of", "2024-05-25").stdout
    assert "2024-05-24  overdue  decision" in printed
    assert "2024-04-05" not in printed
