"""A kill at any moment leaves the last revision whole and the next command working.

BIDTRACE_TRIALS sets how many processes are killed, and BIDTRACE_FIRST_SEED the first seed.
"""

import os
import random
import signal
from dataclasses import dataclass
from pathlib import Path

import pytest

from bidtrace.store.home import Home
from bidtrace.store.revision import Revision
from bidtrace.store.verifying import verify_home
from tests.support.killable import run_command, run_short_of_room
from tests.support.small_market import copy_of, result_files

FIRST_SEED = int(os.environ.get("BIDTRACE_FIRST_SEED", "0"))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("BIDTRACE_TRIALS", "3")))


@dataclass(frozen=True)
class Work:
    """A command, the home that it starts from, and what it makes when left alone."""

    arguments: list[str]
    start: Home | None
    writes: int
    end: Revision

    def prepare(self, folder: Path) -> list[str]:
        if self.start:
            copy_of(self.start, folder)
        return [*self.arguments, "--home", str(folder)]


def undisturbed(arguments: list[str], start: Home | None, folder: Path) -> Work:
    code, writes = run_command(Work(arguments, start, 0, Revision()).prepare(folder))
    assert code == 0
    return Work(arguments, start, writes, Home.open(folder).ledger.read())


@pytest.fixture(scope="module")
def works(assessed, tmp_path_factory) -> list[Work]:
    folder = tmp_path_factory.mktemp("kills")
    prices = folder / "fuel_prices.csv"
    prices.write_text("fuel,date,price\ncity_gas,2024-03-15,9\ncity_gas,2024-03-16,8\n")
    return [
        undisturbed(["load", str(prices)], None, folder / "new"),
        undisturbed(["load", str(prices)], assessed, folder / "corrected"),
        undisturbed(["run"], Home.open(folder / "corrected"), folder / "restated"),
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_killed_command_loses_nothing_and_can_be_repeated(works, tmp_path, seed):
    chance, work = random.Random(seed), works[seed % len(works)]
    arguments = work.prepare(tmp_path / "home")
    before = work.start.ledger.read() if work.start else Revision()
    # Half of the kills fall near the end, where the revision is published.
    moment = chance.randint(chance.choice([1, work.writes * 3 // 4]), work.writes - 3)

    code, _ = run_command(arguments, moment, chance.choice([0, chance.uniform(0, 0.02)]))

    assert code == -signal.SIGKILL
    home = Home(tmp_path / "home")
    assert verify_home(home, before.hash).problems == []
    left = home.ledger.read()
    assert content(left) in (content(before), content(work.end))

    assert run_command(arguments)[0] == 0
    assert content(home.ledger.read()) == content(work.end)
    assert verify_home(home, before.hash).problems == []


@pytest.mark.parametrize(("which", "most_bytes"), [(0, 9_000), (1, 900), (2, 200_000)])
def test_a_full_disk_loses_nothing(works, tmp_path, which, most_bytes):
    work, home = works[which], Home(tmp_path / "home")
    arguments = work.prepare(home.root)
    before = home.ledger.read()

    assert run_short_of_room(arguments, most_bytes) == 1

    assert content(home.ledger.read()) in (content(before), content(work.end))
    assert run_command(arguments)[0] == 0
    assert content(home.ledger.read()) == content(work.end)
    assert verify_home(home, before.hash).problems == []


def content(revision: Revision) -> tuple:
    return revision.number, revision.files, revision.inputs, result_files(revision)
