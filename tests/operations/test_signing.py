"""A home's key, what its signatures hold it to, and what its bundles keep back."""

import csv
import json
from dataclasses import replace
from datetime import date
from importlib.metadata import version

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from bidtrace import __version__
from bidtrace.errors import BidtraceError
from bidtrace.evidence.writing import make_bundle
from bidtrace.ingest.loading import load_files
from bidtrace.store import ledger
from bidtrace.store.commitment import RESULTS, DayRows
from bidtrace.store.home import Home
from bidtrace.store.merkle import root_of
from bidtrace.store.reading import Reader
from tests.support.commands import bidtrace, exported, written
from tests.support.forging import faults, parts_of, verify
from tests.support.small_market import assess, copy_of

pytestmark = pytest.mark.usefixtures("shared_sandbox")

DAY = "2024-03-15"
SOLD_ON = "2024-03-14"


@pytest.fixture
def public_key(home, tmp_path):
    return written(tmp_path, "issuer.pem", bidtrace(home, "key").stdout)


def load_party(home, folder, name="NEW"):
    return load_files(home, [written(folder, "parties.csv", f"party_id\n{name}\n")]).revision


def fuel_penalty(home):
    return next(r for r in exported(home, "penalties", "--from", DAY) if r["kind"] == "fuel")


def test_a_home_is_made_with_a_key_for_its_owner_alone(tmp_path):
    home = Home.open_or_create(tmp_path / "new")
    assert home.key.path.stat().st_mode & 0o777 == 0o600
    assert bidtrace(home, "key").stdout.startswith("-----BEGIN PUBLIC KEY-----\n")
    home.key.path.chmod(0o644)
    assert "others than its owner" in bidtrace(home, "verify").stderr


def test_a_revision_records_who_made_it_and_with_what(home, tmp_path, monkeypatch):
    monkeypatch.setenv("BIDTRACE_OPERATOR", "The night desk")
    load_party(home, tmp_path)
    made = bidtrace(home, "log", "--makers").stdout.splitlines()[-1]
    for told in ("by The night desk (", f"bidtrace {__version__}", f"duckdb {version('duckdb')}"):
        assert told in made


def test_a_home_is_held_to_a_key(home, public_key, tmp_path):
    assert "issuer is unchecked" in bidtrace(home, "verify").stdout
    assert "unchecked" not in bidtrace(home, "verify", "--key", public_key).stdout
    other = written(
        tmp_path, "other.pem", bidtrace(Home.open_or_create(tmp_path / "o"), "key").stdout
    )
    assert "signed by another key" in bidtrace(home, "verify", "--key", other, exit_code=1).stdout
    assert (
        "no Ed25519 public key"
        in bidtrace(home, "verify", "--key", home.key.path, exit_code=2).stderr
    )


def test_a_head_rewritten_with_its_hash_noted_again_is_found(home, public_key):
    signature = home.ledger.signature_path(home.ledger.read())
    entry = json.loads(home.ledger.path(2).read_bytes()) | {"days": []}
    home.ledger.head_note.unlink()
    home.ledger.path(2).write_text(json.dumps(entry))
    signature.rename(home.ledger.signature_path(home.ledger.read()))
    assert "altered: the signature of revision 2" in bidtrace(home, "verify", exit_code=1).stdout

    home.ledger.path(2).write_text(json.dumps(entry | {"signer": ""}))
    told = bidtrace(home, "verify", "--key", public_key, exit_code=1).stdout
    assert "revision 2 is not signed by the key that signed the one before" in told
    assert "the latest revision is not signed" in told


def test_a_lost_key_stops_publishing_until_it_is_replaced(home, public_key, tmp_path):
    home.key.path.unlink()
    with pytest.raises(BidtraceError, match="key --replace"):
        load_party(home, tmp_path)
    assert bidtrace(home, "key").stdout == public_key.read_text()

    new_key = written(tmp_path, "new.pem", bidtrace(home, "key", "--replace").stdout)
    assert load_party(home, tmp_path).number == 4
    assert "since revision 3" in bidtrace(home, "verify", "--key", new_key).stdout
    bidtrace(home, "verify", "--key", public_key, exit_code=1)


