"""Plain words for what a full disk or a damaged home makes the libraries raise."""

import re

from bidtrace.errors import BidtraceError

_NO_ROOM = re.compile(
    "No space left|Disk quota exceeded|File too large|database or disk is full|disk I/O error"
)
_STORED_TABLE = re.compile(r"tables.[0-9a-f]{2}.[0-9a-f]{64}\.parquet")


def plain_cause(fault: BaseException) -> str | None:
    """None for a fault in bidtrace itself, which deserves its traceback."""
    told = "\n".join(map(str, _chain(fault)))
    if found := _NO_ROOM.search(told):
        return f"A write failed: {found[0]}. The last revision is whole. Make room and try again."
    if found := _STORED_TABLE.search(told):
        return f"{found[0]} cannot be read. Run `bidtrace verify`."
    return str(fault) if isinstance(fault, BidtraceError | OSError) else None


def _chain(fault: BaseException) -> list[BaseException]:
    """Dagster raises a step's error again from its own, so the causes can run in a circle."""
    chain = [fault]
    while (cause := chain[-1].__cause__ or chain[-1].__context__) and cause not in chain:
        chain.append(cause)
    return chain
