import re
from pathlib import Path

from bidtrace.project.files import read_yaml
from tests.support.declared import declared_models, sections_of
from tests.tariff.casebook import read_cases

NOT_COMPUTED = read_yaml(Path(__file__).parent / "clauses.yml")
# One of the texts drops a level from these two numbers.
MISPRINTS = {"23.4.2.5.3", "23.4.2.5.5"}


def test_every_operative_clause_has_a_model_and_a_case(shared):
    texts = [p.read_text() for p in (shared / "tariff").glob("*.txt") if "redline" not in p.name]
    clauses = set(re.findall(r"^[#*\- ]*(23\.[34](?:\.\d+)+)\b(?![,.] )", "\n".join(texts), re.M))
    leaves = {c for c in clauses - MISPRINTS if not any(o.startswith(f"{c}.") for o in clauses)}
    modelled = {section for model in declared_models().values() for section in sections_of(model)}
    with_cases = {str(section) for case in read_cases() for section in (case.section, *case.also)}

    assert len(leaves) > 100
    assert not [clause for clause in NOT_COMPUTED if clause.startswith("23.3.1")]
    assert leaves - (modelled & with_cases) == set(NOT_COMPUTED)
    assert modelled <= clauses
