from decimal import Decimal

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

from bidtrace.cli import main


def statement(example, party_id, month, output):
    arguments = [party_id, month, "--output", str(output), "--home", str(example.home.root)]
    return CliRunner().invoke(main, ["statement", *arguments])


@pytest.mark.parametrize("plant", ["fuel", "reliability", "load_bid", "other_information"])
def test_a_statement_holds_one_partys_rows_and_the_tables_totals(example, tmp_path, plant):
    party_id = example.plant(plant).party_id
    assert statement(example, party_id, "2024-03", tmp_path / "s.xlsx").exit_code == 0
    sheets = {sheet.title: list(sheet.values) for sheet in load_workbook(tmp_path / "s.xlsx")}
    totals = {item: Decimal(str(value)) for item, value, _ in sheets.pop("summary") if "." in item}
    assert any(totals.values())
    stored = {table: example.rows(table, f"party_id = '{party_id}'") for table in sheets}
    for table, (header, *rows) in sheets.items():
        assert [row[header.index("party_id")] for row in rows] == [party_id] * len(stored[table])
    fined = sum(row["amount"] for row in stored["penalties"])
    owed = fined if plant == "other_information" else 0
    assert totals.pop("penalties.amount") == totals["penalty_accounts.balance"] == owed
    assert totals.pop("penalties.proposed_not_owed") == fined - owed
    for item, total in totals.items():
        table, column = item.split(".")
        header, *rows = sheets[table]
        assert total == sum(row[column] for row in stored[table])
        assert total == sum(Decimal(str(row[header.index(column)])) for row in rows)


@pytest.mark.parametrize(
    ("party_id", "month", "cause"),
    [("P003", "2024-04", "No day of 2024-04"), ("nobody'", "2024-03", "has no results")],
)
def test_a_statement_of_nothing_is_refused(example, tmp_path, party_id, month, cause):
    refused = statement(example, party_id, month, tmp_path / "s.xlsx")
    assert (refused.exit_code, cause in refused.stderr) == (2, True)
    assert not (tmp_path / "s.xlsx").exists()
