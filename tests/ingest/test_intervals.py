"""An hour is made of intervals only if they cover all of it."""

from decimal import Decimal

import pytest

from bidtrace.errors import RefusedError
from bidtrace.ingest.loading import load_files
from bidtrace.ingest.retracting import retract
from tests.support.commands import exported, written
from tests.support.parsing import parse, parse_path
from tests.support.published import constraints, every, loads, prices, utc

MIDNIGHT, ONE, TWO = (utc(2024, 3, 1, hour) for hour in (5, 6, 7))
FIRST_HOUR = every("00:05", "01:00", 30)


def real_time(*stamped, day="03/01/2024", **options):
    return parse("realtime_zone.csv", prices(*stamped, day=day), **options)


def test_each_interval_counts_for_its_own_length():
    parsed = real_time(("00:05:00", 120), ("00:07:30", 240), *every("00:10", "01:00", 0))
    assert parsed.values("lbmps", "hour", "lbmp", "source_line") == [(MIDNIGHT, 20, 2)]
    assert parsed.warnings == ""


@pytest.mark.parametrize(
    ("second_hour", "covered"),
    [
        ([*every("01:05", "01:25", 9), *every("01:35", "02:00", 900)], 55),
        (every("01:10", "02:00", 900), 55),
        (every("01:05", "01:15", 9) + every("01:30", "02:00", 900), 50),
        ([("02:00:00", 900)], 5),
        ([], 0),
    ],
)
def test_a_gap_is_not_filled_by_the_next_price(second_hour, covered):
    parsed = real_time(*FIRST_HOUR, *second_hour, *every("02:05", "03:00", 36))
    assert parsed.values("lbmps", "hour", "lbmp") == [(MIDNIGHT, 30), (TWO, 36)]
    assert f"2024-03-01T01:00:00-05:00 ({covered} of 60 minutes)" in parsed.warnings


def test_a_file_that_starts_late_does_not_reach_back_to_midnight():
    assert real_time(*every("00:30", "01:00", 30)).values("lbmps") == []


def test_a_gap_at_one_location_leaves_the_others_whole():
    other = prices(*FIRST_HOUR[1:]).replace("WEST", "NORTH").partition("\n")[2]
    parsed = parse("day.csv", prices(*FIRST_HOUR) + other)
    assert parsed.values("lbmps", "location") == [("WEST",)]
    assert "T00:00:00-05:00 at NORTH (55 of 60" in parsed.warnings


@pytest.mark.parametrize(
    ("last_real", "first_advisory", "hours"),
    [
        ("01:55", "02:00", [MIDNIGHT]),
        ("01:40", "01:45", [MIDNIGHT]),
        ("02:05", "02:15", [MIDNIGHT, ONE]),
    ],
)
def test_an_advisory_row_never_closes_an_hour(last_real, first_advisory, hours):
    advisory = every(first_advisory, "03:00", 999, minutes=15)
    parsed = real_time(*every("00:05", last_real, 30), *advisory)
    assert parsed.values("lbmps", "hour", "lbmp") == [(hour, 30) for hour in hours]
    assert f"{len(advisory)} advisory rows" in parsed.warnings
    assert (999,) not in parsed.values("partial_hours", "value")


def test_the_repeated_hour_of_five_minute_prices_before_2007():
    summer = [*every("00:05", "01:00", 1), *every("01:05", "01:55", 2)]
    parsed = real_time(*summer, ("01:00:00", 2), *every("01:05", "02:00", 3), day="10/29/2006")
    assert parsed.values("lbmps", "hour", "lbmp") == [
        (utc(2006, 10, 29, 3 + n), n) for n in (1, 2, 3)
    ]


def test_a_repeated_stamp_with_another_value_must_be_settled():
    rows = [("00:05", 12), ("00:05", 24), *every("00:10", "01:00", 0)]
    assert "line 3: line 2 has the same key" in real_time(*rows).faults
    assert real_time(*rows, duplicates="last").values("lbmps", "lbmp") == [(2,)]


@pytest.mark.parametrize("dropout", [("01:32:00", 0), ("01:32:00", ""), ("01:57:30", "0.0")])
def test_a_dropout_is_neither_load_nor_bridged(dropout):
    parsed = parse("pal.csv", loads(*every("00:00", "01:55", 1200), dropout))
    assert parsed.values("loads", "hour", "load_mw") == [(MIDNIGHT, 1200)]
    assert "line 26: 1 row(s) with zero or no load" in parsed.warnings


