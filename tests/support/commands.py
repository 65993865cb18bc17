"""The command line, called in this process."""

import csv
from pathlib import Path

from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.store.home import Home


class Commands:
    def __init__(self, home):
        self.home = home

    def __call__(self, *arguments, exit_code=0):
        words = [*map(str, arguments), "--home", str(self.home)]
        done = CliRunner().invoke(main, words, catch_exceptions=False)
        assert done.exit_code == exit_code, done.output
        return done

    def rows(self, table, *options):
        return list(csv.DictReader(self("export", table, *options).stdout.splitlines(True)))


def bidtrace(home: Home, *arguments: object, exit_code: int = 0):
    return Commands(home.root)(*arguments, exit_code=exit_code)


def exported(home: Home, table: str, *options: object) -> list[dict[str, str]]:
    return Commands(home.root).rows(table, *options)


def written(folder: Path, name: str, text: str) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name
