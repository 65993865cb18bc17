"""The commands that a page of the manual shows."""

import re
from pathlib import Path

from tests.manual.reference_pages import ROOT

# Its commands need a scratch database, and tests/graph runs them on the one that it has.
DBT_GUIDE = ROOT / "docs" / "dagster-and-dbt.md"


def commands_in(page: Path) -> list[str]:
    text = page.read_text(encoding="utf-8")
    fenced = "\n".join(re.findall(r"^```\w*\n(.*?)^```", text, re.M | re.S))
    in_tables = re.findall(r"^\|.*`bidtrace (explain \w[^`]*)`", text, re.M)
    return in_tables + re.findall(r"^(?:\$ )?(?:\.venv/bin/)?bidtrace (.*)", fenced, re.M)
