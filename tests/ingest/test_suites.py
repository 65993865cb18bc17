import json

import pandas as pd
import pytest

from bidtrace.errors import RefusedError
from bidtrace.ingest.checking.quality import validating
from bidtrace.ingest.checking.quality.validating import failures
from bidtrace.ingest.loading import load_files
from bidtrace.project.files import EXPECTATIONS, read_yaml
from bidtrace.project.inputs import input_kinds
from tests.support.commands import bidtrace, written

SCHEDULES = "generator_id,market,hour,scheduled_mw\n"
GENERATORS = "generator_id,party_id,zone,capability_mw\n"
OWN_SUITE = "expectations:\n- type: expect_column_values_to_be_between\n  kwargs: {%s}\n"


def hours(day: str, numbers: range) -> str:
    return SCHEDULES + "".join(f"G,DA,{day}T{hour:02}:00,1\n" for hour in numbers)


def failed_checks(home) -> list[tuple[str, str]]:
    status = json.loads(bidtrace(home, "status", "--json").stdout)
    return [(check["day"], check["check"]) for check in status["failed_checks"]]


@pytest.mark.parametrize("kind", input_kinds().values(), ids=lambda kind: kind.name)
def test_every_expectation_of_a_suite_can_fail(kind):
    """Far too high, far too low, falling from column to column, and each of those twice."""
    path = EXPECTATIONS / f"{kind.name}.yml"
    specs = read_yaml(path)["expectations"]
    names = [*kind.stored_types, "missing_hours", "price_jump"]
    rows = [dict.fromkeys(names, 1e9), dict.fromkeys(names, -1e9)]
    rows += [{name: sign * place for place, name in enumerate(names)} for sign in (1, -1)]
    frame = pd.DataFrame(rows * 2).assign(is_known_generator=False, email="no address")

    found = failures(kind.name, [path], frame)

    assert sorted((f.check, f.blocks) for f in found if len(f.rows)) == sorted(
        (spec["description"], "severity" not in spec) for spec in specs
    )


def test_warnings_are_kept_by_day_until_a_later_load_answers_them(home, tmp_path):
    partial, unknown = "A day should have all of its hours", "The generator should be in generators"
    load_files(home, [written(tmp_path, "g.csv", GENERATORS + "H,P,WEST,1\n")])
    load_files(home, [written(tmp_path, "a.csv", hours("2024-03-01", range(20)))])
    assert failed_checks(home) == [("2024-03-01", partial), ("2024-03-01", unknown)]
    load_files(home, [written(tmp_path, "b.csv", hours("2024-03-01", range(20, 24)))])
    assert failed_checks(home) == [("2024-03-01", unknown)]
    load_files(home, [written(tmp_path, "h.csv", GENERATORS + "G,P,WEST,1\n")])
    assert failed_checks(home) == []


def test_a_tenfold_jump_warns_until_it_is_corrected(home, tmp_path):
    def load(day: int, price: str):
        return load_files(
            home, [written(tmp_path, "f.csv", f"fuel,date,price\ngas,2024-03-0{day},{price}\n")]
        )

    load(1, "3.10")
    assert "f.csv, line 2, column price" in str(load(2, "31").findings.warnings[0])
    assert [day for day, _ in failed_checks(home)] == ["2024-03-02"]
    load(2, "3.2")
    assert failed_checks(home) == []


@pytest.mark.parametrize(
    ("suite", "refusal"),
    [
        (
            OWN_SUITE % "column: scheduled_mw, max_value: 0.5",
            r"s\.csv, line 2, column scheduled_mw",
        ),
        (OWN_SUITE % "column: no_such_column, max_value: 1", "could not be run"),
        ("expectations:\n- {type: expect_miracles, kwargs: {}}", "not a suite"),
        ("[", "not a suite"),
    ],
)
def test_a_users_own_suite_is_run_too(home, tmp_path, suite, refusal):
    written(home.root / "expectations", "schedules.mine.yml", suite)
    with pytest.raises(RefusedError, match=refusal):
        load_files(home, [written(tmp_path, "s.csv", hours("2024-03-01", range(1)))])


def test_a_long_frame_that_is_cut_by_column_fails_on_the_same_rows(tmp_path, monkeypatch):
    between, pair = "expect_column_values_to_be_between", "expect_column_pair_values_to_be_equal"
    low = {"column": "a", "max_value": 1}
    where = {"type": "comparison", "column": {"name": "c"}, "operator": "==", "parameter": 8}
    cases = {
        "one column": (between, low, [1, 2]),
        "a condition on another": (between, low | {"row_condition": where}, [2]),
        "a pair": (pair, {"column_A": "b", "column_B": "a"}, [1]),
        "a list": ("expect_compound_columns_to_be_unique", {"column_list": ["b", "c"]}, [0, 1]),
        "the table": ("expect_table_column_count_to_equal", {"value": 0}, []),
    }
    specs = [{"description": name, "type": t, "kwargs": k} for name, (t, k, _) in cases.items()]
    suite = written(tmp_path, "own.json", json.dumps({"expectations": specs}))
    frame = pd.DataFrame({"a": [1, 2, 3], "b": [1, 1, 3], "c": [7, 7, 8]})
    monkeypatch.setattr(validating, "_ROWS_LEFT_WHOLE", 0)

    found = {f.check: f.rows.to_dict() for f in failures("own", [suite], frame)}

    assert found == {name: frame.loc[rows].to_dict() for name, (*_, rows) in cases.items()}
    with pytest.raises(RefusedError, match="could not be run"):
        failures("own", [suite], frame[["b", "c"]])


def test_data_docs_show_the_results(home, tmp_path):
    load_files(home, [written(tmp_path, "s.csv", hours("2024-03-01", range(1)))])
    assert bidtrace(home, "data-docs").stdout.strip() == str(home.root / "data-docs" / "index.html")
    [page] = (home.root / "data-docs" / "validations").rglob("*.html")
    assert "A day should have all of its hours" in page.read_text()
    assert "Failed" in page.read_text()
