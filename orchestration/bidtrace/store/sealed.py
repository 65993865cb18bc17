"""A folder of work kept for later, of which only what this user wrote there is believed.

Each file has an HMAC beside it. The secret counts only in the very file in which it was made,
so a cache that is edited, or that comes with a copy of a home, is worked out again.
"""

import hmac
import json
import os
import secrets
from contextlib import suppress
from pathlib import Path
from typing import Any

from bidtrace.store.objects import write_atomically, write_once

_SECRET_BYTES = 32
_SEAL = ".seal"


class SealedFolder:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._secret = folder / f"secret-{os.geteuid()}"

    def read(self, name: str) -> bytes | None:
        with suppress(OSError):
            content = (self.folder / name).read_bytes()
            seal = (self.folder / (name + _SEAL)).read_bytes()
            if hmac.compare_digest(seal, self._seal(name, content)):
                return content
        return None

    def read_json(self, name: str) -> Any:
        return json.loads(self.read(name) or "null")

    def write(self, name: str, content: bytes) -> None:
        try:
            seal = self._seal(name, content)
        except OSError as fault:
            if isinstance(fault, PermissionError):
                self._secret.unlink(missing_ok=True)
            with suppress(FileExistsError):
                write_once(
                    self._secret, secrets.token_bytes(_SECRET_BYTES), self.folder, mode=0o600
                )
            seal = self._seal(name, content)
        write_atomically(self.folder / name, content, self.folder)
        write_atomically(self.folder / (name + _SEAL), seal, self.folder)

    def keep_newest(self, count: int) -> None:
        seals = sorted(self.folder.glob(f"*{_SEAL}"), key=lambda path: -path.stat().st_mtime)
        for seal in seals[count:]:
            seal.with_suffix("").unlink(missing_ok=True)
            seal.unlink()

    def _seal(self, name: str, content: bytes) -> bytes:
        with self._secret.open("rb") as stream:
            secret, facts = stream.read(), os.fstat(stream.fileno())
        if facts.st_uid != os.geteuid() or facts.st_mode & 0o077 or len(secret) != _SECRET_BYTES:
            raise PermissionError(f"{self._secret} is not this user's alone")
        # No archive or copy can carry a file's inode and the time at which that last changed.
        place = f"{facts.st_ino} {facts.st_ctime_ns} {name}\0".encode()
        return hmac.new(secret, place + content, "sha256").hexdigest().encode()
