"""The command line, called in this process."""

import csv

from click.testing import CliRunner

from bidtrace.cli import main


class Commands:
    def __init__(self, home):
        self.home = home

    def __call__(self, *arguments, exit_code=0):
        words = [*map(str, arguments), "--home", str(self.home)]
        done = CliRunner().invoke(main, words, catch_exceptions=False)
        assert done.exit_code == exit_code, done.output
        return done

    def rows(self, table, *options):
        return list(csv.DictReader(self("export", table, *options).stdout.splitlines()))
