"""A copy of bidtrace that can be edited, and run in processes of its own."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from bidtrace.project.files import DBT_PROJECT, EXPECTATIONS, PACKAGE
from bidtrace.store.home import Home


class OtherRelease:
    def __init__(self, root: Path) -> None:
        self.package = shutil.copytree(PACKAGE, root / "orchestration" / "bidtrace")
        self.project = shutil.copytree(DBT_PROJECT, root / "dbt_project")
        shutil.copytree(EXPECTATIONS, root / "expectations")
        self.environment = {"PYTHONPATH": str(self.package.parent)}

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

    def __call__(self, home: Home, *arguments: object) -> subprocess.CompletedProcess:
        program = [sys.executable, "-c", "from bidtrace.cli import main; main()"]
        done = subprocess.run(
            [*program, *map(str, arguments), "--home", home.root],
            env=os.environ | self.environment,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done
