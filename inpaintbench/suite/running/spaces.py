"""Snakemake hands the interpreter's path to a shell unquoted, which fails if it has a space."""

import shlex
import sys
from collections.abc import Callable
from typing import Any


def quote_the_interpreter() -> None:
    """For rules with a `run` block and for cluster jobs, which both start Snakemake anew."""
    if shlex.quote(sys.executable) == sys.executable:
        return
    from snakemake.executors.local import Executor
    from snakemake_interface_executor_plugins.executors.remote import RemoteExecutor

    for executor in (Executor, RemoteExecutor):
        executor.get_python_executable = _quoting(executor.get_python_executable)


def _quoting(get: Callable[[Any], str]) -> Callable[[Any], str]:
    return lambda self: shlex.quote(path) if (path := get(self)) == sys.executable else path