def test_a_writer_that_slips_past_the_lock_overwrites_nothing(home, monkeypatch):
    draft = home.ledger.read().draft()
    first = home.ledger.publish(draft, "load", "The first")
    with monkeypatch.context() as patch:
        patch.setattr(home.ledger, "latest_number", lambda: draft.number)
        with pytest.raises(BidtraceError, match="published first"):
            home.ledger.publish(draft, "load", "The second")
    assert home.ledger.read().hash == first.hash
    bidtrace(home, "verify")


@pytest.fixture(scope="module")
def remade(assessed, tmp_path_factory):
    """A sound bundle from a copy of the home, under another key and version.

    In that copy the TCCs are smaller, and the party bought its generator on SOLD_ON.
    """
    folder = tmp_path_factory.mktemp("remade")
    home, true = copy_of(assessed, folder / "home"), fuel_penalty(assessed)
    home.replace_key()
    names = ["tcc_id", "party_id", "source", "sink", "valid_from", "valid_to"]
    lines = [f"{','.join(tcc[name] for name in names)},1" for tcc in exported(home, "tccs")]
    tccs = written(folder, "tccs.csv", "\n".join([f"{','.join(names)},mw", *lines]))
    (unit,) = (row for row in exported(home, "generators") if row["party_id"] == true["party_id"])
    with (folder / "generators.csv").open("w", newline="") as stream:
        names = [n for n in unit if not n.startswith("source_") and n != "withdrawn"]
        writer = csv.DictWriter(stream, names, extrasaction="ignore")
        writer.writeheader()
        writer.writerows([unit | {"party_id": "SELLER"}, unit | {"valid_from": SOLD_ON}])
    load_files(home, [tccs, folder / "generators.csv"])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ledger, "__version__", "0.1.9")
        assess(home, [date.fromisoformat(DAY)])
    assert fuel_penalty(home)["amount"] != true["amount"]
    path = folder / "remade.zip"
    return path, bidtrace(home, "bundle", true["penalty_id"], "--output", path)


def test_a_bundle_recomputed_from_edited_inputs_fails_under_the_issuers_key(
    remade, public_key, tmp_path
):
    path, _ = remade
    unchecked = verify(path)
    assert (unchecked.exit_code, "issuer is unchecked" in unchecked.stdout) == (0, True)
    assert "signed by another key" in faults(tmp_path, parts_of(path), "--key", public_key)
    assert json.loads(parts_of(path)["manifest.json"])["bidtrace_version"] == "0.1.9"


def test_the_buyer_of_a_generator_gets_none_of_the_sellers_rows(remade):
    path, made = remade
    parts = parts_of(path)
    assert "these results, which rest on other parties' bids" in made.stdout
    assert b"SELLER" not in b"".join(parts.values())
    own = [
        row
        for name, content in parts.items()
        if name.startswith("inputs/")
        for row in csv.DictReader(content.decode().splitlines())
        if row.get("generator_id")
    ]
    assert min(row.get("market_day") or row.get("agreed_on") or SOLD_ON for row in own) == SOLD_ON
    assert b"taken as given" in parts["report.html"]
    assert verify(path).exit_code == 0


def test_rows_put_into_a_file_that_was_empty_do_not_give_the_signed_root(home):
    revision, day = home.ledger.read(), date.fromisoformat(DAY)
    with DayRows(home, revision, day) as rows:
        path = next(
            home.tables.path(file)
            for record in revision.days[DAY].values()
            for table, file in record.tables.items()
            if (RESULTS, table) in rows.tables and not record.counts[table]
        )

    def root():
        with DayRows(home, revision, day) as rows:
            return root_of([leaf for *_, leaf in rows.leaves(revision.commitments[DAY].secret)])

    assert root() == revision.commitments[DAY].root
    schema = pq.read_schema(path)
    path.unlink()
    pq.write_table(pa.Table.from_pylist([{"market_day": day}], schema), path)
    assert root() != revision.commitments[DAY].root


def test_rows_that_are_not_those_committed_to_make_no_bundle(home):
    revision = home.ledger.read()
    commitments = {DAY: replace(revision.commitments[DAY], root="0" * 64)}
    with pytest.raises(BidtraceError, match="not those signed"):
        make_bundle(
            Reader(home, replace(revision, commitments=commitments)),
            fuel_penalty(home)["penalty_id"],
        )
