import csv
import gzip
import html
import re
from statistics import mean, median
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from fastapi.testclient import TestClient

from bidtrace.cli import main
from bidtrace.ingest.loading import load_files
from bidtrace.lineage.following import observations
from bidtrace.lineage.keys import matching
from bidtrace.store.home import Home
from bidtrace.web import overview, traces
from bidtrace.web.app import create_app

TOKEN = "a-secret-of-some-length"
SECTIONS = (
    "/", "/tables", "/tables/penalties", "/tables/bids", "/generators", "/why-not", "/files",
    "/lineage", "/lineage?stage=4_levels", "/lineage/penalties", "/rulebook", "/revisions",
    "/parties", "/parties/P002", "/search?q=23.4",
)  # fmt: skip


def client_of(home, token=None):
    return TestClient(create_app(home, token), base_url="http://127.0.0.1")


@pytest.fixture(scope="module")
def client(example):
    return client_of(example.home)


def test_every_section_and_one_link_of_each_kind_in_it_opens(client):
    slow = ("/explain", "/bundles", "/penalties", "/api", "/downloads")
    links = {}
    for address in SECTIONS:
        response = client.get(address)
        assert response.status_code == 200, address
        assert not re.search(r'(src|href)="(https?:)?//', response.text)
        for link in map(html.unescape, re.findall(r'href="(/[^"#]*)', response.text)):
            links[address, link.split("/")[1].partition("?")[0]] = link
    for link in {link for link in links.values() if not link.startswith(slow)}:
        assert client.get(link).status_code == 200, link


def test_every_table_and_model_has_a_page(example, client):
    catalog = example.reader.catalog()
    for node in catalog.published():
        assert client.get(f"/tables/{node.name}?size=2").status_code == 200, node.name
    for name in ("bids", "bid_components", "model_prices", "rulebook", "conduct_flags"):
        assert client.get(f"/lineage/{name}").status_code == 200, name


def test_paging_across_days_gives_each_row_once_and_the_download_gives_the_same(example, client):
    asked = {"market": "DA", "q": "g00", "size": 7}
    pages = [
        client.get("/api/tables/settlements", params=asked | {"page": n}).json()
        for n in range(1, 9)
    ]
    keys = [(row["market_day"], row["generator_id"]) for page in pages for row in page["rows"]]
    wanted = example.rows("settlements", "market = 'DA' and generator_id < 'G010'")
    assert sorted(keys) == sorted((str(row["market_day"]), row["generator_id"]) for row in wanted)
    assert pages[0]["total"] == len(wanted) == 45
    download = client.get("/downloads/settlements.csv", params=asked).content.decode("utf-8-sig")
    assert {
        (r["market_day"], r["generator_id"]) for r in csv.DictReader(download.splitlines())
    } == set(keys)


def test_sorting_puts_the_largest_penalty_first(example, client):
    first = client.get("/api/tables/penalties?sort=-amount").json()["rows"][0]
    assert first["amount"] == str(max(row["amount"] for row in example.rows("penalties")))


def test_the_diff_page_names_the_line_that_caused_the_change(client):
    assert "fuel_prices_corrected.csv:2" in client.get("/diff/2/4").text


def test_the_overview_has_what_waits_for_a_person_and_what_load_paid(example, client):
    text = html.unescape(client.get("/").text)
    (moved,) = example.rows("penalties", "amount != calculated_amount")
    assert (
        f"${moved['calculated_amount']:,}" in text.partition("To decide")[2].partition("</table")[0]
    )
    assert text.index("Bids that changed") < text.index("Largest penalties")
    effects = example.rows("price_effects", "party_id = 'P013' and study = 'conduct'")
    assert f"${sum(row['cost_to_load'] for row in effects):,}" in text
    for row in example.rows("unknowns"):
        assert row["needs"] in text.partition("Blank or untestable")[2]
    assert all(row["doubts"] in text for row in example.rows("penalties", "doubts is not null"))


