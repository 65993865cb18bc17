"""Published layouts give the right rows, and the same ones however they were saved."""

import csv
import io
import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from bidtrace.ingest.cells.dates import parse_moment
from tests.ingest.test_participant_files import BID_REPLY, UNIT_REPLY, download
from tests.support.parsing import parse
from tests.support.published import LBMP, constraints, every, loads, prices, utc

EIA = (
    "No. 2 Heating Oil\nhttps://www.eia.gov/dnav/pet/hist/eer_oilD.htm\n09:12:44 GMT-0400\n"
    "Data Source: Thomson Reuters\nDay,No. 2 Heating Oil Spot Price FOB Dollars per Gallon\n"
    "03/5/2024,2.77\n03/4/2024,\n03/1/2024,1.385\n"
)
FRED = "observation_date,DHHNGSP\n2024-03-01,1.47\n2024-03-04,\n2024-03-05,.\n2024-03-06,1.6\n"
SIDES = "Time Stamp," + "".join(
    f"{side} 10 Min Spinning Reserve ($/MWHr,{side} 10 Min Non-Synchronous Reserve,"
    f"{side} 30 Min Operating Reserve ($/MWH,{side} Regulation ($/MWHr),"
    for side in ("East", "West")
)


def custom(report, time, *rows, place=("Zone", "Zonal")):
    columns = (
        f"{report} {place[1]} {c}" for c in ("LBMP", "Losses", "Congestion", "Price Version")
    )
    return "\n".join([f"{time},{place[0]} Name,{place[0]} PTID,{','.join(columns)}", *rows, ""])


def by_interval(report):
    rows = (f"2024/03/01 {t},WEST,61752,{p},1,-2,1" for t, p in every("00:05", "01:00", "30.5"))
    return custom(report, f"{report} End Time Stamp", *rows)


LAYOUTS = {
    "custom report, day-ahead": (
        custom(
            "DAM",
            "Eastern Date Hour,Eastern Date Hour Time Zone",
            "11/3/24 1:00,EST,WEST,61752,25.9,1,-2,1",
            "11/3/24 1:00,EDT,WEST,61752,99,1,-2,1",
            "11/3/24 1:00,EDT,WEST,61752,27.4,1,-2,2",
        ),
        ("lbmps", "market", "hour", "lbmp"),
        {
            ("DA", utc(2024, 11, 3, 6), Decimal("25.9")),
            ("DA", utc(2024, 11, 3, 5), Decimal("27.4")),
        },
    ),
    "custom report, time-weighted by generator": (
        custom(
            "TWI", "Eastern Date Hour", "2024/03/01 00:00:00,U,23512,8.5,1,0,1", place=("Gen",) * 2
        ),
        ("lbmps", "location", "market", "lbmp"),
        {("23512", "RT", 8.5)},
    ),
    "custom report, dispatch": (
        by_interval("RTD"),
        ("lbmps", "market", "hour", "lbmp", "congestion"),
        {("RT", utc(2024, 3, 1, 5), 30.5, -2)},
    ),
    "respelt unit": (
        prices(*every("00:05", "01:00", "30.5")).replace("MWHr", "MWh"),
        ("lbmps", "lbmp"),
        {(30.5,)},
    ),
    "east and west": (
        f"{SIDES}NYCA Regulation Movement ($/MW)\n"
        + "".join(f"03/01/2015 {t},1.5,2,3,4,5,6,7,8,9\n" for t, _ in every("00:05", "01:00", 0)),
        ("ancillary_prices", "product", "price"),
        {("spin_10", 1.5), ("non_sync_10", 2), ("spin_30", 3), ("non_sync_30", 3)}
        | {("spin_10", 5), ("non_sync_10", 6), ("spin_30", 7), ("non_sync_30", 7)}
        | {("regulation", 4), ("regulation", 8), ("regulation_movement", 9)},
    ),
    "actual load": (loads(*every("00:00", "00:55", "12.5")), ("loads", "load_mw"), {(12.5,)}),
    "constraints": (
        constraints(("14:07:00", "7", "-4.5")),
        ("constraints", "minutes", "shadow_price"),
        {(2, 4.5)},
    ),
    "EIA": (
        EIA,
        ("fuel_prices", "fuel", "date", "price"),
        {("EER_OIL", date(2024, 3, 5), 20), ("EER_OIL", date(2024, 3, 1), 10)},
    ),
    "FRED": (
        FRED,
        ("fuel_prices", "fuel", "price"),
        {("DHHNGSP", Decimal("1.47")), ("DHHNGSP", Decimal("1.6"))},
    ),
    "reply to bids": (
        download("GEN_BID", BID_REPLY),
        ("fuel_submissions", "generator_id", "hour", "price"),
        {("UNIT 1", utc(2024, 3, 1, 14), 4.25)},
    ),
    "reply to commitment data": (
        download("UC_DATA", UNIT_REPLY),
        ("commitment_data", "valid_from", "min_run_hours", "start_up_cost_1"),
        {(date(2024, 2, 3), 4.5, 700)},
    ),
}


