"""Keeps the results of slow, pure work on disk, where the disk allows."""

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from bidtrace.store.objects import write_atomically

_KEPT_FILES = 200


def cached_json(folder: Path | None, name: str, compute: Callable[[], Any]) -> Any:
    """`name` must cover all that the result depends on."""
    if folder is None:
        return compute()
    path = folder / f"{name}.json"
    with suppress(OSError, ValueError):
        return json.loads(path.read_bytes())
    value = compute()
    with suppress(OSError):
        write_atomically(path, json.dumps(value, separators=(",", ":")).encode(), folder)
        for old in sorted(folder.glob("*.json"), key=lambda p: -p.stat().st_mtime)[_KEPT_FILES:]:
            old.unlink()
    return value
