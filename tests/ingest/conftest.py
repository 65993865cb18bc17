import pytest

from bidtrace.store.home import Home
from tests.support.released import unpacked_home


@pytest.fixture
def home(tmp_path) -> Home:
    return Home.open_or_create(tmp_path / "home")


@pytest.fixture
def released(shared, tmp_path) -> Home:
    return unpacked_home(shared / "releases" / "format-1", tmp_path / "released")
