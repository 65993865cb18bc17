import pytest

from bidtrace.store.home import Home


@pytest.fixture
def home(tmp_path) -> Home:
    return Home.open_or_create(tmp_path / "home")
