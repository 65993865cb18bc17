import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from filelock import FileLock

from bidtrace.store.home import Home
from tests.support.example import Example, build_example


@pytest.fixture(scope="session")
def example(tmp_path_factory: pytest.TempPathFactory) -> Example:
    """The assessed demo, built once for all workers. Read it only; `example_copy` may be changed.

    BIDTRACE_TEST_EXAMPLE names a folder in which to keep it from one test run to the next.
    """
    base = tmp_path_factory.getbasetemp()
    base = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
    shared = Path(os.environ.get("BIDTRACE_TEST_EXAMPLE") or base / "example")
    shared.mkdir(exist_ok=True)
    with FileLock(shared / "lock"):
        return build_example(shared, tmp_path_factory.mktemp("inputs"))


@pytest.fixture
def example_copy(example: Example, tmp_path: Path) -> Example:
    skipped = shutil.ignore_patterns("traces", "scratch")
    shutil.copytree(example.home.root, tmp_path / "home", ignore=skipped)
    return replace(example, home=Home.open(tmp_path / "home"))
