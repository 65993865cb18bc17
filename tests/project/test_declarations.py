import re

import pytest

from bidtrace.project.files import DBT_PROJECT, read_yaml
from bidtrace.project.inputs import input_kinds
from bidtrace.project.rulebook import parameters
from tests.support.declared import declared_models
from tests.tariff.casebook import read_cases

MODELS = DBT_PROJECT / "models"


def test_every_model_is_described_and_has_its_grain_tested():
    declared = declared_models()
    assert set(declared) == {path.relative_to(MODELS).as_posix() for path in MODELS.rglob("*.sql")}
    for model in declared.values():
        assert model["description"]
        assert model["data_tests"][0]["grain"]["arguments"]["columns"]


def test_every_kind_of_input_is_a_dbt_source():
    [inputs] = [s for s in read_yaml(MODELS / "sources.yml")["sources"] if s["name"] == "inputs"]
    assert {table["name"] for table in inputs["tables"]} == set(input_kinds())


def test_the_rulebook_has_one_column_for_each_parameter():
    sql = (MODELS / "staging" / "rulebook.sql").read_text()
    columns = {
        name: kind or "decimal"
        for name, kind in re.findall(r"parameter\('(\w+)'(?:, '(\w+)')?\)", sql)
    }
    assert columns == {p.name: "text" if "|" in p.kind else p.kind for p in parameters()}


def test_every_tariff_parameter_is_pinned_by_a_case():
    pinned = {name for case in read_cases() for name in case.pins}
    assert pinned == {p.name for p in parameters() if not p.name.startswith("model_")}


@pytest.mark.parametrize(
    "banned", [r"\bcurrent_(date|time)|\bnow\(|\brandom\(", r"by name|columns\("]
)
def test_no_model_reads_the_clock_or_hides_its_columns(banned):
    assert [p.name for p in MODELS.rglob("*.sql") if re.search(banned, p.read_text())] == []
