import csv
import io
from datetime import date

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from bidtrace.engine import dbt
from bidtrace.ingest.loading import load_files
from bidtrace.simulate.market import simulate
from bidtrace.store.home import Home
from tests.support.servers import serving
from tests.support.small_market import assess, build_from_compiled_sql

PARTY = "<img src=x onerror=alert(1)>/P?&#'"
GENERATOR = '</script><b id="injected">G%s'
FILE = "fuel_costs_<i id=injected>.csv"
SLOW = 120_000


@pytest.fixture(scope="module")
def site(example):
    with serving(example.home) as address:
        yield address


def accessibility_faults(page):
    found = Axe().run(page).response["violations"]
    return [(fault["id"], fault["nodes"][0]["html"][:200]) for fault in found]


def test_the_keyboard_leads_from_a_penalty_through_its_graph_to_a_line(example, site, page):
    def press(box):
        page.locator("svg.graph a", has_text=box).first.focus(timeout=SLOW)
        page.keyboard.press("Enter")

    plant = example.plant("fuel")
    page.goto(site)
    page.get_by_role("link", name=example.penalty_id("fuel")).click()
    expect(page.locator("h1")).to_contain_text(plant.party_id)
    press("Fuel information")
    expect(page.get_by_role("heading", name="The steps behind")).to_be_focused()
    assert accessibility_faults(page) == []
    press("fuel_costs.csv:")
    written = next(path for path in example.simulation.files if path.name == "fuel_costs.csv")
    paid = f"{plant.generator_id},{plant.day},"
    (line,) = (line for line in written.read_text().splitlines() if line.startswith(paid))
    expect(page.locator("tr[aria-current] td")).to_have_text(line)
    assert accessibility_faults(page) == []


def test_a_figure_of_the_account_leads_to_its_own_trace(example, site, page):
    page.goto(f"{site}penalties/{example.penalty_id('fuel')}")
    figure = page.locator(".account a.figure").first
    claimed = figure.inner_text()
    figure.click()
    expect(page.locator("h1")).to_have_text(f"Fuel price submitted: {claimed}", timeout=SLOW)
    expect(page.locator(".tree").first).to_contain_text("fuel_submissions.csv")


def test_the_rules_graph_goes_from_a_stage_to_a_model_to_a_column(site, page):
    page.goto(f"{site}lineage")
    for box in ("such as penalties", "Penalty multipliers", "in earlier instances"):
        page.locator("svg.graph a", has_text=box).first.click()
    assert "/lineage/earlier_instances?column=" in page.url


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (390, "dark")])
def test_the_pages_fit_the_screen_and_have_no_accessibility_fault(
    example, site, page, width, scheme
):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    case = f"penalties/{example.penalty_id('fuel')}?show=all"
    others = ("parties/P002", "search?q=23.4.3.4", "lineage/penalty_multipliers", "diff/2/4")
    for address in (case, "", *others):
        page.goto(site + address)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, address
        assert accessibility_faults(page) == [], address


def test_a_step_opens_in_place_from_the_keyboard(example, site, page):
    page.goto(f"{site}penalties/{example.penalty_id('fuel')}")
    step = page.locator("summary", has_text="change in guarantee payments").first
    step.focus()
    page.keyboard.press("Enter")
    expect(step.locator("..").locator("ul > li").first).to_be_visible(timeout=SLOW)


def test_the_picker_shows_the_same_view_in_another_revision(example, site, page):
    plant = example.plant("automated_mitigation")
    whose = (
        f"generator_id = '{plant.generator_id}' and market_day = '{plant.day}' and market = 'DA'"
    )
    paid = str(example.rows("settlements", whose)[0]["correction_payment"])
    page.goto(
        f"{site}tables/settlements?generator_id={plant.generator_id}&to={plant.day}&market=DA"
    )
    expect(page.locator("tbody")).to_contain_text(paid)
    page.get_by_label("Revision").select_option("2")
    page.get_by_role("button", name="Go").click()
    expect(page.get_by_text("This is revision 2")).to_be_visible()
    expect(page.locator("tbody tr")).to_have_count(1)
    expect(page.locator("tbody")).not_to_contain_text(paid)
    page.get_by_role("link", name="Penalties", exact=True).click()
    assert page.url.endswith("revision=2")


@pytest.fixture(scope="module")
def hostile_home(tmp_path_factory):
    folder, renamed = tmp_path_factory.mktemp("hostile"), {"P003": PARTY, "G003": GENERATOR}
    for path in simulate(folder / "inputs", generators=3, days=6, seed=1).files:
        text = io.StringIO()
        rows = csv.reader(path.read_text().splitlines())
        csv.writer(text).writerows([renamed.get(cell, cell) for cell in row] for row in rows)
        path.write_text(text.getvalue(), newline="")
    (folder / "inputs" / "fuel_costs.csv").rename(folder / "inputs" / FILE)
    home = Home.open_or_create(folder / "home")
    load_files(home, [folder / "inputs"])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(dbt, "build", build_from_compiled_sql)
        assess(home, [date(2024, 3, 12)])
    return home


def test_hostile_names_are_shown_as_text_and_their_links_work(hostile_home, page):
    def shows(text):
        expect(page.locator("main")).to_contain_text(text, timeout=SLOW)
        assert page.locator("#injected, img").count() == 0

    with serving(hostile_home) as site:
        page.goto(site)
        shows(PARTY)
        page.get_by_role("link", name=f"fuel-DA-2024-03-12-{PARTY}").click()
        shows(f"{PARTY} told the ISO")
        page.locator("svg.graph a", has_text=f"{FILE}:2").click()
        shows(f"{FILE}, line 2")
        shows(GENERATOR)
        page.get_by_role("searchbox").fill(PARTY)
        page.keyboard.press("Enter")
        expect(page.get_by_role("heading", level=1)).to_have_text(PARTY)
        shows(GENERATOR)
        page.get_by_role("link", name="Flags").click()
        page.get_by_role("link", name=GENERATOR).first.click()
        expect(page.get_by_role("heading", level=1)).to_have_text(GENERATOR)
        shows("eligible hours in the days before")
