"""What is ambiguous or wrong in a file is refused with its line, its cause and its remedy."""

from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from bidtrace.ingest.cells.dates import parse_moment
from bidtrace.ingest.cells.numbers import parse_number
from bidtrace.project.rulebook import parameters
from tests.support.parsing import parse

FUEL = "fuel,date,price\n"
LOADS = "zone,hour,load_mw\n"
BIDS = "generator_id,market,hour,upper_limit_mw,mw_1,price_1,mw_2,price_2\nG,DA,2024-03-01T14:00,9,"
REPEATED = LOADS + "WEST,2024-11-03 01:00,1\nWEST,2024-11-03 01:00,2\n"


@pytest.mark.parametrize(
    ("text", "number"),
    [("$1,234.50", "1234.5"), ("(12)", "-12"), ("$(3.5)", "-3.5"), ("-$2", "-2"), ("−.5", "-0.5"),
     ("1 234 567", "1234567"), ("5-", "-5"), ("90%", "0.9"), ("1.5E+3", "1500"), ("+7.", "7"),
     ("0.0000005", "0.000001")],
)  # fmt: skip
def test_numbers(text, number):
    assert parse_number(text, "point") == Decimal(number)


@pytest.mark.parametrize(
    "text", ["nan", "inf", "1_000", "1,23", "12,34,567", "(5", "-(5)", ".", "1e13", "5 MW", "1 2"]
)
def test_what_is_no_number(text):
    with pytest.raises(ValueError, match=r"not a number|too large"):
        parse_number(text, "point")


@pytest.mark.parametrize(
    "text",
    ["2024-03-01T14:00", "2024/3/1 2 PM", "20240301T1400", "1 March 2024 14:00:00.000",
     "01MAR2024:14:00:00", "Fri, Mar 1, 2024 2:00 p.m.", "3/1/24 14:00", "01-Mar-24 14:00",
     "45352.583333"],
)  # fmt: skip
def test_times(text):
    assert parse_moment(text, "month-first").isoformat() == "2024-03-01T14:00:00"


@pytest.mark.parametrize(
    ("name", "text", "fault"),
    [
        (
            "fuel_prices.csv",
            "fuel,date\ngas,2024-03-01\n",
            "line 1, column price: this column is missing",
        ),
        (
            "x.csv",
            FUEL + "\n\ngas,2024-03-01,3..1\n",
            "line 4, column price: '3..1' is not a number",
        ),
        ("fuel_prices.csv", FUEL + "gas,2024-03-01,\n", "line 2, column price: a value is needed"),
        ("fuel_prices.csv", FUEL + '"a\nb",2024-03-01,3\ngas,x,3\n', "line 4, column date"),
        ("fuel_prices.csv", FUEL + "gas,2024-02-30,3\n", "not a real date"),
        ("fuel_prices.csv", FUEL + "gas,0001-01-01,3\n", "outside the years"),
        ("fuel_prices.csv", FUEL + "gas,01/02/2024,3\n", "--date-order"),
        ("fuel_prices.csv", FUEL + "a,13/02/2024,3\nb,02/13/2024,3\n", "--date-order"),
        (
            "fuel_prices.csv",
            "fuel;date;price\ngas;2024-03-01;1.234\n",
            "1.234 or 1234. Settle it with --decimal",
        ),
        (
            "fuel_prices.csv",
            FUEL + "gas,2024-03-01,3\ngas,2024-03-01,4\n",
            "line 3: line 2 has the same key",
        ),
        (
            "fuel_prices.csv",
            FUEL + "gas,2024-03-01,1,234\n",
            "line 2: it has 4 cells and the header has 3",
        ),
        ("fuel_prices.csv", FUEL + '"gas,2024-03-01,3\n', "line 2: a quotation mark is not closed"),
        (
            "fuel_prices.csv",
            "fuel,date,price,Price\ngas,2024-03-01,3,4\n",
            "this column is there twice",
        ),
        ("loads.csv", REPEATED, "line 2, column hour: '2024-11-03 01:00' came twice"),
        ("loads.csv", LOADS + "WEST,2024-03-10 02:00,1\n", "the clocks went forward"),
        ("loads.csv", LOADS + "WEST,2006-04-02 02:00,1\n", "the clocks went forward"),
        ("loads.csv", LOADS + "WEST,2024-03-01 02:30,1\n", "not the start of an hour"),
        (
            "bids.csv",
            BIDS + ",,5,20\n",
            "line 2, column mw_1: a value is needed, since mw_2 has one",
        ),
        ("bids.csv", BIDS + "5,,,\n", "column price_1: a value is needed"),
        ("bids.csv", "<!DOCTYPE html><p>Not found", "a web page"),
        ("bids.csv", "", "it is empty"),
        ("notes.csv", "a,b\n1,2\n", "--kind"),
        ("fuel_prices.csv", (FUEL + "gás,2024-03-01,3\n").encode() + b"\xe9", "mixes UTF-8"),
        (
            "parameters.csv",
            "name,value\nblok_mw,5\n",
            "column name: 'blok_mw' is not a parameter of the rulebook. Is it block_mw?",
        ),
        (
            "parameters.csv",
            "name,value\nblock_mw,0\n",
            "line 2, column value: block_mw must be from 1",
        ),
        ("parameters.csv", "name,value\nhistory_days,-3\n", "must be from 1"),
        ("parameters.csv", "name,value\nhistory_days,2.5\n", "not a whole number"),
        ("parameters.csv", "name,value\nfuel_penalty_edition,new\n", "not one of unified, split"),
    ],
)
def test_faults(name, text, fault):
    assert fault in parse(name, text).faults


def test_each_option_settles_its_doubt():
    text = "fuel;date;price\ngas;01/02/2024;1.234\ngas;01/02/2024;2.000\n"
    parsed = parse("x.csv", text, decimal="comma", date_order="day-first", duplicates="last")
    assert parsed.values("fuel_prices", "date", "price", "source_line") == [
        (date(2024, 2, 1), 2000, 3)
    ]

    assert parse("loads.csv", REPEATED, repeated_hour="in-order").values("loads", "hour") == [
        (datetime(2024, 11, 3, hour, tzinfo=UTC),) for hour in (5, 6)
    ]


def test_a_repeated_row_keeps_its_first_line():
    parsed = parse("x.csv", FUEL + "gas,2024-03-01,3\n" + FUEL + "gas,2024-03-01,3.0\n")
    assert parsed.values("fuel_prices", "source_line") == [(2,)]


def test_blank_cells_and_absent_columns_take_the_default():
    header = "generator_id,party_id,zone,capability_mw"
    for text in (f"{header}\nG,P,WEST,1\n", f"{header},in_nyca,ptid\nG,P,WEST,1,,\n"):
        assert parse("g.csv", text).values("generators", "in_nyca", "ptid") == [(True, None)]


def test_a_ptid_that_pandas_made_a_float_is_the_same_ptid():
    text = "generator_id,party_id,zone,capability_mw,ptid\nG,P,WEST,1,23512.0\n"
    assert parse("g.csv", text).values("generators", "ptid") == [("23512",)]


def test_an_ignored_column_is_named():
    assert (
        "column 'note' was ignored"
        in parse("x.csv", "fuel,date,price,note\ng,2024-03-01,3,x\n").warnings
    )


def test_every_value_in_the_rulebook_is_accepted_as_an_override():
    rows = "".join(f"{p.name},{p.valid_from or ''},{p.value}\n" for p in parameters())
    assert len(parse("p.csv", f"name,valid_from,value\n{rows}").values("parameters")) == len(
        parameters()
    )
