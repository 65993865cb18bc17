import csv
import hashlib
import io
import json
import re
import zipfile

import pytest
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.evidence import writing
from bidtrace.evidence.checking import check_bundle
from bidtrace.evidence.sandbox import recompute


def make(example, kind, path):
    arguments = [example.penalty_id(kind), "--output", str(path), "--home", str(example.home.root)]
    result = CliRunner().invoke(main, ["bundle", *arguments])
    assert result.exit_code == 0, result.output
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture(scope="module")
def parts(example, tmp_path_factory):
    return make(example, "fuel", tmp_path_factory.mktemp("bundle") / "fuel.zip")


def zipped(tmp_path, parts):
    with zipfile.ZipFile(tmp_path / "bundle.zip", "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return tmp_path / "bundle.zip"


def forged(parts, changes, **fields):
    """The parts with some changed, and a manifest rewritten to match."""
    manifest = json.loads(parts["manifest.json"]) | fields
    manifest["parts"] |= {name: hashlib.sha256(new).hexdigest() for name, new in changes.items()}
    return parts | changes | {"manifest.json": json.dumps(manifest).encode()}


def with_only(parts, sql):
    """A bundle of another release, whose one model is this."""
    stage = {
        "name": "one",
        "tables": [],
        "models": [{"name": "penalties", "path": "sql/penalties.sql"}],
    }
    return forged(
        parts, {"sql/penalties.sql": sql.encode()}, stages=[stage], rules_version="0" * 64
    )


def verify(path):
    return CliRunner().invoke(main, ["verify", str(path), "--home", str(path.parent / "no-home")])


def test_a_bundle_is_recomputed_with_no_home(example, parts, tmp_path):
    (row,) = example.rows("penalties", f"penalty_id = '{example.penalty_id('fuel')}'")
    result = verify(zipped(tmp_path, parts))
    assert result.exit_code == 0, result.output
    assert f"${row['amount']}" in result.stdout
    assert "give this penalty, to the cent" in result.stdout
    assert "are those of the installed release" in result.stdout
    assert "the market model's prices" in result.stdout
    assert "these results" not in result.stdout


def test_a_bundle_holds_nothing_of_other_generators_but_the_public_register(example, parts):
    own = example.plant("fuel").generator_id
    bids = list(csv.DictReader(parts["inputs/conduct/bids.csv"].decode().splitlines()))
    assert len(bids) > 4000
    for name, content in parts.items():
        if not name.endswith("/generators.csv") and name != "report.html":
            assert set(re.findall(r"\bG\d{3}\b", content.decode())) <= {own}, name


def test_where_a_partys_own_rows_do_not_suffice_the_stages_results_are_given(example, monkeypatch):
    def recompute_without_conduct(folder):
        return [] if (folder / "inputs" / "conduct").exists() else recompute(folder)

    monkeypatch.setattr(writing, "recompute", recompute_without_conduct)
    content, manifest = writing.make_bundle(example.reader, example.penalty_id("virtual"))
    assert [stage.name for stage in manifest.stages] == ["settlement", "penalties"]
    assert "conduct_flags" in manifest.givens()[-1]
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        flags = archive.read("given/settlement/conduct_flags.csv").decode()
    assert set(re.findall(r"G\d{3}", flags)) == {example.plant("virtual").generator_id}


def test_the_report_stands_alone_and_shows_the_lines_that_it_cites(parts):
    report = parts["report.html"].decode()
    assert not re.search(r'<script|<link|src=|href="[^#]', report)
    assert "fuel_costs.csv:3" in report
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


def test_an_input_changed_along_with_its_hash_gives_another_amount(parts, tmp_path):
    (path,) = (name for name in parts if name.endswith("/tccs.csv"))
    changed = forged(parts, {path: parts[path].replace(b",25.000000,", b",50.000000,")})
    faults = check_bundle(zipped(tmp_path, changed)).faults
    assert any(fault.startswith("amount is stated as") for fault in faults)


def test_sql_that_is_not_the_named_releases_is_a_fault(parts, tmp_path):
    changed = forged(parts, {"sql/rulebook.sql": b"select 1 as other"})
    verdict = check_bundle(zipped(tmp_path, changed))
    assert "sql/rulebook.sql is not that of the release that the bundle names" in verdict.faults
    assert "NOT those of the installed release" in verdict.describe()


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
    (fault,) = check_bundle(zipped(tmp_path, with_only(parts, sql.format(own=own)))).faults
    assert cause in fault
    assert own.read_text() == "private"


def test_a_bundles_sql_is_stopped_in_time(parts, tmp_path):
    endless = with_only(parts, "select max(hash(range)) as penalty_id from range(1000000000000000)")
    (fault,) = check_bundle(zipped(tmp_path, endless), seconds=2).faults
    assert "stopped after 2 seconds" in fault


def test_a_manifest_with_a_path_outside_the_bundle_is_refused(parts, tmp_path):
    result = verify(zipped(tmp_path, forged(parts, {"../outside.txt": b""})))
    assert (result.exit_code, "is not valid" in result.stderr) == (2, True)


def test_what_is_not_a_bundle_is_refused(tmp_path):
    (tmp_path / "text.zip").write_text("not a zip")
    assert verify(tmp_path / "text.zip").exit_code == 2
    assert verify(zipped(tmp_path, {"other.txt": b""})).exit_code == 2
