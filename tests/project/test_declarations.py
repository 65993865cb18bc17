import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from bidtrace.project.files import DBT_PROJECT, read_yaml
from bidtrace.project.inputs import input_kinds
from bidtrace.project.rulebook import parameters
from tests.support.declared import declared_models, is_step, sections_of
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


def test_every_model_opens_with_what_it_is_and_a_rule_with_its_section():
    for path, model in declared_models().items():
        opening = (MODELS / path).read_text().partition("\n")[0]
        starts = tuple(f"-- {section}: " for section in sections_of(model)) or "-- "
        assert opening.startswith(starts), path


def test_every_section_leads_to_one_model():
    models = declared_models().values()
    leads = Counter(s for model in models if not is_step(model) for s in sections_of(model))
    assert leads == {section: 1 for model in models for section in sections_of(model)}


def test_the_lint_rule_finds_a_bare_default_however_it_is_laid_out(tmp_path):
    (tmp_path / "model.sql").write_text(
        "select coalesce(a, b), {{ absent_means('coalesce(a, b)', 0) }},\n"
        "coalesce(sum(f(a, 1)),\n 0.0),\n"
        "IFNULL(a, FALSE)\n"
    )
    command = [sys.executable, Path(__file__).parents[2] / ".ci" / "bare_defaults.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, re.findall(r"model.sql:(\d)", done.stderr)) == (1, ["2", "4"])


def test_every_tariff_parameter_is_pinned_by_a_case():
    pinned = {name for case in read_cases() for name in case.pins}
    assert pinned == {p.name for p in parameters() if not p.name.startswith("model_")}


@pytest.mark.parametrize(
    "banned", [r"\bcurrent_(date|time)|\bnow\(|\brandom\(", r"by name|\bcolumns\("]
)
def test_no_model_reads_the_clock_or_hides_its_columns(banned):
    assert [p.name for p in MODELS.rglob("*.sql") if re.search(banned, p.read_text())] == []
