"""Let a method, degradation or metric crash or hang, at the cost of only that one step.

A job notes in a journal when each such step begins and ends. If it dies in between, its supervisor
adds how, and runs the job again. The step then raises an error at once. A job that is through
notes its exit status, which then counts however the process ends.
"""

import os
import signal
import sys
import threading
from bdb import BdbQuit
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from inpaintbench.contract import Method
from inpaintbench.errors import Crashed
from inpaintbench.kernels.setups import working_folder
from inpaintbench.problems import Problem
from inpaintbench.registry import Kind, Registry
from inpaintbench.suite.fingerprint import files_under
from inpaintbench.suite.running.loading import WATCHER

_NO_TERMINAL = "it stopped at a breakpoint, but a job has no terminal"
_GRACE_SECONDS, _LONGEST_EXIT_SECONDS = 1, 20

_journal: list[int] = []
_deaths: dict[str, int] = {}


def use_journal(file: int) -> None:
    """Start to write to a job's journal, and note the steps in which earlier attempts died."""
    _journal.append(file)
    lines = os.pread(file, os.fstat(file).st_size, 0).decode().splitlines()
    for line, following in pairwise(lines):
        if following.startswith("died"):
            _deaths[line] = int(following.split()[1])


def guarded_load(registry: Registry[Kind], name: str, timeout: float | None) -> Kind:
    """Load a part, and note the state of the files that it is known to rest on."""
    WATCHER.declare(files_under(registry.source(name).file))
    with guarded("load", name, timeout=timeout):
        return registry.load(name)


def guarded_setup(method: Method, problem: Problem, timeout: float | None) -> None:
    """Set a method up for a problem that it accepts, as a step with a timeout of its own."""
    if method.setup and isinstance(problem, method.accepts):
        with guarded("setup", method.name, timeout=timeout):
            method.prepare()


@contextmanager
def guarded(*step: object, timeout: float | None = None) -> Iterator[None]:
    """Run a step of a part, which `step` tells from all others of the job.

    After `timeout` seconds the process is ended. The job keeps its working folder and its log.
    """
    if (line := f"begin {step!a}") in _deaths:
        raise Crashed(_explained(_deaths[line], timeout))
    _note(line)
    # The alarm gets no handler, since Python would run none while compiled code hangs.
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, timeout or 0)
    streams = sys.stdout, sys.stderr
    try:
        with working_folder(), WATCHER.recording():
            yield
    except BdbQuit:
        raise Crashed(_NO_TERMINAL) from None
    finally:
        sys.stdout, sys.stderr = streams
        signal.setitimer(signal.ITIMER_REAL, 0)
        _note("end")


def stop_at_breakpoint(*_: object, **__: object) -> None:
    """End the step that calls `breakpoint()`."""
    raise BdbQuit


def end_soon(status: int) -> None:
    """Note the job's status, and limit how long Python waits for what a part has left running."""
    _note(f"done {status}")
    sys.stdout.flush()
    processes = sys.modules.get("multiprocessing")
    others = [*threading.enumerate(), *(processes.active_children() if processes else ())]
    lingers = any(not x.daemon and x is not threading.main_thread() for x in others)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, _GRACE_SECONDS if lingers else _LONGEST_EXIT_SECONDS)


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
