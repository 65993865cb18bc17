"""The home's inbox. What is put there ends in loaded/, or in refused/ with the reason."""

from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from bidtrace.errors import RefusedError
from bidtrace.ingest.opening.passwords import blank_password
from bidtrace.store.home import Home

_LOADED, _REFUSED = "loaded", "refused"
_UNFINISHED = {".part", ".partial", ".tmp", ".crdownload", ".filepart"}

# By name: the files in it, their bytes, and when one was last written.
Listing = dict[str, list[int]]


class Inbox:
    def __init__(self, home: Home) -> None:
        self.folder = home.root / "inbox"

    def listing(self) -> Listing:
        """Each file or folder that waits. It is complete once two listings agree on it."""
        self.folder.mkdir(exist_ok=True)
        waiting = {}
        for entry in self.folder.iterdir():
            if entry.name not in {_LOADED, _REFUSED} and not entry.name.startswith((".", "~$")):
                files = _files_of(entry)
                if files and not any(file.suffix.lower() in _UNFINISHED for file in files):
                    with suppress(FileNotFoundError):
                        stats = [file.stat() for file in files]
                        written = max(stat.st_mtime_ns for stat in stats)
                        waiting[entry.name] = [len(stats), sum(s.st_size for s in stats), written]
        return waiting

    def empty(self, complete: Listing, load: Callable[[list[Path]], object]) -> dict[str, str]:
        """Loads what is still as listed, oldest first. Returns the reason for each one refused."""
        now = self.listing()
        names = sorted(
            (n for n in complete if now.get(n) == complete[n]), key=lambda n: (now[n][2], n)
        )
        if len(names) > 1 and self._refusal(names, load) is None:
            return {}
        # A determination may have come ahead of the generator that it names, so it gets two tries.
        waiting = [name for name in names if len(names) == 1 or self._refusal([name], load)]
        refused = {name: why for name in waiting if (why := self._refusal([name], load))}
        for name, reason in refused.items():
            target = self._move(name, _REFUSED)
            target.with_name(f"{name[:200]}.reason.txt").write_text(f"{reason}\n", encoding="utf-8")
        return refused

    def _refusal(self, names: list[str], load: Callable[[list[Path]], object]) -> str | None:
        try:
            load([self.folder / name for name in names])
        except RefusedError as fault:
            return str(fault)
        for name in names:
            self._move(name, _LOADED)
        return None

    def _move(self, name: str, outcome: str) -> Path:
        folder = self.folder / outcome / f"{datetime.now(UTC):%Y%m%dT%H%M%S.%fZ}"
        folder.mkdir(parents=True)
        target = (self.folder / name).rename(folder / name)
        for file in _files_of(target):
            if not (target.is_symlink() or file.is_symlink()):
                blank_password(file)
        return target


def _files_of(entry: Path) -> list[Path]:
    return [path for path in (entry, *entry.rglob("*")) if path.is_file()]
