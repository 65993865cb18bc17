import re

import pytest

from tests.manual.reference_pages import PAGES, ROOT


@pytest.mark.parametrize("file", PAGES)
def test_the_page_is_current(file):
    assert (ROOT / "docs" / file).read_text(encoding="utf-8") == PAGES[file]()


def _linked_from(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    return {(page.parent / target).resolve() for target in targets}


def test_every_link_leads_somewhere_and_the_readme_lists_every_page():
    readme, pages = ROOT / "README.md", set((ROOT / "docs").glob("*.md"))
    assert [t for page in {readme, *pages} for t in _linked_from(page) if not t.exists()] == []
    assert pages <= _linked_from(readme)
