"""The actions that a determination can take, from dbt_project/determination_actions.yml."""

from dataclasses import dataclass
from functools import cache

from bidtrace.project.files import DBT_PROJECT, read_yaml


@dataclass(frozen=True)
class Action:
    """Each member of `needs` lists columns of which one must have a value."""

    section: str
    about: str
    needs: tuple[tuple[str, ...], ...]
    standing: bool
    feeds_levels: bool = False


@cache
def actions() -> dict[str, Action]:
    return {
        name: Action(
            section=str(spec["section"]),
            about=spec["about"],
            needs=tuple(tuple(need.split("|")) for need in spec["needs"]),
            standing=spec.get("standing", False),
            feeds_levels=spec.get("feeds_levels", False),
        )
        for name, spec in read_yaml(DBT_PROJECT / "determination_actions.yml").items()
    }
