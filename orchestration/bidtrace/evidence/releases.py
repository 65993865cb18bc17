"""The rules of each release, against which a bundle's are compared.

`released_rules/VERSION.json.xz` is the catalog that a home of that release stores.
"""

import json
import lzma
import os
import tempfile
from functools import cache
from pathlib import Path

from bidtrace import __version__
from bidtrace.project.catalog import Catalog
from bidtrace.project.meaning import rules_meaning

_SUFFIX = ".json.xz"


@cache
def earlier_releases() -> dict[str, Catalog]:
    return {
        path.name.removesuffix(_SUFFIX): Catalog.from_json(
            json.loads(lzma.decompress(path.read_bytes()))
        )
        for path in sorted(Path(__file__).with_name("released_rules").glob(f"*{_SUFFIX}"))
    }


def release_of(catalog: Catalog) -> tuple[str, Catalog] | None:
    """The release whose rules mean the same."""
    meaning = rules_meaning(catalog)
    for version, known in earlier_releases().items():
        if rules_meaning(known) == meaning:
            return version, known
    from bidtrace.engine.compiling import current_catalog

    with tempfile.TemporaryDirectory(prefix="bidtrace-") as scratch:
        installed = current_catalog(Path(os.environ.get("BIDTRACE_CACHE") or scratch))
    return (__version__, installed) if rules_meaning(installed) == meaning else None
