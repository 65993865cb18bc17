"""NYISO's, EIA's and gridstatus's files, against values read from them in another way."""

import csv
import io
import zipfile
from collections import defaultdict
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from itertools import islice

import openpyxl
import pytest

from tests.support.parsing import parse, parse_path
from tests.support.published import LBMP, utc

FRAME = (
    "Time,Interval Start,Interval End,Market,Location,Location Type,LMP,Energy,Congestion,Loss\n"
)


def test_generator_bids_match_the_fields_by_position(shared):
    with zipfile.ZipFile(shared / "data/nyiso-2019-12/20191201biddata_genbids_csv.zip") as archive:
        stream = archive.open(archive.namelist()[0])
        lines = [stream.readline(), *islice(stream, 0, None, 101)]
    parsed = parse("sample.csv", b"".join(lines))
    products = {
        "non_sync_10": 48,
        "spin_10": 50,
        "non_sync_30": 52,
        "spin_30": 54,
        "regulation": 56,
    }
    ancillary = set()
    for line, bid in zip(lines[1:], parsed.rows["bids"], strict=True):
        texts = [field.strip() for field in line.decode().split(",")]
        numbers = {
            n: Decimal(t)
            for n, t in enumerate(texts)
            if t and (n in {5, 11, 12, 13} or 14 < n < 39 or n > 42)
        }
        hour = datetime.strptime(texts[1] + "Z", "%d%b%Y:%H:%M:%S%z")
        market = {"DAM": "DA", "HAM": "RT"}[texts[3]]
        quarters = [numbers[n] for n in range(43, 47) if n in numbers]
        expected = {
            "generator_id": texts[0],
            "hour": hour,
            "market": market,
            "upper_limit_mw": numbers[5],
            "start_up_cost": 0 if texts[9] == "Y" else None,
            "schedule_type": ["iso_flexible", "self_flexible", "self_fixed", "iso_fixed"][
                int(numbers[11]) - 3
            ],
            "min_gen_mw": numbers.get(12),
            "min_gen_cost": numbers.get(13),
            "self_commit_mw": round(sum(quarters) / len(quarters), 6) if quarters else None,
        }
        for step in range(1, 12):
            expected |= {
                f"mw_{step}": numbers.get(14 + step),
                f"price_{step}": numbers.get(26 + step),
            }
        assert {name: bid[name] for name in expected} == expected
        ancillary |= {
            (bid["source_line"], product, numbers[n], None if n == 58 else numbers.get(n - 1))
            for product, n in (products | {"regulation_movement": 58}).items()
            if n in numbers
        }
    assert (
        set(parsed.values("ancillary_bids", "source_line", "product", "price", "mw")) == ancillary
    )


@pytest.mark.parametrize(
    ("name", "kind", "place", "first", "hours"),
    [
        ("20191103damlbmp_zone.csv", "lbmps", "location", utc(2019, 11, 3, 4), 25),
        ("20191103palIntegrated.csv", "loads", "zone", utc(2019, 11, 3, 4), 25),
        ("20200308damlbmp_zone.csv", "lbmps", "location", utc(2020, 3, 8, 5), 23),
    ],
)
def test_the_days_on_which_the_clocks_change(shared, name, kind, place, first, hours):
    rows = parse_path(shared / f"data/formats/{name}").values(kind, place, "hour")
    assert [hour for where, hour in rows if where == "WEST"] == [
        first + timedelta(hours=n) for n in range(hours)
    ]


def test_five_minute_prices_are_weighted_second_by_second(shared):
    with zipfile.ZipFile(shared / "data/formats/20220301realtime_zone_csv.zip") as archive:
        content = archive.read("20220313realtime_zone.csv")
    totals, start = defaultdict(Decimal), utc(2022, 3, 13, 5)
    for stamp, name, _, price, *_ in csv.reader(content.decode().splitlines()):
        if name == "N.Y.C.":
            offset = "-0500" if stamp < "03/13/2022 03" else "-0400"
            end = datetime.strptime(stamp + offset, "%m/%d/%Y %H:%M:%S%z")
            while start < end:
                totals[start.replace(minute=0, second=0)] += Decimal(price)
                start += timedelta(seconds=1)
    rows = parse("day.csv", content).values("lbmps", "location", "market", "hour", "lbmp")
    assert len(totals) == 23
    assert {hour: price for *key, hour, price in rows if key == ["N.Y.C.", "RT"]} == {
        hour: (total / 3600).quantize(Decimal("0.01"), ROUND_HALF_UP)
        for hour, total in totals.items()
    }


