"""What a file is: its content decides, and its name only breaks a tie."""

import pytest

from tests.support.commands import written
from tests.support.parsing import parse, parse_path
from tests.support.published import constraints, every, prices

HOURS = prices(("13:00", 30), ("14:00", 31))
LATEST = prices(("14:00:00", 480))
QUARTERS = prices(*every("00:15", "02:00", 95, minutes=15))
REQUEST = "USERID=me&\nPASSWORD=s3cret&\nDATE=03/01/2024&\nQUERY_TYPE=GEN_SCH&\nGENERATOR=1,2&\n"


@pytest.mark.parametrize(
    ("name", "text", "option", "market"),
    [
        ("20240301damlbmp_zone.csv", HOURS, None, "DA"),
        ("20240301damlbmp_zone.csv", HOURS, "RT", "DA"),
        ("20240301damlbmp_zone.csv", prices(*every("00:05", "01:00", 30)), None, "RT"),
        ("20240301hamlbmp_zone.csv", prices(*every("00:05", "01:00", 30)), None, "RT"),
        ("real time.csv", HOURS, None, "RT"),
        ("real time.csv", HOURS, "DA", "DA"),
        ("20240301realtime_zone.csv", HOURS, "DA", "DA"),
        ("prices.csv", LATEST, "DA", "DA"),
    ],
)
def test_the_market_of_prices(name, text, option, market):
    assert set(parse(name, text, market=option).values("lbmps", "market")) == {(market,)}


@pytest.mark.parametrize("name", ["prices.csv", "amsterdam.csv", "20240301realtime_zone.csv"])
def test_hourly_prices_of_no_known_market_are_refused(name):
    assert "--market DA or --market RT" in parse(name, HOURS).faults


@pytest.mark.parametrize(
    ("name", "text", "why"),
    [
        ("20240301hamlbmp_gen.csv", HOURS, "advisory hour-ahead"),
        ("20240301hamlbmp_zone.csv", prices(("00:15", 95)), "advisory hour-ahead"),
        ("20240301realtime_zone.csv", QUARTERS, "advisory hour-ahead"),
        ("prices.csv", QUARTERS, "advisory hour-ahead"),
        ("realtime_zone_lbmp.csv", prices(("14:00", 480)), "(5 of 60 minutes)"),
        ("realtime_zone_lbmp.csv", prices(("14:00:00", 1), ("15:00:00", 2)), "(5 of 60 minutes)"),
        ("latest.csv", LATEST, "(5 of 60 minutes)"),
    ],
)
def test_what_is_no_real_time_hour_is_left_out_even_with_the_option(name, text, why):
    parsed = parse(name, text, market="RT")
    assert parsed.values("lbmps") == []
    assert why in parsed.warnings


@pytest.mark.parametrize(
    ("name", "stamps", "option", "found"),
    [
        ("binding.csv", ["14:00", "15:00"], None, None),
        ("LimitingConstraints.csv", ["14:00", "15:00"], None, None),
        ("binding.csv", ["14:00", "15:00"], "DA", ("DA", 60)),
        ("binding.csv", ["14:00", "15:00"], "RT", ("RT", 5)),
        ("20240301LimitingConstraints.csv", ["14:00:00"], None, ("RT", 5)),
        ("20240301DAMLimitingConstraints.csv", ["14:15", "14:30"], "DA", ("RT", 5)),
    ],
)
def test_the_market_of_constraints(name, stamps, option, found):
    text = constraints(*((stamp, "LINE", 9) for stamp in stamps))
    parsed = parse(name, text, market=option, names={"LINE": "A"})
    if found:
        assert set(parsed.values("constraints", "market", "minutes")) == {found}
    else:
        assert "--market" in parsed.faults


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("ask.txt", REQUEST, "a request to NYISO for a GEN_SCH download"),
        ("ask.txt", REQUEST.replace("\n", "").replace("1,2", "1"), "a request to NYISO"),
        ("lbmps.json", '[\n {"lbmp": 1}\n]', "it is JSON"),
        ("lbmps.csv", '{"lbmp": 1}\n{"lbmp": 2}\n', "it is JSON"),
    ],
)
def test_what_holds_no_rows_is_refused_by_name_and_passed_over_in_a_folder(
    name, text, cause, tmp_path
):
    assert cause in parse(name, text).faults
    written(tmp_path, name, text)
    written(tmp_path, "parties.csv", "party_id\nP\n")
    parsed = parse_path(tmp_path)
    assert parsed.values("parties", "party_id") == [("P",)]
    assert cause in parsed.warnings


def test_a_users_own_columns_do_not_make_a_file_a_published_one():
    text = (
        "[draft]\nfuel,date,price,month,source key,usd dollars per unit\ngas,2024-03-01,3,3,x,1\n"
    )
    assert parse("own.csv", text).values("fuel_prices", "price") == [(3,)]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (
            "fuel,date,price\ngas,2024-03-01,3\ngas,2124-03-02,3\n",
            "line 3, column date: 2124-03-02",
        ),
        ("zone,hour,load_mw\nWEST,2099-03-01T23:00,3\n", "line 2, column hour: 2099-03-01"),
        ("tcc_id,party_id,source,sink,mw,valid_from,valid_to\nT,P,A,B,1,2024-03-01,2099-12-31", ""),
    ],
)
def test_a_date_far_in_the_future_warns_unless_it_ends_a_period(text, warning):
    parsed = parse("own.csv", text)
    assert parsed.faults == ""
    assert warning in parsed.warnings
    assert ("future" in parsed.warnings) == bool(warning)
