"""Uploads and downloads, built here by field number."""

import io
import zipfile
from datetime import date

import pytest

from bidtrace.ingest.loading import load_files
from tests.support.commands import bidtrace
from tests.support.parsing import parse
from tests.support.published import utc

SECRET = "s3cr,et&x"
OFFER = {
    4: "DAM",
    6: 100,
    8: 7,
    9: "4.25",
    10: 900,
    11: 4,
    12: 10,
    13: 20,
    16: 30,
    17: 600,
    18: 60,
    19: 100,
}
UPLOAD = OFFER | {
    1: " UNIT 1 ",
    2: "3/1/2024 9:00",
    3: 2,
    29: 31,
    30: 45,
    41: 3,
    44: 5,
    45: 8,
    66: '""',
}
DOWNLOAD = OFFER | {
    1: "UNIT 1",
    2: 23512,
    3: "03/01/2024 09:00",
    30: 31,
    31: 45,
    43: 3,
    50: 80,
    52: 6,
}
DOWNLOAD |= {61: "BID ACCEPTED", 63: "N"}
BID_REPLY = {n: DOWNLOAD[n] for n in DOWNLOAD if n < 50} | {50: "VALIDATION PASSED", 72: ""}
UNIT_REPLY = {1: "U", 2: 23512, 3: 4.5, 5: 1, 7: 8, 13: 700, 33: "2/3/2024 10:15"}
GAS = {"7": "gas"}


def fields(row: dict) -> str:
    return ",".join(str(row.get(n, "")) for n in range(1, max(row) + 1)) + "\n"


def upload(template: str, *rows: dict, between: str = "\n") -> str:
    keys = [f"BID_TYPE={template}&", "USERID=me&", f"PASSWORD={SECRET}&", f"DATA_ROWS={len(rows)}&"]
    return between.join([*keys, "".join(map(fields, rows))])


def download(template: str, *rows: dict) -> str:
    return f"TIME_STAMP=03/02/2024 10:00\nBID_TYPE={template}\nDATA_ROWS={len(rows)}\n" + "".join(
        map(fields, rows)
    )


@pytest.mark.parametrize("between", ["\n", "\r\n", ""])
def test_an_upload_gives_bids_and_fuel_for_each_hour(between):
    parsed = parse("up.txt", upload("GEN_BID", UPLOAD, between=between), names=GAS)
    columns = (
        "generator_id",
        "hour",
        "start_up_cost",
        "self_commit_mw",
        "min_gen_cost",
        "mw_2",
        "price_2",
    )
    assert sorted(parsed.values("bids", *columns)) == [
        ("UNIT 1", utc(2024, 3, 1, hour), 900, 15, 600, 100, 45) for hour in (14, 15)
    ]
    assert set(parsed.values("ancillary_bids", "product", "price", "mw")) == {
        ("spin_10", 3, None),
        ("regulation", 8, 5),
    }
    assert set(parsed.values("fuel_submissions", "fuel", "price", "submitted_at")) == {
        ("gas", 4.25, utc(2024, 2, 29, 9, 59))
    }


def test_a_download_gives_schedules_once_they_are_final():
    others = [
        {3: "03/01/2024 10:00", 50: "", 52: "", 61: "BID REJECTED"},
        {3: "03/01/2024 11:00", 61: "EVALUATING"},
        {3: "03/01/2024 12:00", 63: "Y"},
        {3: "03/01/2024 13:00", 61: "VALIDATION FAILED"},
    ]
    parsed = parse(
        "d.txt", download("GEN_SCH", DOWNLOAD, *(DOWNLOAD | o for o in others)), names=GAS
    )
    assert parsed.values("bids", "source_line", "price_2") == [(line, 45) for line in (4, 5, 6, 7)]
    assert parsed.values("schedules", "source_line", "scheduled_mw") == [(4, 80), (5, 0)]
    assert parsed.values("ancillary_schedules", "product", "scheduled_mw") == [("spin_10", 6)]


def test_real_time_dispatch_becomes_an_hourly_schedule():
    rows = [DOWNLOAD | {3: f"03/01/2024 09:{5 * n:02}", 4: "RTD", 50: 10 * n} for n in range(12)]
    parsed = parse("d.txt", download("GEN_RTD", *rows), names=GAS)
    assert parsed.values("schedules", "market", "hour", "scheduled_mw") == [
        ("RT", utc(2024, 3, 1, 14), 55)
    ]


@pytest.mark.parametrize("minutes", [[0], [0, 5, 10, 55]])
def test_part_of_an_hours_dispatch_is_no_schedule(minutes):
    rows = [DOWNLOAD | {3: f"03/01/2024 09:{minute:02}", 4: "RTD"} for minute in minutes]
    parsed = parse("d.txt", download("GEN_RTD", *rows), names=GAS)
    assert parsed.values("schedules") == parsed.values("ancillary_schedules") == []
    assert f"({5 * len(minutes)} of 60 minutes)" in parsed.warnings


@pytest.mark.parametrize("frame", [download, upload])
def test_a_reply_is_told_by_its_fields_whatever_opens_it(frame):
    failed = BID_REPLY | {3: "03/01/2024 10:00", 6: "n/a", 50: "VALIDATION FAILED"}
    parsed = parse("r.txt", frame("GEN_BID", BID_REPLY | {53: 9}, failed), names=GAS)
    assert parsed.values("bids", "upper_limit_mw", "mw_2", "price_2") == [(100, 100, 45)]
    assert parsed.values("schedules") == []
    assert "1 bid(s) that failed validation" in parsed.warnings
    assert "opportunity costs" in parsed.warnings
    units = parse("r.txt", frame("UC_DATA", UNIT_REPLY))
    assert units.values("commitment_data", "min_run_hours", "max_stops") == [(4.5, 1)]


