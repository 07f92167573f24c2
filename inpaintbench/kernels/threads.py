"""Work on all cores."""

import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import numba

Item = TypeVar("Item")
Result = TypeVar("Result")
_NAME = "inpaintbench"


def in_threads(
    work: Callable[[Item], Result], items: Sequence[Item]
) -> Generator[Result, None, None]:
    """`map`, on as many cores as NUMBA_NUM_THREADS allows. Within those, it starts no more."""
    threads = min(numba.config.NUMBA_NUM_THREADS, len(items))  # type: ignore[attr-defined]
    if threads <= 1 or threading.current_thread().name.startswith(_NAME):
        yield from map(work, items)
    else:
        # Three channels on two cores end sooner side by side than two and then one.
        with ThreadPoolExecutor(len(items) if len(items) < 2 * threads else threads, _NAME) as pool:
            yield from pool.map(work, items)
