"""Plain words for what a full disk or a damaged home makes the libraries raise."""

import re
from typing import cast

from bidtrace.errors import BidtraceError

_NO_ROOM = re.compile(
    "No space left|Disk quota exceeded|File too large|database or disk is full|disk I/O error"
)
_STORED_TABLE = re.compile(r"tables.[0-9a-f]{2}.[0-9a-f]{64}\.parquet")


def plain_cause(fault: BaseException) -> str | None:
    """None for a fault in bidtrace itself, which deserves its traceback."""
    told, link = "", cast(BaseException | None, fault)
    while link is not None:
        told, link = f"{told}\n{link}", link.__cause__ or link.__context__
    if found := _NO_ROOM.search(told):
        return f"A write failed: {found[0]}. The last revision is whole. Make room and try again."
    if found := _STORED_TABLE.search(told):
        return f"{found[0]} cannot be read. Run `bidtrace verify`."
    return str(fault) if isinstance(fault, BidtraceError | OSError) else None