@pytest.mark.parametrize(
    ("field", "what"), [(7, "emergency limit"), (57, "opportunity costs"), (58, "storage")]
)
def test_a_field_that_is_not_loaded_is_named(field, what):
    assert what not in parse("up.txt", upload("GEN_BID", UPLOAD), names=GAS).warnings
    parsed = parse("up.txt", upload("GEN_BID", UPLOAD | {field: 5}), names=GAS)
    assert what in parsed.warnings


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (download("UC_DATA", {1: "U", 2: 4, 3: 2, 29: ""}), "it has 29 fields"),
        (download("U_COMM", {1: "U", 2: 4, 3: 2, 29: ""}), "it has 29 fields"),
        (upload("UC_DATA", {1: "U", 2: 4, 30: 7}), "a UC_DATA row has at most 29"),
        (upload("UC_DATA", {1: "U", 2: 23512, 3: 4, 29: ""}), "23512 looks like a PTID"),
        (upload("GEN_BID", UPLOAD | {69: ""}), "a GEN_BID row has at most 67"),
        (upload("GEN_BID", UPLOAD | {5: 100}), "column Expiration"),
        (download("GEN_SCH", DOWNLOAD | {2: "UNIT"}), "'UNIT' is not a PTID"),
        (download("GEN_OUT", {1: "U", 4: "3/1/2024", 5: "3/2/2024", 8: ""}), "column Min gen MW"),
    ],
)
def test_a_row_whose_fields_have_slipped_is_refused(text, fault):
    assert fault in parse("file.txt", text, names=GAS).faults


def test_hour_25_is_the_second_one_o_clock():
    rows = [UPLOAD | {2: f"11/03/2024 {clock}", 3: 1} for clock in ("25:00", "1:00")]
    hours = parse("up.txt", upload("GEN_BID", *rows), names=GAS).values("bids", "hour")
    assert hours == [(utc(2024, 11, 3, 6),), (utc(2024, 11, 3, 5),)]
    assert "--repeated-hour" in parse("up.txt", upload("GEN_BID", rows[1]), names=GAS).faults


def test_commitment_data_and_outages():
    columns = ("valid_from", "min_run_hours", "max_stops", "down_hours_1", "start_up_cost_1")
    sent = upload("UC_DATA", {1: "U", 2: 4, 3: 2, 4: 1, 5: 3, 6: 8, 12: 700, 29: ""})
    assert parse("a.txt", sent).values("commitment_data", *columns) == [(None, 4, 1, 8, 700)]
    held = download("U_COMM", {1: "U", 2: 1, 3: 4, 5: 1, 7: 8, 13: 700, 33: "2/3/2024 10:15"})
    assert parse("b.txt", held).values("commitment_data", *columns) == [
        (date(2024, 2, 3), 4, 1, 8, 700)
    ]
    out = download("GEN_OUT", {1: "U", 5: "3/1/2024 1:30", 6: "3/2/2024 0:00", 7: 40, 8: "x"})
    assert parse("c.txt", out).values("outages", "start", "end", "mw", "kind") == [
        (utc(2024, 3, 1, 6, 30), utc(2024, 3, 2, 5), 40, "derating")
    ]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (
            upload("GEN_BID", UPLOAD),
            "line 5, column Fuel type: say which fuel type '7' is, as in --map 7=gas",
        ),
        (
            upload("GEN_BID", UPLOAD).replace("ROWS=1", "ROWS=2"),
            "DATA_ROWS is 2 and there are 1 rows",
        ),
        (upload("GEN_BID", UPLOAD)[:-60], "cut short"),
        (upload("LOAD_BID", UPLOAD), "only GEN_BID"),
        ("Upload/Download Error -- bad login", "a request that failed"),
    ],
)
def test_faults_never_show_the_password(text, fault):
    parsed = parse("up.txt", text)
    assert fault in parsed.faults
    assert "s3cr" not in parsed.faults + parsed.warnings


def test_the_password_reaches_no_file_of_the_home(home, tmp_path):
    (tmp_path / "plain.txt").write_text(upload("UC_DATA", {1: "A", 2: 4, 29: ""}))
    (tmp_path / "wide.txt").write_text(upload("UC_DATA", {1: "B", 2: 4, 29: ""}), "utf-16")
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("up.txt", upload("UC_DATA", {1: "C", 2: 4, 29: ""}, between=""))
    (tmp_path / "stored.zip").write_bytes(stream.getvalue())
    with zipfile.ZipFile(tmp_path / "beside.zip", "w") as archive:
        archive.writestr("up.bak", upload("UC_DATA", {1: "D", 2: 4, 29: ""}))
        archive.writestr("parties.csv", "party_id\nP\n")

    load_files(
        home, [tmp_path / name for name in ("plain.txt", "wide.txt", "stored.zip", "beside.zip")]
    )

    kept = b"".join(path.read_bytes() for path in home.root.rglob("*") if path.is_file())
    assert b"PASSWORD=&" in kept
    assert not any(
        part.encode(e) in kept for part in ("s3cr", "et&x") for e in ("utf-8", "utf-16-le")
    )
    assert "Verified" in bidtrace(home, "verify").stdout
