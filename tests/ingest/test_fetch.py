"""`bidtrace fetch` against a real HTTP server on loopback."""

import time
from email.utils import formatdate
from types import SimpleNamespace

import pytest

from bidtrace.ingest.fetching import downloading
from tests.support.commands import bidtrace, exported
from tests.support.site import site_of, zipped

DAY = "20191201damlbmp_zone.csv"
MONTH = "/damlbmp/20191201damlbmp_zone_csv.zip"


@pytest.fixture
def prices(shared) -> bytes:
    return (shared / f"data/nyiso-2019-12/{DAY}").read_bytes()


@pytest.fixture
def site(prices, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with site_of({MONTH: zipped(DAY, prices)}) as server:
        yield server


def fetch(home, site, *options, exit_code=0):
    where = ("--base-url", f"http://127.0.0.1:{site.server_port}", "--pause", 0.02)
    days = ("--from", "2019-12-01", "--to", "2019-12-02")
    return bidtrace(home, "fetch", *where, *days, *options, exit_code=exit_code)


def test_an_unchanged_file_is_not_sent_again_and_a_reposted_one_corrects(home, site, prices):
    site.mishaps = [503, "dropped"]
    fetch(home, site, "--report", "damlbmp_zone")
    (first, _), (second, _), (third, _) = site.answers
    assert second - first >= 0.04
    assert third - second >= 0.08

    assert "stays at revision 1" in fetch(home, site, "--report", "damlbmp_zone").stdout
    assert site.answers[-1][1] == 304

    site.files[MONTH] = zipped(DAY, prices.replace(b"61757,31.70", b"61757,99.00", 1))
    fetch(home, site, "--report", "damlbmp_zone")
    assert [exported(home, "lbmps", "--revision", n)[0]["lbmp"] for n in (1, 2)] == [
        "31.70",
        "99.00",
    ]


@pytest.mark.parametrize(
    ("retry_after", "least"),
    [
        (lambda: "1", 1),
        (lambda: formatdate(time.time() + 60, usegmt=True), 30),
        (lambda: time.asctime(time.gmtime(time.time() + 60)), 30),
        (lambda: "soon", 0),
    ],
)
def test_a_busy_server_is_left_for_as_long_as_it_asks(home, site, monkeypatch, retry_after, least):
    waits = []
    monkeypatch.setattr(
        downloading, "time", SimpleNamespace(sleep=waits.append, monotonic=time.monotonic)
    )
    site.mishaps, site.retry_after, site.files = [429], retry_after(), {}
    downloader = downloading.Downloader(home.root, downloading.Patience(pause=0), lambda _: None)
    assert downloader.get(f"http://127.0.0.1:{site.server_port}{MONTH}") is None
    assert least <= waits[1] <= 60


def test_what_is_not_published_is_said_and_the_rest_is_loaded(home, site, prices):
    site.files = {f"/damlbmp/{DAY}": prices}
    result = fetch(home, site)
    assert "biddata_genbids for 2019-12 is not published yet" in result.stderr
    assert "damlbmp_zone is not published for 2019-12-02." in result.stderr
    assert "360 lbmps" in result.stdout


@pytest.mark.parametrize(
    ("mishap", "message"),
    [
        ("cut", "the zip is cut short"),
        ("page", "a web page, not data"),
        ("silence", "no answer in 0.3 s"),
        (500, "the server answered 500"),
        (403, "the server answered 403"),
    ],
)
def test_a_download_that_keeps_failing_loads_nothing(home, site, mishap, message):
    site.mishaps = [mishap] * 2
    timeout = 0.3 if mishap == "silence" else 60
    assert (
        message
        in fetch(
            home,
            site,
            "--report",
            "damlbmp_zone",
            "--retries",
            1,
            "--timeout",
            timeout,
            exit_code=1,
        ).stderr
    )
    assert home.ledger.latest_number() == 0
