import csv
import json
import re

import pytest

from bidtrace.evidence import checking
from bidtrace.evidence.checking import check_bundle
from bidtrace.store.signing import SigningKey
from tests.support.commands import bidtrace, written
from tests.support.forging import edited, faults, forged, parts_of, signed, verify, zipped

pytestmark = pytest.mark.usefixtures("shared_sandbox")


@pytest.fixture(scope="module")
def parts(example, tmp_path_factory):
    path = tmp_path_factory.mktemp("bundle") / "fuel.zip"
    bidtrace(example.home, "bundle", example.penalty_id("fuel"), "--output", path)
    return parts_of(path)


@pytest.fixture
def public_key(example, tmp_path):
    return written(tmp_path, "issuer.pem", bidtrace(example.home, "key").stdout)


@pytest.fixture
def stranger(tmp_path):
    return SigningKey(tmp_path / "stranger.pem")


def path_of(parts, table):
    return next(name for name in parts if name.endswith(f"/{table}.csv"))


def with_only(parts, sql):
    """A bundle whose one model is this."""
    model = {"name": "penalties", "path": "sql/penalties.sql"}
    stages = [{"name": "one", "tables": [], "models": [model]}]
    dropped = {name: None for name in parts if name.startswith(("sql", "seeds", "inputs", "given"))}
    return forged(parts, dropped | {model["path"]: sql.encode()}, stages=stages, source_files=[])


def test_a_bundle_is_recomputed_with_no_home(example, parts, tmp_path, public_key):
    (row,) = example.rows("penalties", f"penalty_id = '{example.penalty_id('fuel')}'")
    result = verify(zipped(tmp_path, parts), "--key", public_key)
    assert result.exit_code == 0, result.output
    for told in (
        f"${row['amount']}",
        "give this penalty, to the cent",
        "The report follows from them",
        "are those of the signed revision",
        "are those of the installed release",
        "the market model's prices",
        "Signed by the key that you gave",
    ):
        assert told in result.stdout
    assert "unchecked" not in result.stdout


def test_a_bundle_holds_the_partys_own_bids_and_nothing_of_any_other(example, parts):
    plant = example.plant("fuel")
    bids = list(csv.DictReader(parts[path_of(parts, "bids")].decode().splitlines()))
    assert len(bids) > 4000
    for name, content in parts.items():
        if name not in {"signature.json", "proof.json"}:
            named = set(re.findall(r"\b[GP]\d{3}\b", content.decode()))
            assert named <= {plant.generator_id, plant.party_id}, name
    secrets = [commitment.secret for commitment in example.reader.revision.commitments.values()]
    assert not [secret for secret in secrets if secret.encode() in b"".join(parts.values())]


def test_the_report_stands_alone_and_shows_the_lines_that_it_cites(example, parts):
    report = parts["report.html"].decode()
    assert not re.search(r'<script|<link|src=|href="[^#]', report)
    assert example.invoice_line() in report
    assert report.index("It really paid") < report.index("<svg") < report.index("How to check this")
    assert set(re.findall(r'href="#([^"]+)"', report)) <= set(re.findall(r'id="([^"]+)"', report))


def test_altered_missing_and_added_parts_are_each_named(parts, tmp_path):
    changed = parts | {"report.html": b"nothing is owed", "../outside.txt": b""}
    del changed["sql/penalties.sql"]
    result = verify(zipped(tmp_path, changed))
    assert result.exit_code == 1
    for fault in (
        "report.html was altered",
        "sql/penalties.sql is missing",
        "../outside.txt was added",
    ):
        assert fault in result.stdout


def an_old_bid(parts):
    """An edit that moves no figure: the line that a bid of three months ago came from."""
    name = path_of(parts, "bids")
    heading, first, *rest = parts[name].splitlines(keepends=True)
    cells = first.split(b",")
    cells[heading.split(b",").index(b"source_line")] = b"1"
    return forged(parts, {name: b"".join([heading, b",".join(cells), *rest])})


def constant_penalty(parts):
    stated = json.loads(parts["manifest.json"])["penalty"]
    return with_only(parts, "select " + ", ".join(f"'{v}' as \"{n}\"" for n, v in stated.items()))


def one_line_less(table):
    def forge(parts):
        name = path_of(parts, table)
        return forged(parts, {name: b"".join(parts[name].splitlines(keepends=True)[:-1])})

    return forge


def without_first_salt(parts):
    proof = json.loads(parts["proof.json"])
    proof["groups"]["results/penalties"][0][1] = "0" * 32
    return forged(parts, {"proof.json": json.dumps(proof).encode()})


