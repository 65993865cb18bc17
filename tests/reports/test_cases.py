import csv
import re
from dataclasses import replace
from decimal import Decimal

import pytest

from bidtrace.lineage.figures import find_figures, find_penalty, matching
from bidtrace.reports.cases.case import tell_case
from bidtrace.reports.cases.phrases import text_of
from bidtrace.reports.cases.published import last_change, published_case
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect

CHAIN = ["Level", "Conduct", "Impact", "Amount", "Multiplier", "Decision"]


@pytest.fixture(scope="module")
def cases(example):
    reader = example.reader
    figures = find_figures(reader, "penalties", {})
    return {figure.key["penalty_id"]: published_case(reader, figure) for figure in figures}


def account(case):
    return " ".join(map(text_of, case.account))


def default_bid(example):
    plant = example.plant("automated_mitigation")
    key = {"generator_id": plant.generator_id, "hour": plant.hours[0].isoformat()}
    return find_figures(example.reader, "mitigated_bids", key)[0]


def told_from(example, figure, change=lambda table, rows: rows, words=None):
    """The case that the stored rows give, once `change` has rewritten their SQL."""
    reader, catalog = example.reader, example.reader.catalog()
    with connect() as connection:
        return tell_case(
            figure,
            replace(catalog, words=catalog.words | (words or {})),
            lambda table: change(table, reader.sql(table, figure.day, figure.day)),
            connection,
        )


def test_every_penalty_has_its_party_day_sum_chain_and_chart(example, cases):
    penalties = example.rows("penalties")
    assert len({row["kind"] for row in penalties}) == 8
    for row in penalties:
        case, day = cases[row["penalty_id"]], row["market_day"]
        assert case.title.startswith(row["party_id"])
        assert case.title.endswith(f"${row['amount']:,}")
        for fact in (f"{day.day} March 2024", row["base_amount"], row["calculated_amount"]):
            assert (f"${fact:,}" if isinstance(fact, Decimal) else fact) in account(case)
        assert len(case.account) == 3
        assert [link.step for link in case.chain] == CHAIN
        assert all(link.section.startswith("23.") for link in case.chain)
        assert case.chart.series
        assert case.chart.shades


def test_each_figure_is_that_of_the_row_to_which_it_links(example, cases):
    checked = 0
    for span in {repr(span): span for case in cases.values() for span in case.figures()}.values():
        is_whole = span.key.keys() >= set(example.reader.key(span.table))
        if is_whole and span.table != "rulebook" and span.column:
            (row,) = example.rows(span.table, matching(span.key))
            shown = re.search(r"[\d,.]*\d", span.text)[0].replace(",", "")
            assert abs(Decimal(shown) - Decimal(row[span.column])) <= Decimal("0.005"), span
            checked += 1
    assert checked > 60


def test_a_fuel_case_tells_what_the_files_claim_and_what_was_paid(example, cases):
    plant, case = example.plant("fuel"), cases[example.penalty_id("fuel")]
    files = {path.name: path for path in example.simulation.files}
    claimed, paid = (
        Decimal(row["price"])
        for name, when in (
            ("fuel_submissions.csv", plant.hours[0].isoformat()),
            ("fuel_costs.csv", str(plant.day)),
        )
        for row in csv.DictReader(files[name].read_text().splitlines())
        if {plant.generator_id, when} <= {*row.values()}
    )
    assert f"{plant.generator_id} would cost ${claimed:.2f}/MMBtu" in account(case)
    assert f"really paid ${paid:.2f}/MMBtu" in account(case)
    assert f"the {len(plant.hours)} hours from {plant.hours[0]:%H:%M}" in account(case)
    assert "12 March 2024" in text_of(case.lists["Earlier penalties that count"][0])
    assert "provisional" in text_of(case.lists["Doubts"][0])


