import csv
import json
import re
import subprocess
import sys
from collections import Counter
from decimal import Decimal

import pytest
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.lineage.figures import find_figures, matching, trace_in
from bidtrace.lineage.recomputing.day import AssessedDay
from bidtrace.lineage.words.wording import show
from bidtrace.market_time import NEW_YORK
from bidtrace.store.objects import sha256_of


def explain(example, *arguments, code=0):
    result = CliRunner().invoke(main, ["explain", *arguments, "--home", str(example.home.root)])
    assert result.exit_code == code, result.output
    return result.stderr if code else result.stdout


def nodes_of(root):
    found = [root]
    for node in found:
        found += node.get("children", [])
    return found


def key_of(plant, **more):
    key = {
        "generator_id": plant.generator_id,
        "market": plant.market,
        "hour": plant.hours[0].isoformat(),
    }
    return [f"{name}={value}" for name, value in (key | more).items()]


@pytest.fixture(scope="module")
def fuel(example):
    return nodes_of(json.loads(explain(example, example.penalty_id("fuel"), "--json")))


@pytest.fixture(scope="module")
def cited(example, fuel):
    """The row on each line that the fuel penalty's trace cites, read from the files themselves."""
    paths = {path.name: path for path in example.simulation.files}
    rows = {}
    for name, sha256 in {
        (n["source"]["file"], n["source"]["sha256"]) for n in fuel if "source" in n
    }:
        if name in paths:
            assert sha256 == sha256_of(paths[name])
            lines = enumerate(csv.DictReader(paths[name].read_text().splitlines()), start=2)
            rows |= {(name, number): row for number, row in lines}
    places = {(n["source"]["file"], n["source"]["line"]) for n in fuel if "source" in n}
    return {place: rows[place] for place in places if place[0] in paths}


def test_each_number_at_a_leaf_is_the_one_on_its_line(fuel, cited):
    leaves = [
        n for n in fuel if n.get("kind") == "line" and n.get("unit") and n["value"] != "nothing"
    ]
    checked = [n for n in leaves if (n["source"]["file"], n["source"]["line"]) in cited]
    assert len(checked) > 100
    for leaf in checked:
        row = cited[leaf["source"]["file"], leaf["source"]["line"]]
        assert Decimal(row[leaf["column"]]) == Decimal(leaf["value"])


def test_a_fuel_penalty_cites_its_own_evidence_and_no_other_generators_bids(example, cited):
    plant = example.plant("fuel")
    bids = [row for (name, _), row in cited.items() if name.startswith("bids")]
    assert {(row["generator_id"], row["market"]) for row in bids} == {(plant.generator_id, "DA")}
    submitted = {row["hour"] for (name, _), row in cited.items() if name == "fuel_submissions.csv"}
    assert submitted >= {hour.isoformat() for hour in plant.hours}
    assert {"fuel_costs.csv", "tccs.csv", "impact_studies.csv"} <= {name for name, _ in cited}


def test_the_trace_has_the_earlier_penalty_the_parameters_and_what_was_left_out(example, fuel):
    first = next(plant for plant in example.simulation.plants if plant.name == "fuel")
    earlier = {n["subject"]["penalty_id"] for n in fuel if n.get("kind") == "penalty"}
    assert earlier == {f"fuel-DA-{first.day}-{first.party_id}"}
    parameters = {n["column"]: n for n in fuel if n.get("kind") == "parameter"}
    assert parameters["fuel_repeat_multiplier"]["section"] == "23.4.3.3.3.3"
    assert "third_instance_multiplier" not in parameters
    left_out = {n["name"].rpartition(": ")[2] for n in fuel if n.get("kind") == "excluded"}
    assert {"the day is on a weekend", "the hour is not competitive"} <= left_out


def test_every_reference_names_one_node_of_the_trace(fuel):
    ids = Counter(node["id"] for node in fuel if "id" in node)
    assert set(ids.values()) == {1}
    assert {node["ref"] for node in fuel if "ref" in node} <= ids.keys()


def test_the_text_is_short_and_reaches_file_lines(example):
    (row,) = example.rows("penalties", f"penalty_id = '{example.penalty_id('fuel')}'")
    text = explain(example, row["penalty_id"])
    assert f"${row['amount']:,}" in text.partition("\n")[0]
    assert f"= {row['base_amount']} × 1.50 + " in text
    assert f"← {example.invoice_line()}" in text
    assert (
        len(text.splitlines())
        < 400
        < len(explain(example, row["penalty_id"], "--all").splitlines())
    )


def test_the_text_opens_with_the_case_and_goes_on_in_the_tariffs_words(example):
    case, _, tree = explain(example, example.penalty_id("fuel")).partition("How it is worked out")
    assert "It really paid $" in " ".join(case.split())
    assert re.search(r"energy: [\d.]+ MWh  ← schedules", tree)
    assert "= the median, halfway between" in tree
    jargon = r"value of |the is of|party ID|so far ≥|§23\.4\.3\.3\.2\b|hour is present"
    assert re.findall(jargon, tree) == []


def test_an_input_behind_a_level_says_when_it_was_known_and_which_basis_used_it(example, fuel):
    used = {
        (node["table"], *node["bases"])
        for node in fuel
        if node.get("column") == "price" and "bases" in node
    }
    assert {("fuel_submissions", "as_run"), ("fuel_prices", "as_run", "fuel_test")} <= used
    submitted = next(n for n in fuel if n.get("table") == "fuel_submissions" and "bases" in n)
    first = example.rows("fuel_submissions", f"source_line = {submitted['source']['line']}")[0]
    assert submitted["known"] == f"known from {first['submitted_at'].astimezone(NEW_YORK):%F %R}"


