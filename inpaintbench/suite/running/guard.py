"""Letting a method, degradation or metric crash or hang, at the cost of only that one step.

A job notes in a journal when each such step begins and ends. If it dies in between, its supervisor
adds how, and runs the job again. The step then raises an error at once.
"""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from inpaintbench.errors import Crashed
from inpaintbench.registry import Kind, Registry

_journal: list[int] = []
_deaths: dict[str, int] = {}


def use_journal(file: int) -> None:
    _journal.append(file)
    lines = os.pread(file, os.fstat(file).st_size, 0).decode().splitlines()
    for line, following in pairwise(lines):
        if following.startswith("died"):
            _deaths[line] = int(following.split()[1])


def guarded_load(registry: Registry[Kind], name: str, timeout: float | None) -> Kind:
    with guarded("load", name, timeout=timeout):
        return registry.load(name)


@contextmanager
def guarded(*step: object, timeout: float | None = None) -> Iterator[None]:
    """`step` tells it from all others of the job. After `timeout` seconds the process is ended."""
    if (line := f"begin {step!a}") in _deaths:
        raise Crashed(_explained(_deaths[line], timeout))
    _note(line)
    # With no handler, since Python runs none while compiled code hangs.
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, timeout or 0)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        _note("end")


def _note(line: str) -> None:
    for file in _journal:
        os.write(file, f"{line}\n".encode())


def _explained(status: int, timeout: float | None) -> str:
    if timeout and status == -signal.SIGALRM:
        return f"it ran past the timeout of {timeout:g} s"
    if status == -signal.SIGKILL:
        return "it was killed, perhaps for want of memory"
    how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
    return f"it crashed the interpreter ({how})"
