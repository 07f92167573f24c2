"""Spread work over all cores."""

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
    """Map `work` over the items in as many threads as NUMBA_NUM_THREADS allows.

    A call from within one of these threads starts no more.
    """
    threads = min(numba.config.NUMBA_NUM_THREADS, len(items))  # type: ignore[attr-defined]
    if threads <= 1 or threading.current_thread().name.startswith(_NAME):
        yield from map(work, items)
    else:
        # A few items get a thread each. On two cores, three channels end sooner side by side than
        # two and then one.
        with ThreadPoolExecutor(len(items) if len(items) < 2 * threads else threads, _NAME) as pool:
            yield from pool.map(work, items)
