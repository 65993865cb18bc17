"""Where the project's data files are, and the hash that identifies their version."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the data inside the package; a checkout keeps it at the top.
_DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]
DBT_PROJECT = _DATA / "dbt_project"
EXPECTATIONS = _DATA / "expectations"

_RULE_FOLDERS = ("inputs", "macros", "models", "seeds", "tests")


def read_yaml(path: Path) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), Loader=loader)


def _hash_files(root: Path, paths: list[Path]) -> str:
    digest = hashlib.sha256()
    for name, path in sorted((path.relative_to(root).as_posix(), path) for path in paths):
        digest.update(name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()


@cache
def rules_version() -> str:
    """The hash of the text of every model, macro, seed and declaration."""
    paths = [DBT_PROJECT / "dbt_project.yml", DBT_PROJECT / "stages.yml"]
    for folder in _RULE_FOLDERS:
        found = (DBT_PROJECT / folder).rglob("*")
        paths += [path for path in found if path.suffix in {".sql", ".yml", ".csv"}]
    return _hash_files(DBT_PROJECT, paths)