def test_a_generators_price_is_at_its_ptid_and_the_name_gives_the_market():
    text = LBMP + "03/01/2015 00:00,59TH STREET_GT_1,24138,30,1,-2\n"
    row = parse("20150301rtlbmp_gen.csv", text).values("lbmps", "location", "market", "congestion")
    assert row == [("24138", "RT", -2)]
    assert "--market" in parse("prices.csv", text).faults


def test_ancillary_prices_commitment_data_and_interfaces(shared):
    prices = parse_path(shared / "data/formats/20240413damasp.csv")
    rows = prices.values("ancillary_prices", "source_line", "product", "price")
    assert {product: price for line, product, price in rows if line == 2} == (
        dict.fromkeys(("spin_10", "non_sync_10", "regulation"), 5)
        | dict.fromkeys(("spin_30", "non_sync_30"), Decimal("2.99"))
    )
    units = parse_path(shared / "data/formats/20210101biddata_ucdata_csv.zip")
    columns = ("generator_id", "valid_from", "min_run_hours", "down_hours_3", "start_up_cost_3")
    assert ("31636180", date(2021, 1, 1), 12, 48, 695) in units.values("commitment_data", *columns)
    flows = parse_path(shared / "data/formats/20171122ExternalLimitsFlows.csv")
    columns = ("interface", "hour", "limit_mw", "reverse_limit_mw")
    assert ("DYSINGER EAST", utc(2017, 11, 22, 5), 1500, None) in flows.values(
        "interface_flows", *columns
    )


def test_limiting_constraints_need_their_areas():
    text = (
        "Time Stamp,Time Zone,Limiting Facility,Facility PTID,Contingency,Constraint Cost($)\n"
        "11/03/2019 01:00,EST,RAINEY   138,1,Base Case,5\n"
        "11/03/2019 01:00,EST,RAINEY   138,1,Line 2,-8\n"
        "11/03/2019 01:00,EST,NIAGARA 230,2,Base Case,70\n"
    )
    name = "20191103DAMLimitingConstraints.csv"
    assert "--map" in parse(name, text).faults
    parsed = parse(name, text, names={"rainey 138": "NYC"})
    assert parsed.values("constraints", "area", "market", "start", "minutes", "shadow_price") == [
        ("NYC", "DA", utc(2019, 11, 3, 6), 60, 8)
    ]
    assert "NIAGARA" in parsed.warnings


def test_henry_hub(shared):
    parsed = parse_path(shared / "data/formats/RNGWHHDd.xls", names={"RNGWHHD": "gas"})
    rows = parsed.values("fuel_prices", "fuel", "date", "price", "source_line")
    assert rows[0] == ("gas", date(1997, 1, 7), Decimal("3.82"), 4)
    assert rows[4][1] == date(1997, 1, 13)


def test_eia_oil_in_several_series_and_sheets():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for keys, titles, prices in (
        (
            ["OIL", "GASO"],
            ["No. 2 Heating Oil (Dollars per Gallon)", "Gasoline (Dollars per Gallon)"],
            [2.77, 2],
        ),
        (["WTI"], ["WTI Spot Price FOB (Dollars per Barrel)"], [84]),
    ):
        sheet = book.create_sheet()
        for row in (
            ["Sourcekey", *keys],
            ["Date", *titles],
            [date(2024, 3, 1), *prices],
            [date(2024, 3, 4)],
        ):
            sheet.append(row)
    book.save(stream)
    parsed = parse("spot.xlsx", stream.getvalue(), heat_contents={"WTI": Decimal("0.125")})
    assert parsed.values("fuel_prices", "fuel", "price") == [("OIL", 20), ("WTI", 16)]
    assert "'GASO' was ignored: give --heat-content" in parsed.warnings


@pytest.mark.parametrize("congestion", ["7", "-7"])
def test_gridstatus_with_either_sign(congestion):
    def row(start: str, end: str, market: str, lmp: int) -> str:
        start, end = (f"2024-03-01 {clock}:00-05:00" for clock in (start, end))
        return f"{start},{start},{end},{market},WEST,Zone,{lmp},{lmp - 8},{congestion},1\n"

    rows = [
        row("00:00", "01:00", "DAY_AHEAD_HOURLY", 38),
        *(row(f"00:{n:02}", f"00:{n + 5:02}", "REAL_TIME_5_MIN", 12) for n in range(0, 55, 5)),
        row("00:55", "01:00", "REAL_TIME_5_MIN", 24),
        row("01:00", "01:15", "REAL_TIME_15_MIN", 99),
    ]
    assert parse("frame.csv", FRAME + "".join(rows)).values(
        "lbmps", "market", "lbmp", "congestion"
    ) == [
        ("DA", 38, -7),
        ("RT", 13, -7),
    ]
