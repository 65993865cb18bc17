"""The rules' own words, from dbt_project/words: labels, units, and how each kind of case is told.

They are stored with the catalog, so a revision keeps the words that it was published in.
"""

from functools import cache
from typing import Any

from bidtrace.project.files import DBT_PROJECT, read_yaml

WORDS = DBT_PROJECT / "words"


@cache
def installed_words() -> dict[str, Any]:
    columns = {
        name: {"unit": unit} | (entry if isinstance(entry, dict) else {"label": entry})
        for path in sorted((WORDS / "columns").glob("*.yml"))
        for unit, entries in read_yaml(path).items()
        for name, entry in entries.items()
    }
    cases = {path.stem: read_yaml(path) for path in sorted((WORDS / "cases").glob("*.yml"))}
    return {**read_yaml(WORDS / "names.yml"), "columns": columns, "cases": cases}
