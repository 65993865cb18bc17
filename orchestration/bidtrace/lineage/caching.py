"""Keeps the results of slow, pure work on disk, where the disk allows."""

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from bidtrace.store.sealed import SealedFolder

_KEPT_FILES = 200


def cached_json(folder: Path | None, name: str, compute: Callable[[], Any]) -> Any:
    """`name` must cover all that the result depends on."""
    if folder is None:
        return compute()
    kept = SealedFolder(folder)
    if (content := kept.read(f"{name}.json")) is not None:
        return json.loads(content)
    value = compute()
    with suppress(OSError):
        kept.write(f"{name}.json", json.dumps(value, separators=(",", ":")).encode())
        kept.keep_newest(_KEPT_FILES)
    return value
