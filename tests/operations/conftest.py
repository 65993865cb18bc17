import os
from collections.abc import Iterator

import pytest

from bidtrace.engine import dbt
from bidtrace.store.home import Home
from tests.support.small_market import build_from_compiled_sql, copy_of


@pytest.fixture(scope="module")
def quick_engine(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    """Runs dbt's compiled SQL directly. One test shows that it gives what dbt gives."""
    cache = os.environ.get("BIDTRACE_CACHE") or tmp_path_factory.getbasetemp() / "cache"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BIDTRACE_CACHE", str(cache))
        patch.setattr(dbt, "build", build_from_compiled_sql)
        yield


@pytest.fixture(scope="module")
def assessed(quick_engine: None, small_assessed: Home) -> Home:
    """The small market, loaded in revision 1, with 11 to 15 March assessed in revision 2."""
    return small_assessed


@pytest.fixture
def home(assessed: Home, tmp_path) -> Home:
    return copy_of(assessed, tmp_path / "home")
