"""A home: one folder with everything that a deployment has."""

import json
import os
import shutil
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.project.catalog import Catalog
from bidtrace.store.ledger import NEW_KEY, Ledger
from bidtrace.store.objects import Objects, write_atomically
from bidtrace.store.signing import SigningKey

FORMAT_VERSION = 1
DEFAULT_HOME = "bidtrace-home"
_MARKER = "bidtrace.json"
_LOCK = "writer.lock"
_LOCK_WAIT_SECONDS = 5.0


def home_path(given: str | Path | None = None) -> Path:
    return Path(given or os.environ.get("BIDTRACE_HOME") or DEFAULT_HOME).expanduser().resolve()


class Home:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.scratch = root / "scratch"
        self.checkpoints = root / "checkpoints"
        self.archive = Objects(root / "archive", "", self.scratch)
        self.tables = Objects(root / "tables", ".parquet", self.scratch)
        self.pages = Objects(root / "pages", ".json", self.scratch)
        self.key = SigningKey(root / "keys" / "signing.pem")
        self.ledger = Ledger(root / "ledger", self.pages, self.scratch, self.key)

    @classmethod
    def open(cls, given: str | Path | None = None) -> "Home":
        home = cls(home_path(given))
        marker = home.root / _MARKER
        if not marker.is_file():
            raise RefusedError(f"{home.root} is not a bidtrace home. `bidtrace load` creates one.")
        try:
            found = int(json.loads(marker.read_bytes())["format"])
        except (ValueError, KeyError, TypeError) as fault:
            raise BidtraceError(f"{marker} is damaged: it should name a format.") from fault
        if found > FORMAT_VERSION:
            raise RefusedError(
                f"{home.root} has format {found}, and this bidtrace reads format "
                f"{FORMAT_VERSION}. Upgrade bidtrace to open it."
            )
        return home

    @classmethod
    def open_or_create(cls, given: str | Path | None = None) -> "Home":
        home = cls(home_path(given))
        if home.root.exists() and not home.root.is_dir():
            raise RefusedError(f"{home.root} is a file, so it cannot be a home.")
        if not (home.root / _MARKER).exists():
            home.root.mkdir(parents=True, exist_ok=True)
            home.key.create()
            marker = json.dumps({"format": FORMAT_VERSION}).encode()
            write_atomically(home.root / _MARKER, marker, home.scratch)
        return cls.open(home.root)

    @property
    def cache(self) -> Path:
        """Parsed dbt projects: safe to delete, and to share between homes."""
        return Path(os.environ.get("BIDTRACE_CACHE") or self.root / "cache")

    def catalog(self, digest: str) -> Catalog:
        return _read_catalog(self.pages.path(digest))

    def replace_key(self) -> None:
        """The old key is put aside, and a revision signed by the new one adopts the chain."""
        with self.writing("bidtrace key"):
            if self.key.path.exists():
                stamp = datetime.now(UTC).strftime("%Y%m%dT%H%M%S%f")
                self.key.path.rename(self.key.path.with_name(f"retired-{stamp}.pem"))
            self.key.create()
            summary = f"Replaced the signing key with {self.key.public()}"
            self.ledger.publish(self.ledger.read(), NEW_KEY, summary)

    def is_held(self) -> bool:
        from filelock import FileLock, Timeout

        try:
            with FileLock(self.root / _LOCK, blocking=False):
                return False
        except Timeout:
            return True

    @contextmanager
    def writing(self, purpose: str) -> Iterator[None]:
        """Holds the home against other writers. The system frees the lock if the process dies."""
        from filelock import FileLock, Timeout

        lock = FileLock(self.root / _LOCK, thread_local=False)
        holder = self.root / "writer.txt"
        try:
            lock.acquire(timeout=float(os.environ.get("BIDTRACE_LOCK_WAIT", _LOCK_WAIT_SECONDS)))
        except Timeout:
            who = holder.read_text(encoding="utf-8") if holder.exists() else "another writer"
            raise BidtraceError(f"{self.root} is held by {who}. Try again when it ends.") from None
        try:
            shutil.rmtree(self.scratch, ignore_errors=True)
            since = datetime.now(UTC).isoformat(timespec="seconds")
            who = f"{purpose} (process {os.getpid()} on {socket.gethostname()}, since {since})"
            holder.write_text(who, encoding="utf-8")
            yield
        finally:
            shutil.rmtree(self.scratch, ignore_errors=True)
            holder.unlink(missing_ok=True)
            lock.release()


@lru_cache(maxsize=16)
def _read_catalog(path: Path) -> Catalog:
    return Catalog.from_json(json.loads(path.read_bytes()))
