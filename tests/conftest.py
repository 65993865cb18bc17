import os
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import pytest
from filelock import FileLock

from bidtrace.engine import dbt
from bidtrace.importing import collect_seldom
from bidtrace.ingest.loading import load_files
from bidtrace.store.home import Home
from tests.support.example import Example, build_example
from tests.support.sharing import common_folder, made_once, share_sandbox_answers
from tests.support.small_market import assess, build_from_compiled_sql, copy_of, small_market

_IN_MEMORY = Path("/dev/shm")
_ROOM_NEEDED = 4 * 2**30
# Workers take files in this order, so that the short ones fill in at the end. The first compiles
# the rules and builds the demo. The next two need neither, and the four after them no demo.
_LONGEST_FILES = (
    "test_bundles.py",
    "test_worked_cases.py",
    "test_round_trips.py",
    "test_buttons.py",
    "test_format_1.py",
    "test_upgrades.py",
    "test_dbt_command.py",
    "test_guides.py",
    "test_unattended.py",
    "test_cluster.py",
    "test_real_month.py",
    "test_backfill_equals_rebuild.py",
    "test_browser.py",
    "test_restating.py",
    "test_kills.py",
    "test_signing.py",
    "test_completeness.py",
    "test_agreement.py",
    "test_whole_chain.py",
    "test_forwards.py",
    "test_explain.py",
    "test_cases.py",
    "test_restating_by_generator.py",
    "test_staleness.py",
    "test_stage.py",
    "test_pages.py",
    "test_properties.py",
)


def pytest_configure() -> None:
    # A home and Dagster's databases flush every small write, which a disk makes them wait for.
    if os.access(_IN_MEMORY, os.W_OK) and shutil.disk_usage(_IN_MEMORY).free > _ROOM_NEEDED:
        tempfile.tempdir = os.environ.setdefault("TMPDIR", str(_IN_MEMORY))
    collect_seldom()


def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    places = {name: place for place, name in enumerate(_LONGEST_FILES)}
    items.sort(key=lambda item: places.get(item.path.name, len(places)))


@pytest.fixture(scope="session", autouse=True)
def _one_compiled_project(tmp_path_factory: pytest.TempPathFactory) -> None:
    """Compiling the dbt project takes seconds, so all homes of a test run share the result."""
    os.environ.setdefault("BIDTRACE_CACHE", str(common_folder(tmp_path_factory) / "cache"))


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
    folder = Path(kept or common_folder(tmp_path_factory) / "example")
    folder.mkdir(exist_ok=True)
    with FileLock(folder / "lock"):
        return build_example(folder)


@pytest.fixture
def example_copy(example: Example, tmp_path: Path) -> Example:
    return replace(example, home=copy_of(example.home, tmp_path / "home"))


@pytest.fixture(scope="session")
def small_loaded(tmp_path_factory: pytest.TempPathFactory) -> Home:
    """The small market, loaded in revision 1. Read it only."""

    def load(root: Path) -> None:
        load_files(Home.open_or_create(root), small_market(tmp_path_factory.mktemp("inputs")).files)

    return Home.open(made_once(common_folder(tmp_path_factory) / "small-loaded", load))


@pytest.fixture(scope="session")
def small_assessed(small_loaded: Home, tmp_path_factory: pytest.TempPathFactory) -> Home:
    """The same, with 11 to 15 March assessed in revision 2 by the compiled SQL. Read it only."""

    def run(root: Path) -> None:
        days = small_market(tmp_path_factory.mktemp("inputs")).planted_days
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(dbt, "build", build_from_compiled_sql)
            assess(copy_of(small_loaded, root), days)

    return Home.open(made_once(common_folder(tmp_path_factory) / "small-assessed", run))


@pytest.fixture(scope="module")
def shared_sandbox(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    """For tests that have the same rows and SQL of a bundle recomputed many times."""
    with pytest.MonkeyPatch.context() as patch:
        share_sandbox_answers(patch, common_folder(tmp_path_factory) / "sandbox-answers")
        yield