FORGERIES = {
    "no SQL or inputs": (constant_penalty, "stage lacks the table"),
    "a row that moves nothing": (an_old_bid, "bids.csv does not hold the rows of revision"),
    "a row that moves the amount": (
        lambda p: edited(p, path_of(p, "tccs"), b",25.000000,", b",50.000000,"),
        "amount is stated as",
    ),
    "a given price": (one_line_less("model_prices"), "model_prices.csv does not hold the rows"),
    "a heading": (
        lambda p: edited(p, path_of(p, "bids"), b"mw_1,price_1,", b"price_1,mw_1,"),
        "bids.csv is not headed by",
    ),
    "the published row": (
        lambda p: edited(p, "published/penalties.csv", b"proposed", b"waived"),
        "not that of published/penalties.csv",
    ),
    "the report": (
        lambda p: edited(p, "report.html", b"</main>", b"<p>Nothing is owed.</p></main>"),
        "report.html does not follow",
    ),
    "a model": (
        lambda p: edited(p, "sql/penalties.sql", b"select", b"select /* x */"),
        "sql/penalties.sql is not that of the rules",
    ),
    "a seed": (one_line_less("rulebook_parameters"), "parameters.csv is not that of the rules"),
    "the catalog": (
        lambda p: edited(p, "catalog.json", b'"description":"', b'"description":"Void. '),
        "not those to which revision",
    ),
    "the proof": (without_first_salt, "penalties.csv does not hold the rows"),
    "no proof": (lambda p: forged(p, {"proof.json": None}), "proof.json is missing"),
    "a new part": (lambda p: forged(p, {"readme.txt": b"Nothing is owed"}), "readme.txt was added"),
    "the rules' version": (lambda p: forged(p, {}, rules_version="0" * 64), "its rules_version"),
    "the revision": (lambda p: forged(p, {}, revision=1), "not the one that was signed"),
    "the release": (lambda p: forged(p, {}, bidtrace_version="9"), "not the one that was signed"),
    "the source files": (
        lambda p: forged(p, {}, source_files=[]),
        "the source files that it lists",
    ),
}


@pytest.mark.parametrize(("forge", "fault"), FORGERIES.values(), ids=FORGERIES)
def test_a_forgery_is_named_though_it_is_signed_again(parts, tmp_path, stranger, forge, fault):
    assert fault in faults(tmp_path, signed(forge(parts), stranger))


def test_the_issuers_signature_names_each_part_that_was_changed(parts, tmp_path):
    changed = edited(an_old_bid(parts), "report.html", b"$", b"-$")
    found = faults(tmp_path, changed)
    for name in (path_of(parts, "bids"), "report.html", "manifest.json"):
        assert f"{name} is not what was signed" in found


@pytest.mark.parametrize(
    ("signature", "fault"), [(None, "is missing"), (b"{}", "is not a valid signature")]
)
def test_a_signature_cannot_be_taken_off(parts, tmp_path, signature, fault):
    changed = forged(parts, {"signature.json": signature, "sql/penalties.sql": None})
    assert f"signature.json {fault}" in faults(tmp_path, changed)


def test_another_versions_report_passes_only_on_the_word_of_a_checked_issuer(
    example, parts, tmp_path, public_key, monkeypatch
):
    monkeypatch.setattr(checking, "renderer_version", lambda: "a later one")
    monkeypatch.setattr(checking.Sandbox, "report", lambda *_: b"in other words")
    assert "Another version made it" in faults(tmp_path, parts)
    result = verify(zipped(tmp_path, parts), "--key", public_key)
    assert result.exit_code == 0
    assert "report.html, which another version" in result.stdout.partition("on trust:")[2]


@pytest.mark.parametrize(
    ("sql", "cause"),
    [
        ("select content as penalty_id from read_text('{own}')", "disabled"),
        ("copy (select 1) to '{own}'", "not one SELECT"),
        ("select 1; set enable_external_access = true", "not one SELECT"),
        ("load json", "not one SELECT"),
    ],
)
def test_a_bundles_sql_cannot_touch_files_or_settings(parts, tmp_path, sql, cause):
    own = tmp_path / "own.txt"
    own.write_text("private")
    assert cause in faults(tmp_path, with_only(parts, sql.format(own=own)))
    assert own.read_text() == "private"


def test_a_bundles_sql_is_stopped_in_time(parts, tmp_path):
    endless = with_only(parts, "select max(hash(range)) as penalty_id from range(1000000000000000)")
    assert (
        "stopped after 2 seconds" in check_bundle(zipped(tmp_path, endless), seconds=2).faults[-1]
    )


def test_a_manifest_with_a_path_outside_the_bundle_is_refused(parts, tmp_path):
    result = verify(zipped(tmp_path, forged(parts, {"../outside.txt": b""})))
    assert (result.exit_code, "is not valid" in result.stderr) == (2, True)


def test_what_is_not_a_bundle_is_refused(tmp_path):
    (tmp_path / "text.zip").write_text("not a zip")
    assert verify(tmp_path / "text.zip").exit_code == 2
    assert verify(zipped(tmp_path, {"other.txt": b""})).exit_code == 2
