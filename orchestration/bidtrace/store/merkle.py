"""Merkle trees, shaped and hashed as in RFC 6962, with one proof for many leaves."""

import hashlib
from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence


def root_of(leaves: Sequence[str]) -> str:
    return _subtree(leaves, 0, len(leaves)).hex() if leaves else hashlib.sha256().hexdigest()


def prove(leaves: Sequence[str], positions: Iterable[int]) -> list[str]:
    """The hashes of the subtrees that hold none of these leaves, from left to right."""
    path = []

    def hidden(low: int, high: int) -> bytes:
        path.append(_subtree(leaves, low, high))
        return path[-1]

    _fold({position: leaves[position] for position in positions}, len(leaves), hidden)
    return [node.hex() for node in path]


def proven_root(shown: Mapping[int, str], count: int, path: Sequence[str]) -> str | None:
    """The root of a tree of `count` leaves with these among them. None if the path is no proof."""
    if not shown or not all(0 <= position < count for position in shown):
        return None
    remaining = list(reversed(path))
    try:
        root = _fold(shown, count, lambda *_: bytes.fromhex(remaining.pop()))
    except IndexError:
        return None
    return None if remaining else root.hex()


def _fold(shown: Mapping[int, str], count: int, hidden: Callable[[int, int], bytes]) -> bytes:
    positions = sorted(shown)

    def node(low: int, high: int) -> bytes:
        if bisect_left(positions, low) == bisect_left(positions, high):
            return hidden(low, high)
        if high - low == 1:
            return _leaf(shown[low])
        middle = _middle(low, high)
        return _parent(node(low, middle), node(middle, high))

    return node(0, count)


def _subtree(leaves: Sequence[str], low: int, high: int) -> bytes:
    """Pairing from the left, with an odd node carried up, gives the shape that `_middle` does."""
    level = list(map(_leaf, leaves[low:high]))
    while len(level) > 1:
        odd = level[-1:] if len(level) % 2 else []
        level = [*map(_parent, level[::2], level[1::2]), *odd]
    return level[0]


def _middle(low: int, high: int) -> int:
    return low + (1 << (high - low - 1).bit_length() - 1)


def _leaf(text: str) -> bytes:
    return hashlib.sha256(b"\0" + text.encode()).digest()


def _parent(left: bytes, right: bytes) -> bytes:
    return hashlib.sha256(b"\1" + left + right).digest()
