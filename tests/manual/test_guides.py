"""Runs the commands that the README and the guides show."""

import re
import shlex
import shutil
import zipfile
from datetime import date
from pathlib import Path
from urllib.request import urlopen

import pytest

from bidtrace.engine import dbt
from bidtrace.ingest.fetching.nyiso_site import REPORTS, USUAL_REPORTS, fetch_reports
from tests.ingest.test_participant_files import UPLOAD, upload
from tests.manual.reference_pages import PAGES, ROOT
from tests.support.commands import Commands, bidtrace, written
from tests.support.guides import DBT_GUIDE, commands_in
from tests.support.servers import serving
from tests.support.site import site_of, zipped
from tests.support.small_market import build_from_compiled_sql, copy_of

pytestmark = pytest.mark.usefixtures("shared_sandbox")

GUIDES = [ROOT / "README.md", *(p for p in sorted(ROOT.glob("docs/*.md")) if p.name not in PAGES)]
GUIDES.remove(DBT_GUIDE)
# The others quote the demo's figures and names.
ON_ANY_HOME = {"deployment.md", "operations.md", "public-data.md", "your-own-data.md"}
FIXTURES_BY_WORD = {
    "fetch": "nyiso",
    "RNGWHHDd.xls": "eia_workbook",
}
USERS_FILES = {
    "march/bids.csv": "generator_id,market,hour,upper_limit_mw\nG001,DA,2024-03-16T10:00,100\n",
    "downloads/bid.txt": upload("GEN_BID", UPLOAD | {1: 23512}),
    "gas_corrected.csv": "fuel,date,price\ncity_gas,2024-03-15,5.25\n",
    "draft_determinations.csv": "determination_id,action,decided_by,decided_on,reason,penalty_id\n"
    "DRAFT,waive_penalty,ISO,2024-04-02,A draft,fuel-DA-2024-03-12-P003\n",
}


@pytest.fixture
def nyiso(shared, monkeypatch):
    """Serves a few generators' first day as the whole month, which tests/commands loads."""
    month = shared / "data/nyiso-2019-12"
    with zipfile.ZipFile(month / "20191201biddata_genbids_csv.zip") as archive:
        header, *lines = archive.read(archive.namelist()[0]).splitlines(True)
    first_day = [line for line in lines if b"01DEC2019" in line]
    few = sorted({line.partition(b",")[0] for line in first_day})[:20]
    bids = [line for line in first_day if line.partition(b",")[0] in few]
    samples = {
        "biddata_genbids": b"".join([header, *bids]),
        "damlbmp_zone": (month / "20191201damlbmp_zone.csv").read_bytes(),
        "palIntegrated": (month / "20191201palIntegrated.csv").read_bytes(),
        "damasp": (shared / "data/formats/20240413damasp.csv").read_bytes(),
    }
    files = {
        f"/{REPORTS[report]}/20191201{report}_csv.zip": zipped(f"20191201{report}.csv", content)
        for report, content in samples.items()
    }
    with site_of(files) as server:
        monkeypatch.setenv("BIDTRACE_NYISO_URL", f"http://127.0.0.1:{server.server_port}")
        yield


@pytest.fixture
def eia_workbook(shared):
    shutil.copy(shared / "data/formats/RNGWHHDd.xls", ".")


@pytest.fixture
def home(page, tmp_path, request):
    if page.name in ON_ANY_HOME:
        return copy_of(request.getfixturevalue("small_assessed"), tmp_path / "home")
    example, copy = (request.getfixturevalue(name).home for name in ("example", "example_copy"))
    # Other tests ask the demo several of these questions, and its answers are kept.
    traces = Path("cache", "traces")
    (example.root / traces).mkdir(parents=True, exist_ok=True)
    (copy.root / traces).parent.mkdir(exist_ok=True)
    (copy.root / traces).symlink_to(example.root / traces)
    return copy


@pytest.mark.parametrize("page", [*filter(commands_in, GUIDES)], ids=lambda page: page.name)
def test_the_commands_work_as_written(page, home, tmp_path, monkeypatch, request):
    for name, text in USERS_FILES.items():
        path = tmp_path / "checkout" / name
        written(path.parent, path.name, text)
    monkeypatch.chdir(tmp_path / "checkout")
    monkeypatch.setattr(dbt, "build", build_from_compiled_sql)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    for command in commands_in(page):
        name, *words = shlex.split(command.replace("HASH", home.ledger.read().hash), comments=True)
        for word in FIXTURES_BY_WORD.keys() & {name, *words}:
            request.getfixturevalue(FIXTURES_BY_WORD[word])
        call = Commands(words[-1] if "--home" in words else home.root)
        if name == "serve":
            with serving(home, *words) as address, urlopen(address) as overview:
                assert "2024-03-15" in overview.read().decode()
        elif name == "fetch":
            assert "Loaded" in call(name, *words, "--pause", 0).stdout
        else:
            call(name, *words)


def test_the_readme_names_the_files_that_fetch_asks_for():
    asked, day = [], date(2019, 12, 1)
    fetch_reports(lambda address: asked.append(address) or ROOT, "", USUAL_REPORTS, day, day)
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert re.findall(r"^\| `(\S+\.zip)`", readme, re.M) == [name[1:] for name in asked]


def test_the_readme_shows_what_the_demo_and_its_trace_print(example):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    printed = example.printed + bidtrace(example.home, "explain", example.penalty_id("fuel")).stdout
    demo, trace, *_ = re.findall(r"^```text\n(.*?)^```", readme, re.M | re.S)
    shown = [line for line in (demo + trace).splitlines() if line.strip() not in {"", "…"}]
    assert len(shown) > 15
    assert [line for line in shown if line not in printed] == []