def test_withholding_and_dispatch_give_their_limit_as_one_figure(example, cases):
    def unit(kind):
        return example.rows("generators", f"generator_id = '{example.plant(kind).generator_id}'")[0]

    limits = {
        "physical_withholding": unit("physical_withholding")["capability_mw"] / 10,
        "dispatch": unit("dispatch")["response_rate_mw_per_min"] * 15,
    }
    for kind, limit in limits.items():
        told = re.search(
            r"ts limit [a-z ]*was ([\d.]+) MW", account(cases[example.penalty_id(kind)])
        )
        # Both are planted in constrained hours.
        assert Decimal(told[1]) == min(limit, 50)


def test_the_hours_that_are_listed_add_up_to_the_base_amount(example, cases):
    for row in example.rows("penalties"):
        lines = cases[row["penalty_id"]].lists["The base amount, hour by hour"]
        sums = (re.findall(r"\$([\d,]+\.\d\d)", text_of(line))[-1] for line in lines)
        total = sum(Decimal(text.replace(",", "")) for text in sums)
        assert abs(total - row["base_amount"]) <= Decimal("0.005") * len(lines), row["penalty_id"]


def test_a_doubled_penalty_lists_the_two_instances_before_it(example, cases):
    case = cases[example.penalty_id("physical_withholding")]
    history = example.rows("penalty_history", "kind = 'physical_withholding'")
    days = [f"{row['market_day'].day} {row['market_day']:%B %Y}" for row in history]
    assert len(days) == len(case.lists["Earlier penalties that count"]) == 2
    assert all(day in account(case) for day in days)


def test_an_imposed_amount_is_told_beside_the_calculation_that_moved(example, cases):
    (row,) = example.rows("penalties", "status = 'imposed' and amount != calculated_amount")
    case, figure = cases[row["penalty_id"]], find_penalty(example.reader, row["penalty_id"])
    assert f"${row['amount']:,} stands as imposed" in account(case)
    assert any("imposed the penalty" in text_of(line) for line in case.lists["Determinations"])
    moved = {span.column: was for span, was in last_change(example.reader, figure, case).figures}
    assert moved["calculated_amount"] == f"${row['amount']:,}"


def test_a_default_bid_says_which_correction_moved_which_figure(example):
    figure = default_bid(example)
    case = published_case(example.reader, figure)
    change = last_change(example.reader, figure, case)
    assert "correction_payment" in {span.column for span, _ in change.figures}
    assert "fuel_prices_corrected.csv" in {file.name for file in change.files}
    assert "would cost load $" in account(case)
    first = Reader(example.home, example.home.ledger.read(2))
    assert last_change(first, figure, published_case(first, figure)) is None


def test_a_blank_term_is_told_as_unknown_and_never_summed_as_zero(example):
    blanks = {
        "fuel_energy_terms": "if(hour = min(hour) over (), null, mwh) as mwh",
        "penalties": "null as base_amount, null as calculated_amount, null as amount",
    }
    case = told_from(
        example,
        find_penalty(example.reader, example.penalty_id("fuel")),
        lambda t, rows: f"select * replace ({blanks[t]}) from ({rows})" if t in blanks else rows,
    )
    assert case.title.endswith("an unknown amount")
    assert "what it gained: an unknown amount sold" in account(case)


def test_a_sentence_whose_table_is_not_at_hand_is_left_out(example):
    figure = find_penalty(example.reader, example.penalty_id("fuel"))
    case = told_from(example, figure, lambda table, rows: rows * (table != "impact_results"))
    assert "really paid" in account(case)
    assert "raised the price" not in account(case)
    assert "raised the price" in account(told_from(example, figure))


def test_a_new_kind_of_case_needs_only_words(example):
    figure = find_figures(
        example.reader, "settlements", {"generator_id": "G002"}, "energy_payment"
    )[0]
    spec = {
        "table": "settlements",
        "column": "energy_payment",
        "title": "{case.generator_id} of {unit.party_id}",
        "facts": {
            "unit": {"from": "generator_days", "where": "generator_id = {case.generator_id}"}
        },
        "account": [["It can make {unit.capability_mw}."]],
    }
    case = told_from(example, figure, words={"cases": {"paid": spec}})
    (unit, *_) = example.rows("generators", "generator_id = 'G002'")
    assert (case.title, account(case)) == (
        "G002 of P002",
        f"It can make {unit['capability_mw']:.0f} MW.",
    )
