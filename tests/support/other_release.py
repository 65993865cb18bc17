"""A copy of bidtrace that can be edited, and run in a process of its own."""

import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from types import SimpleNamespace

from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.project.files import DBT_PROJECT, EXPECTATIONS, PACKAGE
from bidtrace.store.home import Home


class OtherRelease:
    def __init__(self, root: Path) -> None:
        self.package = shutil.copytree(PACKAGE, root / "orchestration" / "bidtrace")
        self.project = shutil.copytree(DBT_PROJECT, root / "dbt_project")
        shutil.copytree(EXPECTATIONS, root / "expectations")
        self.environment = {"PYTHONPATH": str(self.package.parent)}
        self._ending = ExitStack()

    def edit(self, pattern: str, replacement: str, files: str = "*.*") -> None:
        """In every such file of the dbt project."""
        found = 0
        for path in self.project.rglob(files):
            if path.suffix in {".sql", ".yml", ".csv"}:
                text, count = re.subn(pattern, replacement, path.read_text(), flags=re.MULTILINE)
                path.write_text(text)
                found += count
        assert found, pattern

    def rename(self, name: str, new_name: str) -> None:
        self.edit(rf"\b{name}\b", new_name)
        for path in self.project.rglob(f"{name}.*"):
            path.rename(path.with_stem(new_name))

    def __call__(self, home: Home, *arguments: object) -> SimpleNamespace:
        """What the command wrote. The release must not be edited after its first."""
        print(
            json.dumps([*map(str, arguments), "--home", str(home.root)]), file=self._process.stdin
        )
        done = SimpleNamespace(**json.loads(self._process.stdout.readline()))
        assert done.exit_code == 0, done.stdout + done.stderr
        return done

    def __enter__(self) -> "OtherRelease":
        return self

    def __exit__(self, *_: object) -> None:
        self._ending.close()

    @cached_property
    def _process(self) -> subprocess.Popen:
        process = subprocess.Popen(
            [sys.executable, "-P", __file__],
            env=os.environ | self.environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=1,
            text=True,
        )
        return self._ending.enter_context(process)


if __name__ == "__main__":
    for line in sys.stdin:
        done = CliRunner().invoke(main, json.loads(line), catch_exceptions=False)
        answer = {name: getattr(done, name) for name in ("exit_code", "stdout", "stderr")}
        print(json.dumps(answer), flush=True)