def test_depth_cuts_the_json_and_says_so(example):
    root = json.loads(explain(example, example.penalty_id("fuel"), "--json", "--depth", "1"))
    assert not any("children" in child for child in root["children"])
    assert root["children"][0]["is_cut"]


def test_an_old_revision_is_explained_by_the_lines_of_its_time(example):
    plant = example.plant("automated_mitigation")
    key = [f"generator_id={plant.generator_id}", "market=DA", f"market_day={plant.day}"]
    before, after = (
        explain(
            example, "settlements", *key, "--column", "correction_payment", "--revision", number
        )
        for number in ("2", "4")
    )
    assert "payment for a corrected reference level: $0.00" in before
    assert re.search(r"a correction, [^;]+; used by the corrected level", after)
    assert "fuel_prices_corrected.csv" not in before
    assert "fuel_prices_corrected.csv: 1 (2)" in after


def test_a_determination_is_a_leaf_with_its_reason(example):
    text = explain(example, example.penalty_id("parameters"))
    assert "by Simulated ISO on 2024-03-14: A lower ramp rate was not justified" in text


def test_figures_of_other_tables_have_traces_that_reach_file_lines(example):
    reader, on = example.reader, example.plant("dispatch").day
    tables = ("generator_hours", "load_bid_rebates", "model_prices", "transmission_withholding")
    with AssessedDay(example.home, reader.revision, on) as day:
        for table in tables:
            figure = find_figures(reader, table, {"market_day": str(on)})[0]
            trace = trace_in(day, figure)
            assert trace.root.value == show(
                example.rows(table, matching(figure.key))[0][figure.column]
            )
            assert trace.sources(), table


def test_why_not_gives_the_bid_and_the_limit_that_it_kept_within(example):
    plant = example.plant("fuel")
    key = key_of(plant, component="min_gen")
    where = f"generator_id = '{plant.generator_id}' and market = 'DA' and hour = '{plant.hours[0]}'"
    (flag,) = example.rows(
        "conduct_flags", f"{where} and component = 'min_gen' and basis = 'as_run'"
    )
    text = explain(example, "mitigated_bids", *key, "--why-not")
    assert f"{flag['bid']:.2f} > {flag['threshold']:.2f}" in text
    assert "within the threshold" in text


def test_why_not_says_that_a_failed_bid_had_no_impact(example):
    plant = example.plant("start_up")
    key = key_of(plant, hour=f"{plant.hours[0]:%FT%R}")
    text = explain(example, "mitigated_bids", *key, "--why-not")
    assert "reason: no impact shown" in text


def test_why_not_says_that_a_penalty_awaits_a_determination(example):
    plant = example.plant("automated_mitigation")
    key = [f"party_id={plant.party_id}", f"market_day={plant.day}", "kind=economic_withholding"]
    assert "determinations has no row for" in explain(example, "penalties", *key, "--why-not")


def test_why_not_names_the_missing_input_and_no_join(example):
    key = ["party_id=P001", f"market_day={example.plant('fuel').day}", "kind=fuel"]
    _, *reasons = explain(example, "penalties", *key, "--why-not").splitlines()
    assert reasons
    assert all("fuel submissions has no row for" in reason for reason in reasons)


def test_a_line_leads_forwards_to_what_rests_on_it_and_no_further(example):
    day = str(example.plant("fuel").day)
    arguments = ["tccs.csv", "--from", day, "--to", day, "--json", "--line"]
    found = {use["table"]: use["keys"] for use in json.loads(explain(example, *arguments, "3"))}
    assert found["penalties"] == [{"penalty_id": example.penalty_id("fuel")}]
    assert found.keys() == {
        "fuel_tcc_terms",
        "fuel_penalty_terms",
        "penalty_instances",
        "penalties",
        "penalty_accounts",
    }
    assert json.loads(explain(example, *arguments, "2")) == []


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["fuel-DA-2024-03-15-P'X"], "There is no penalty"),
        (["settlements"], "Several rows"),
        (["settlements", "colour=red"], "no column 'colour'"),
        (["settlements", "G002"], "a column and its value"),
        (["conduct_flags", "hour=noon"], "not a time"),
        (["conduct_flags", "from_mw=many"], "No row"),
        (["nothing", "a=b"], "no result table"),
        (["penalties", "party_id=P001", "--why-not"], "which day"),
        (["penalties", "market_day=2001-01-01", "--why-not"], "not assessed"),
        (["absent.csv", "--line", "2"], "No file"),
        (["fuel-DA-2024-03-15-P003", "--revision", "1"], "bidtrace run"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(example, arguments, cause):
    assert cause in explain(example, *arguments, code=2)


def test_explain_needs_no_cache_and_imports_nothing_heavy(example_copy):
    cache = example_copy.home.root / "cache"
    cache.mkdir(exist_ok=True)
    (cache / "traces").write_text("a file, so that nothing can be kept under it")
    script = (
        "import sys; from bidtrace.cli import main; main(sys.argv[1:], standalone_mode=False);"
        "sys.exit(sorted({'pandas', 'dbt', 'dagster', 'great_expectations'} & {*sys.modules}) or 0)"
    )
    arguments = ["explain", example_copy.penalty_id("virtual"), "--home", example_copy.home.root]
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "virtual_bids.csv:2" in done.stdout