def delimited(rows, **dialect):
    csv.writer(text := io.StringIO(), **dialect).writerows(rows)
    return text.getvalue()


def workbook(rows):
    def typed(cell):
        if re.fullmatch(r"-?\d+(\.\d+)?", cell):
            return float(cell)
        return parse_moment(cell, "month-first") if re.match(r"\d+[-/]\d", cell) else cell or None

    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(list(map(typed, row)))
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def saved_forms(text):
    rows = list(csv.reader(text.splitlines()))
    padded = [row + [""] * (max(map(len, rows)) - len(row)) for row in rows]
    commas = [[re.sub(r"^(-?\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in padded]
    return {
        "quoted.csv": delimited(rows, quoting=csv.QUOTE_ALL).encode("utf-8-sig"),
        "european.csv": delimited(commas, delimiter=";"),
        "unicode.txt": delimited(padded, delimiter="\t").encode("utf-16"),
        "book.xlsx": workbook(rows),
    }


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_form_gives_the_same_rows(layout):
    text, (kind, *columns), expected = LAYOUTS[layout]

    def rows(parsed):
        assert parsed.faults == ""
        return sorted(
            str({name: value for name, value in row.items() if name[:7] != "source_"})
            for of_kind in parsed.rows.values()
            for row in of_kind
        )

    plain = parse("plain.csv", text, names={"7": "gas"})
    assert set(plain.values(kind, *columns)) == expected
    for name, content in saved_forms(text).items():
        assert rows(parse(name, content, names={"7": "gas"})) == rows(plain), name


def test_zones_a_to_e_are_west_and_the_rest_east():
    parsed = parse("20090615damasp.csv", f"{SIDES}\n06/15/2009 00:00,1,1,1,1,2,2,2,2\n")
    by_zone = dict(parsed.values("ancillary_prices", "location", "price"))
    assert len(by_zone) == 11
    west = {zone for zone, price in by_zone.items() if price == 2}
    assert west == {"WEST", "GENESE", "CENTRL", "NORTH", "MHK VL"}


def test_the_commitment_custom_report_is_advisory():
    parsed = parse("realtime.csv", by_interval("RTC"))
    assert parsed.values("lbmps") == []
    assert "advisory hour-ahead" in parsed.warnings


def test_dates_that_a_spreadsheet_respelt_are_not_guessed():
    def day_ahead(day):
        return parse("damlbmp.csv", prices(("00:00", 1), day=day))

    assert day_ahead("13/03/2024").values("lbmps", "hour") == [(utc(2024, 3, 13, 4),)]
    assert "--date-order" in day_ahead("01.03.2024").faults


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (EIA.replace("Day,", "Week of,"), "not daily"),
        (FRED.replace("DHHNGSP", "MHHNGSP"), "not daily"),
        (FRED.replace("DHHNGSP", "DGS10"), "its unit is not known"),
        (FRED.replace("observation_date,DHHNGSP", "DATE,DCOILWTICO"), "give --heat-content"),
        (LBMP.replace("MWHr", "kWh") + "03/01/2024 00:00,WEST,1,1,1,1\n", "neither its name nor"),
    ],
)
def test_prices_of_another_period_or_unit_are_not_taken(text, told):
    parsed = parse("download.csv", text)
    assert not parsed.rows
    assert told in parsed.faults + parsed.warnings


def test_a_mark_that_a_spreadsheet_may_have_changed_is_not_guessed():
    text = loads(("00:00", "1.200"), column="Integrated Load").replace(",", ";")
    assert "--decimal" in parse("load.csv", text).faults


def test_spot_prices_with_their_columns_moved():
    parsed = parse("gas.csv", "note,DHHNGSP,observation_date\nchecked,1.5,2024-03-01\n")
    assert parsed.values("fuel_prices", "fuel", "price") == [("DHHNGSP", 1.5)]
