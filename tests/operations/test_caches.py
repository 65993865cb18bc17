"""What is kept for speed is believed only as this user wrote it there."""

import shutil

import pytest

from bidtrace.engine import dbt
from bidtrace.store.sealed import SealedFolder
from tests.support.commands import bidtrace, exported


@pytest.fixture
def kept(tmp_path):
    folder = SealedFolder(tmp_path / "kept")
    folder.write("one", b"1")
    folder.write("two", b"2")
    assert folder.read("one") == b"1"
    return folder


def test_an_edited_trace_is_worked_out_again(home):
    row = exported(home, "generator_days")[0]
    key = [f"{name}={row[name]}" for name in ("generator_id", "market_day")]
    question = ("explain", "generator_days", *key, "--column", "capability_mw")
    true = bidtrace(home, *question).stdout
    (path,) = home.root.glob("cache/traces/*.json")
    megawatts = row["capability_mw"].removesuffix(".00")
    assert f"{megawatts} MW" in true
    assert f'"value":"{megawatts}' in path.read_text()
    path.write_text(path.read_text().replace(f'"value":"{megawatts}', '"value":"1'))
    assert bidtrace(home, *question).stdout == true


def test_edited_compiled_rules_are_compiled_again(assessed, tmp_path, monkeypatch):
    monkeypatch.setattr(dbt, "_compile", lambda _: {"manifest.json": b'{"compiled": true}'})
    dbt.compiled_manifest(tmp_path)
    (path,) = tmp_path.rglob("manifest.json")
    path.write_text('{"compiled": false}')
    assert dbt.compiled_manifest(tmp_path) == {"compiled": True}


def test_one_answer_cannot_stand_for_another(kept):
    for suffix in ("", ".seal"):
        shutil.copy(kept.folder / f"two{suffix}", kept.folder / f"one{suffix}")
    assert kept.read("one") is None


def test_a_copy_is_not_believed_though_it_brings_the_secret(kept, tmp_path):
    copy = SealedFolder(shutil.copytree(kept.folder, tmp_path / "copy"))
    assert copy.read("one") is None
    copy.write("one", b"3")
    assert copy.read("one") == b"3"


def test_a_secret_that_others_can_read_is_replaced(kept):
    (secret,) = kept.folder.glob("secret-*")
    known = secret.read_bytes()
    secret.chmod(0o644)
    kept.write("one", b"3")
    assert (kept.read("one"), kept.read("two")) == (b"3", None)
    assert secret.read_bytes() != known
