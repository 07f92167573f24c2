"""Run a method's setup once in a process, and remember the working folder that it changes to."""

import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from inpaintbench.kernels.seeding import seeded_globals

# Research code changes into its own folder as it is imported or set up, and expects to run there.
# These are those folders, by the method's file or the setup function.
FOLDERS: dict[object, str] = {}
_done: set[Callable[[], object]] = set()
_begun: set[Callable[[], object]] = set()
_lock, _spent = threading.RLock(), threading.local()


def set_up(setup: Callable[[], object], folder: str = "") -> None:
    """Call `setup` in `folder`, unless it has succeeded in this process already."""
    if setup in _done:
        return
    started, earlier = time.perf_counter(), seconds_in_setups()
    with _lock:
        # A setup may call its own method, to warm that up.
        if setup not in _done | _begun:
            _begun.add(setup)
            try:
                with working_folder(folder, remember_as=setup), seeded_globals(0):
                    setup()
                _done.add(setup)
            finally:
                _begun.remove(setup)
    _spent.seconds = earlier + time.perf_counter() - started


def seconds_in_setups() -> float:
    """Return the time that this thread has spent on setups, which is no method's time."""
    return getattr(_spent, "seconds", 0.0)


@contextmanager
def working_folder(folder: str = "", remember_as: object = None) -> Iterator[None]:
    """Run a block in `folder`, if one is named, and come back here wherever the block has gone."""
    here = _current()
    try:
        if folder:
            os.chdir(folder)
        yield
    finally:
        if here and (there := _current()) != here:
            os.chdir(here)
            if remember_as:
                FOLDERS[remember_as] = there


def _current() -> str:
    with suppress(FileNotFoundError):
        return os.getcwd()  # noqa: PTH109
    return ""
