"""Files named by their SHA-256. A file appears whole or not at all, and never changes."""

import hashlib
import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO


def canonical_json(value: Any) -> bytes:
    return json.dumps(value, sort_keys=True, separators=(",", ":")).encode()


def sha256_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def sync_folder(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def scratch_file(scratch: Path) -> Iterator[tuple[BinaryIO, Path]]:
    scratch.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        path = Path(folder) / "partial"
        with path.open("wb") as stream:
            yield stream, path


def move_durably(stream: BinaryIO, written: Path, target: Path, *, replace: bool = True) -> None:
    stream.flush()
    os.fsync(stream.fileno())
    stream.close()
    if not target.parent.exists():
        target.parent.mkdir(parents=True, exist_ok=True)
        sync_folder(target.parent.parent)
    if replace:
        written.replace(target)
    else:
        target.hardlink_to(written)
    sync_folder(target.parent)


def write_atomically(target: Path, content: bytes, scratch: Path) -> None:
    with scratch_file(scratch) as (stream, written):
        stream.write(content)
        move_durably(stream, written, target)


def write_once(target: Path, content: bytes, scratch: Path, mode: int | None = None) -> None:
    """As `write_atomically`, but raises FileExistsError rather than replace a file."""
    with scratch_file(scratch) as (stream, written):
        if mode is not None:
            written.chmod(mode)
        stream.write(content)
        move_durably(stream, written, target, replace=False)


class Objects:
    def __init__(self, folder: Path, suffix: str, scratch: Path) -> None:
        self.folder = folder
        self.suffix = suffix
        self._scratch = scratch

    def path(self, digest: str) -> Path:
        return self.folder / digest[:2] / f"{digest}{self.suffix}"

    def put(self, content: bytes) -> str:
        digest = hashlib.sha256(content).hexdigest()
        if not self.path(digest).exists():
            write_atomically(self.path(digest), content, self._scratch)
        return digest

    def put_file(self, source: Path) -> str:
        """Hashes while it copies, so the name is true even if the source is being changed."""
        digest = hashlib.sha256()
        with source.open("rb") as reader, scratch_file(self._scratch) as (stream, written):
            while block := reader.read(1 << 20):
                digest.update(block)
                stream.write(block)
            move_durably(stream, written, self.path(digest.hexdigest()))
        return digest.hexdigest()

    def put_json(self, value: Any) -> str:
        return self.put(canonical_json(value))

    def read_json(self, digest: str) -> Any:
        return json.loads(self.path(digest).read_bytes())
