"""Builds a relation and whatever it turns out to need, on several cores."""

import os
import threading
from collections.abc import Callable, Container
from concurrent.futures import ThreadPoolExecutor

_MOST_THREADS = 4
_PAUSE_SECONDS = 0.005


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_THREADS)


def build(
    target: str,
    built: Container[str],
    lacks: Callable[[str], list[str]],
    make: Callable[[str], None],
) -> None:
    """`lacks` names what must be built first, and may name less once part of that is known."""
    claimed: set[str] = set()
    lock, ended = threading.Lock(), threading.Event()

    def claim(name: str) -> bool:
        with lock:
            is_free = name not in claimed
            claimed.add(name)
        return is_free

    def walk() -> None:
        """Makes all that does not wait on another thread."""
        path, held_up = [target], set()
        while path and not ended.is_set():
            name = path[-1]
            lacking = [] if name in built else lacks(name)
            if free := next((other for other in lacking if other not in held_up), None):
                path.append(free)
                continue
            path.pop()
            if name in built:
                continue
            if not lacking and claim(name):
                make(name)
            else:
                held_up.add(name)

    def work() -> None:
        try:
            walk()
            while target not in built and not ended.wait(_PAUSE_SECONDS):
                walk()
        finally:
            ended.set()

    count = thread_count() - 1 if lacks(target) else 0
    with ThreadPoolExecutor(_MOST_THREADS) as pool:
        helpers = [pool.submit(work) for _ in range(count)]
        work()
    for helper in helpers:
        helper.result()
