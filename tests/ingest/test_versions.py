"""What models see of corrections: versions, the order of loading, and rows replaced together."""

from bidtrace.ingest.loading import load_files
from bidtrace.ingest.retracting import retract
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect
from tests.support.commands import bidtrace, exported, written

COSTS = "generator_id,date,fuel,price\n"
HEAT_RATES = "generator_id,agreed_on,heat_rate\n"
DECISIONS = "determination_id,decided_by,decided_on,reason,action,from_day\n"


def seen(home, kind, columns):
    with connect() as connection:
        rows = Reader(home, home.ledger.read()).sql(kind)
        return connection.sql(f"select {columns} from ({rows}) order by all").fetchall()


def spans(home, kind):
    return home.ledger.read().inputs[kind]["register"].spans


def test_a_later_file_replaces_every_fuel_of_a_generators_day(home, tmp_path):
    def load(name, text):
        load_files(home, [written(tmp_path, name, text)])
        return seen(home, "fuel_costs", "generator_id, fuel, source_file")

    assert load(
        "a.csv", COSTS + "G,2024-03-01,gas,3\nG,2024-03-01,oil,9\nH,2024-03-01,oil,9\n"
    ) == [("G", "gas", "a.csv"), ("G", "oil", "a.csv"), ("H", "oil", "a.csv")]
    assert load("b.csv", COSTS + "G,2024-03-01,gas,3\n") == [
        ("G", "gas", "a.csv"),
        ("H", "oil", "a.csv"),
    ]
    assert load("c.csv", COSTS + "G,2024-03-01,oil,9\nG,2024-03-01,coal,2\n") == [
        ("G", "coal", "c.csv"),
        ("G", "oil", "c.csv"),
        ("H", "oil", "a.csv"),
    ]
    assert load("fuel_costs.csv", "generator_id,date,withdrawn\nG,2024-03-01,true\n") == [
        ("H", "oil", "a.csv")
    ]


def test_models_see_every_version_and_exports_only_the_latest(home, tmp_path):
    load_files(home, [written(tmp_path, "a.csv", HEAT_RATES + "G,2024-01-01,7\nG,2024-02-01,8\n")])
    before = spans(home, "cost_data")
    load_files(home, [written(tmp_path, "b.csv", HEAT_RATES + "G,2024-01-01,9\n")])

    assert seen(home, "cost_data", "heat_rate, version") == [(7, 1), (8, 1), (9, 2)]
    rows = exported(home, "cost_data")
    assert [row["heat_rate"] for row in rows] == ["9.00", "8.00"]
    assert "version" not in rows[0]
    after = spans(home, "cost_data")
    assert after.keys() == before.keys()
    assert [days for days in after if after[days] != before[days]] == ["2024-01-02/2024-02-01"]


def test_determinations_are_numbered_by_file_and_then_line(home, tmp_path):
    def decisions(name, *ids):
        rows = (f"{each},x,2024-04-01,r,waive_load_bid_hour,2024-03-01\n" for each in ids)
        return written(tmp_path, name, DECISIONS + "".join(rows))

    def in_order():
        return [name for _, name in seen(home, "determinations", "load_order, determination_id")]

    load_files(home, [decisions("z.csv", "d", "c")])
    assert in_order() == ["d", "c"]
    load_files(home, [decisions("y.csv", "b"), decisions("x.csv", "d", "a")])
    assert in_order() == ["d", "c", "b", "a"]
    retract(home, ["z.csv"])
    assert in_order() == ["b", "d", "a"]
    assert "load_order" not in exported(home, "determinations")[0]


def test_events_that_differ_only_in_their_generator_both_stand(home, tmp_path):
    rows = (f"P,DA,2024-03-01,levels_revised,2024-03-05,{name}\n" for name in ("G", "H", ""))
    text = "party_id,market,market_day,event,occurred_on,generator_id\n" + "".join(rows)
    load_files(home, [written(tmp_path, "consultations.csv", text)])
    assert seen(home, "consultations", "generator_id") == [("G",), ("H",), (None,)]


def test_a_released_home_reads_as_first_versions_and_repeats_change_nothing(released, tmp_path):
    before = released.ledger.read().inputs
    for kind in ("fuel_submissions", "cost_data"):
        assert seen(released, kind, "distinct version") == [(1,)]
        bidtrace(released, "export", kind, "--output", tmp_path / f"{kind}.csv")
    added = written(tmp_path, "new.csv", HEAT_RATES + "NEW,2030-01-01,7\n")

    load_files(released, [tmp_path / "fuel_submissions.csv", tmp_path / "cost_data.csv", added])

    old, new = (i["fuel_submissions"] for i in (before, released.ledger.read().inputs))
    assert [part.rows for part in new.values()] == [part.rows for part in old.values()]
    after = spans(released, "cost_data")
    assert after.pop("2030-01-02/9999-12-31")
    assert after == before["cost_data"]["register"].spans


def test_a_released_homes_own_files_load_again_as_nothing_new(released):
    before = released.ledger.read()
    again = load_files(released, [released.archive.path(file.archived) for file in before.files])
    assert len(again.repeated) == len(before.files)
    assert released.ledger.read() == before