def test_a_partys_page_has_its_own_cases_and_no_others(example, client):
    own = example.rows("penalties", "party_id = 'P003'")
    text = client.get("/parties/P003").text
    assert set(re.findall(r'href="/penalties/([^"]+)"', text)) == {r["penalty_id"] for r in own}
    assert f"<b>${sum(row['amount'] for row in own):,}</b>" in text
    mitigated = client.get("/parties/P007").text
    deadline = example.rows("consultation_deadlines", "party_id = 'P007' and met_on is null")[0]
    assert str(deadline["due_on"]) in mitigated
    link = html.unescape(re.search(r'href="(/explain/mitigated_bids[^"]+)"', mitigated)[1])
    assert "was replaced by a default bid" in client.get(link).text


@pytest.mark.parametrize(
    ("asked", "path", "shown"),
    [
        ("p003", "/parties/P003", "P003"),
        ("G002", "/generators/G002", "G002"),
        ("fuel-DA", "/search", "fuel-DA-2024-03-15-P003"),
        ("§23.4.3.4", "/search", "penalty multipliers"),
        ("fuel_costs.csv", "/files/", "In the file"),
        ("no such thing", "/search", "Nothing found"),
    ],
)
def test_one_box_finds_each_kind_of_thing(client, asked, path, shown):
    response = client.get("/search", params={"q": asked})
    assert response.url.path.startswith(path)
    assert shown in response.text


def boxes_of(response):
    """The classes and words of each box of a downloaded graph."""
    groups = ElementTree.fromstring(response.content).findall("{*}g")
    return [(group.get("class"), group.find("{*}title").text) for group in groups]


def test_a_penaltys_graph_has_about_twenty_boxes_with_their_values(example, client):
    (row,) = example.rows("penalties", f"penalty_id = '{example.penalty_id('fuel')}'")
    boxes = boxes_of(client.get(f"/penalties/{row['penalty_id']}?show=svg"))
    assert 14 <= len(boxes) <= 22
    assert f"${row['amount']:,}" in boxes[-1][1]
    titles = [words.partition(".")[0] for _, words in boxes]
    chain = ["Fuel really bought", "Reference levels, on the true fuel cost", "Impact test"]
    assert [title for title in titles if title in chain] == chain


def test_a_corrected_line_and_what_it_moved_stand_out(example, client):
    (row,) = example.rows("penalties", "amount != calculated_amount")
    boxes = boxes_of(client.get(f"/penalties/{row['penalty_id']}?show=svg"))
    marked = " ".join(words for classes, words in boxes if "changed" in classes)
    assert f"${row['calculated_amount']:,}, was ${row['amount']:,}" in marked
    assert "lbmps_corrected.csv:2" in marked
    assert not all("changed" in classes for classes, _ in boxes)


def test_a_case_file_is_shown_without_tracing(example, client, monkeypatch):
    monkeypatch.setattr(traces, "trace_figure", lambda *_: pytest.fail("it was traced"))
    text = client.get(f"/penalties/{example.penalty_id('dispatch')}").text
    assert "did not follow dispatch" in text
    assert "show=all" in text


def test_a_key_that_several_rows_have_leads_to_those_rows(client):
    response = client.get("/explain/settlements?generator_id=G002&market=DA&revision=2")
    assert response.url.path == "/tables/settlements"
    assert dict(response.url.params) == {"generator_id": "G002", "market": "DA", "revision": "2"}


def test_the_charted_observations_give_the_charted_level(example, client):
    plant = example.plant("fuel")
    asked = {"market": plant.market, "hour": plant.hours[0].isoformat()}
    text = client.get(f"/observations/{plant.generator_id}", params=asked).text
    rows = re.findall(r"<tr><td>[\d-]+</td>" + r'<td class="number">([\d.]+)</td>' * 4, text)
    bids = [float(adjusted) for hours, _, _, adjusted in rows for _ in range(int(hours))]
    assert f"has {len(bids):,} eligible hours" in text
    assert f"<b>${min(mean(bids), median(bids)):.2f}</b>" in text


def test_a_day_assessed_by_other_models_is_referred_to_its_trace(example, client, monkeypatch):
    monkeypatch.setattr(observations, "_MODELS", ("a_later_model",))
    asked = {"market": "RT", "hour": example.plant("fuel").hours[0].isoformat()}
    assert "this chart cannot read" in client.get("/observations/G001", params=asked).text


