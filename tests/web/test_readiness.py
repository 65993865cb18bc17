"""What the server keeps in memory, so that a first visit is quick."""

import gc

import pytest
from fastapi.testclient import TestClient

from bidtrace.store.home import Home
from bidtrace.web import overview, rules, texts
from bidtrace.web.app import create_app
from bidtrace.web.warming import warm

TOKEN = "a-secret-of-some-length"


@pytest.fixture(autouse=True)
def _thawed():
    yield
    gc.unfreeze()


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_each_line_keeps_its_number_across_blocks(tmp_path, monkeypatch, ending, encoding):
    monkeypatch.setattr(texts, "_BLOCK_LETTERS", 7)
    lines = ["é\u2028" * (n % 6) for n in range(1, 42)]
    (tmp_path / "file").write_bytes(ending.join(lines).encode(encoding))
    text = texts.Text(tmp_path / "file")
    for line in range(1, 50):
        wanted = {n: words for n, words in enumerate(lines, 1) if abs(n - line) <= 3}
        assert text.lines(line - 3, line + 3) == wanted


def test_the_first_visitor_finds_the_main_pages_worked_out(example, monkeypatch):
    app = create_app(example.home, TOKEN)
    warm(app, TOKEN)
    for module, work in ((overview, "_results"), (rules, "plan_of"), (texts, "Text")):
        monkeypatch.setattr(module, work, lambda *_: pytest.fail("it was worked out again"))
    bids = [file for file in example.reader.revision.files if "bids" in file.kinds][-1]
    client = TestClient(app, headers={"Authorization": f"Bearer {TOKEN}"})
    for address in ("/", "/lineage/penalties", f"/files/{bids.sha256}?line=900"):
        assert client.get(address).status_code == 200


def test_a_home_with_nothing_to_show_is_served_all_the_same(tmp_path):
    app = create_app(Home.open_or_create(tmp_path))
    warm(app)
    assert "No day is assessed" in TestClient(app, base_url="http://127.0.0.1").get("/").text
