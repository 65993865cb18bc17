import pytest

from bidtrace.errors import BidtraceError
from bidtrace.ingest.loading import load_files
from tests.support.commands import bidtrace, exported, written


def stored_files(home) -> dict:
    revision = home.ledger.read()
    costs = next(file for file in revision.files if file.name == "fuel_costs.csv")
    penalties = revision.record_of("penalties", "2024-03-12")
    return {
        "the archived fuel_costs.csv": home.archive.path(costs.archived),
        "input bids, 2024-03-06": home.tables.path(revision.inputs["bids"]["2024-03-06"].rows),
        "table penalties, 2024-03-12": home.tables.path(penalties.tables["penalties"]),
        "the rules that assessed": home.pages.path(penalties.catalog),
        "a page of revision 2": home.pages.path(home.ledger.entry(2)["days"][0]),
        "the commitments to penalties' rows": home.pages.path(
            home.ledger.entry(2)["commitments"][0]
        ),
        "the signature of revision 2": home.ledger.signature_path(revision),
        "revision 1": home.ledger.path(1),
        "the latest revision": home.ledger.path(2),
    }


def test_verify_names_whatever_is_altered_or_missing(home):
    for what, path in stored_files(home).items():
        content = path.read_bytes()
        path.write_bytes(content + (b"!" if path.suffix == ".dsse" else b" "))
        assert what in bidtrace(home, "verify", exit_code=1).stdout
        path.unlink()
        assert f"missing: {what}" in bidtrace(home, "verify", exit_code=1).stdout
        path.write_bytes(content)
    assert f"Head: {home.ledger.read().hash}" in bidtrace(home, "verify").stdout


def test_a_head_kept_elsewhere_shows_a_chain_cut_without_trace(home):
    first, second = (home.ledger.read(number).hash for number in (1, 2))
    home.ledger.path(2).unlink()
    home.ledger.head_note.write_text(first)

    bidtrace(home, "verify", "--head", first)
    assert "cut or rewritten" in bidtrace(home, "verify", "--head", second, exit_code=1).stdout


def test_a_damaged_table_is_reported_in_plain_words(home):
    stored_files(home)["table penalties, 2024-03-12"].write_bytes(b"not a table at all")
    assert "Run `bidtrace verify`" in bidtrace(home, "export", "penalties", exit_code=1).stderr


def test_a_second_writer_is_told_who_holds_the_home_and_readers_go_on(home, tmp_path, monkeypatch):
    monkeypatch.setenv("BIDTRACE_LOCK_WAIT", "0")
    parties = [written(tmp_path, "parties.csv", "party_id\nNEW\n")]
    with home.writing("the night run"):
        with pytest.raises(BidtraceError, match="held by the night run"):
            load_files(home, parties)
        assert exported(home, "penalties")
    assert load_files(home, parties).revision.number == 3


def test_a_home_moved_to_an_awkward_path_works(home, tmp_path):
    before = exported(home, "penalties")
    moved = type(home)(home.root.rename(tmp_path / "it's [a] home* é"))

    assert exported(moved, "penalties") == before
    load_files(moved, [written(tmp_path, "parties.csv", "party_id\nNEW\n")])
    bidtrace(moved, "verify")


def test_a_newer_format_is_refused(home):
    (home.root / "bidtrace.json").write_text('{"format": 2}')
    assert "Upgrade bidtrace" in bidtrace(home, "status", exit_code=2).stderr