def test_an_unforeseen_fault_gets_a_page_that_gives_nothing_away(example, monkeypatch):
    monkeypatch.setattr(overview, "home_status", lambda *_: {}["a confidential bid"])
    app = create_app(example.home)
    response = TestClient(app, "http://127.0.0.1", raise_server_exceptions=False).get("/")
    assert response.status_code == 500
    assert "Go to the overview" in response.text
    assert "confidential" not in response.text


def test_the_api_is_described_and_only_reads(client):
    paths = client.get("/api/openapi.json").json()["paths"]
    assert {"/api/penalties/{penalty_id}", "/api/tables/{table}"} <= paths.keys()
    assert {method for path in paths.values() for method in path} == {"get"}
    assert client.post("/api/status").status_code == 405


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        ("/nowhere", 404, "no page at this address"),
        ("/penalties/none", 404, "There is no penalty"),
        ("/?revision=99", 404, "There is no revision 99"),
        ("/?revision=old", 400, "revision"),
        ("/tables/bids?from=soon", 400, "from"),
        ("/tables/bids?sort=1;drop", 404, "has no column"),
        ("/tables/bids?generator_id=x'--", 200, "No row matches"),
        ("/tables/penalties?revision=1", 404, "makes results"),
        ("/generators/none", 404, "has no such bid"),
        ("/observations/none?market=DA&hour=2024-03-15T14:00", 404, "has no such bid"),
        ("/parties/none", 404, "is no Market Party"),
        ("/lineage?stage=none", 404, "no stage"),
        ("/lineage/penalties?column=none", 404, "no column"),
        ("/files/none", 404, "No file"),
    ],
)
def test_a_bad_address_gets_a_page_that_says_why(client, address, status, cause):
    response = client.get(address)
    assert (response.status_code, cause in response.text) == (status, True)


def test_a_line_of_a_compressed_file_is_shown_before_any_run(tmp_path):
    home = Home.open_or_create(tmp_path / "home")
    client = client_of(home)
    assert "No day is assessed" in client.get("/").text
    (tmp_path / "parties.csv.gz").write_bytes(gzip.compress(b"party_id\r\nFIRST\r\nSECOND\r\n"))
    (file,) = load_files(home, [tmp_path / "parties.csv.gz"]).files
    line = client.get(f"/api/files/{file.sha256}/lines/3").json()
    assert (line["text"], line["parsed"]) == ("SECOND", [{"party_id": "SECOND"}])


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:80", 200),
        ("example.com", 400),
        ("127.0.0.1.example.com", 400),
    ],
)
def test_only_a_loopback_host_header_is_answered(client, host, status):
    assert client.get("/revisions", headers={"Host": host}).status_code == status


def test_with_a_token_nothing_is_served_without_it(example):
    client = client_of(example.home, TOKEN)
    for address in ("/", "/api/status", "/static/app.js", "/?token=wrong"):
        assert client.get(address).status_code == 401
    assert client.get("/api/revisions", headers={"Authorization": f"Bearer {TOKEN}"}).is_success
    admitted = client.get(f"/revisions?before=3&token={TOKEN}")
    assert (admitted.status_code, admitted.url.query) == (200, b"before=3")
    assert client.get("/files").is_success


def test_an_address_that_is_not_loopback_is_refused_without_a_token(example, monkeypatch):
    monkeypatch.delenv("BIDTRACE_TOKEN", raising=False)
    monkeypatch.setattr("socket.create_server", lambda *_, **__: pytest.fail("it listened"))
    arguments = ["serve", "--host", "0.0.0.0", "--home", str(example.home.root)]
    result = CliRunner().invoke(main, arguments)
    assert (result.exit_code, "BIDTRACE_TOKEN" in result.stderr) == (2, True)


def test_a_figure_shows_its_stored_row_before_it_is_traced(example, client, monkeypatch):
    monkeypatch.setattr(traces, "trace_figure", None)
    key = {"generator_id": "G007", "market": "RT", "market_day": "2024-03-13"}
    (row,) = example.rows("settlements", matching(key))
    text = client.get("/explain/settlements", params=key | {"column": "energy_payment"}).text
    heading, _, rest = text.partition("</h1>")
    assert f"${row['energy_payment']:,}" in heading
    assert f"${row['guarantee_as_offered']:,}" in rest
    assert "show=working" in rest