def test_a_load_reading_does_not_hold_across_a_gap():
    text = loads(*every("00:00", "00:20", 900), *every("00:30", "01:55", 1200))
    assert parse("pal.csv", text).values("loads", "hour") == [(ONE,)]


def test_intervals_with_no_zone_are_refused_by_line():
    text = loads(("00:00", 900)) + loads(("00:05", 9)).replace("WEST", "").partition("\n")[2]
    assert "line 3, column Name: a value is needed" in parse("pal.csv", text).faults


def test_an_integrated_load_of_zero_is_left_out():
    text = loads(("00:00", 0), ("01:00", 1200), column="Integrated Load")
    assert parse("load.csv", text).values("loads", "hour") == [(ONE,)]


def test_a_real_day_of_interface_flows_is_whole(shared):
    parsed = parse_path(shared / "data/formats/20171122ExternalLimitsFlows.csv")
    assert len(set(parsed.values("interface_flows", "hour"))) == 24
    assert parsed.warnings == ""


def test_a_constraint_lasts_from_the_end_of_any_facilitys_last_interval():
    text = constraints(
        ("14:02:30", "OTHER", 1), ("14:05:00", "LINE", 2), ("14:22:00", "LINE", 3),
        ("14:57:20", "OTHER", 1), ("15:00:00", "LINE", 4),
    )  # fmt: skip
    assert parse("x.csv", text, names={"LINE": "A"}).values("constraints", "start", "minutes") == [
        (utc(2024, 3, 1, 19, 2, 30), 2.5),
        (utc(2024, 3, 1, 19, 20), 2),
        (utc(2024, 3, 1, 19, 57, 20), Decimal("2.666666")),
    ]


def test_a_later_file_completes_an_hour(home, tmp_path):
    def load(name, *stamped):
        load_files(home, [written(tmp_path, name, prices(*stamped))])
        return [(row["lbmp"], row["source_file"]) for row in exported(home, "lbmps")]

    assert load("a.csv", *every("00:05", "00:25", 0), ("00:27:00", 300)) == []
    held = [row for row in exported(home, "partial_hours") if row["quantity"] == "lbmp"]
    assert sum(Decimal(row["minutes"]) for row in held) == 27
    assert load("b.csv", ("00:30:00", 100), *every("00:35", "00:55", 0)) == []
    assert load("realtime_zone_lbmp.csv", ("01:00:00", 12)) == [("16.00", "realtime_zone_lbmp.csv")]
    assert load("c.csv", ("00:55:00", 12)) == [("17.00", "c.csv")]
    with pytest.raises(RefusedError, match=r"completed an hour with intervals of a\.csv"):
        retract(home, ["a.csv"])
    assert load("whole.csv", *FIRST_HOUR) == [("30.00", "whole.csv")]
    assert load("d.csv", ("00:50:00", 600)) == [("30.00", "whole.csv")]


def test_two_files_of_load_readings_make_an_hour(home, tmp_path):
    first = written(tmp_path, "a.csv", loads(*every("00:00", "00:25", 600)))
    second = written(tmp_path, "b.csv", loads(("00:27:00", 1200), *every("00:30", "00:55", 1200)))
    load_files(home, [first, second])
    assert [row["load_mw"] for row in exported(home, "loads")] == ["930.00"]


def test_each_product_is_completed_by_its_own_intervals(home, tmp_path):
    header = "Time Stamp,Name,PTID,10 Min Spinning Reserve ($/MWHr),NYCA Regulation Capacity\n"

    def half(name, *stamped):
        rows = (f"03/01/2024 {stamp},WEST,61752,{cells}\n" for stamp, cells in stamped)
        return written(tmp_path, name, header + "".join(rows))

    first = half("a.csv", *every("00:05", "00:30", "2,5"))
    load_files(home, [first, half("b.csv", *every("00:35", "00:55", "4,5"), ("01:00:00", "4,"))])
    rows = exported(home, "ancillary_prices")
    assert [(row["product"], row["price"]) for row in rows] == [("spin_10", "3.00")]
