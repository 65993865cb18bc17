import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from filelock import FileLock

from bidtrace.store.home import Home
from tests.support.example import Example, build_example


def _common_folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    base = tmp_path_factory.getbasetemp()
    return base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base


@pytest.fixture(scope="session", autouse=True)
def _one_compiled_project(tmp_path_factory: pytest.TempPathFactory) -> None:
    """Compiling the dbt project takes seconds, so all homes of a test run share the result."""
    os.environ.setdefault("BIDTRACE_CACHE", str(_common_folder(tmp_path_factory) / "cache"))


@pytest.fixture(scope="session", autouse=True)
def _no_traces_ahead() -> None:
    """Most runs here are never explained, so a test that wants its traces made asks for them."""
    os.environ["BIDTRACE_TRACE_SECONDS"] = "0"


@pytest.fixture(scope="session")
def shared() -> Path:
    """The tariff's text and NYISO's files, which are read in place beside the checkout."""
    folder = Path(__file__).parents[2] / "shared"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{folder} is absent")
    return folder


@pytest.fixture(scope="session")
def example(tmp_path_factory: pytest.TempPathFactory) -> Example:
    """The assessed demo, built once for all workers. Read it only; `example_copy` may be changed.

    BIDTRACE_TEST_EXAMPLE names a folder in which to keep it from one test run to the next.
    """
    kept = os.environ.get("BIDTRACE_TEST_EXAMPLE")
    folder = Path(kept or _common_folder(tmp_path_factory) / "example")
    folder.mkdir(exist_ok=True)
    with FileLock(folder / "lock"):
        return build_example(folder, tmp_path_factory.mktemp("inputs"))


@pytest.fixture
def example_copy(example: Example, tmp_path: Path) -> Example:
    skipped = shutil.ignore_patterns("traces", "scratch")
    shutil.copytree(example.home.root, tmp_path / "home", ignore=skipped)
    return replace(example, home=Home.open(tmp_path / "home"))
