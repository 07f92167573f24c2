"""Run a job on the fork server if there is one, or else in a new process."""

import marshal
import os
import signal
import socket
import sys
from io import FileIO

ADDRESS, PYTHON = "INPAINTBENCH_JOB_SERVER", "INPAINTBENCH_JOB_PYTHON"
IN_CONDA = "INPAINTBENCH_JOB_IN_CONDA"  # set if jobs are to use the Python that is on their PATH
JOURNAL = "INPAINTBENCH_JOB_JOURNAL"  # set for that new process: the number of an open file


def supervise(words: list[str], program: list[str]) -> int:
    """Have a job run, and return its exit status.

    If it dies in a guarded step, it is run again without that step.

    The journal is described in suite/running/guard.py.
    """
    with _nameless_file() as journal:
        while True:
            if (status := _hand_over(words, journal.fileno())) is None:
                status = _in_new_process([*program, *words], journal.fileno())
            journal.seek(0)
            last = journal.read().rstrip().rpartition(b"\n")[2]
            if last.startswith(b"done"):
                status = int(last.split()[1])
            if not last.startswith(b"begin") or -status in (signal.SIGINT, signal.SIGTERM):
                break
            journal.write(f"died {status}\n".encode())
    if status < 0:
        print("inpaintbench: the job crashed, or was killed for want of memory", file=sys.stderr)
    return 1 if status < 0 else status


def _nameless_file() -> FileIO:
    if hasattr(os, "memfd_create"):  # not on macOS, nor in conda's Python
        return FileIO(os.memfd_create("journal"), "r+")
    import tempfile  # slow to load

    return tempfile.TemporaryFile(buffering=0)


def _hand_over(words: list[str], journal: int) -> int | None:
    # The server's libraries were loaded from its environment, for one thread.
    if os.environ.get(PYTHON) != sys.prefix or os.environ.get("OMP_NUM_THREADS") != "1":
        return None
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(os.environ[ADDRESS])
            socket.send_fds(connection, [b"?"], [1, 2, journal])
            if not connection.recv(1):
                return None
        except OSError:
            return None
        connection.sendall(marshal.dumps((words, os.path.realpath("."), dict(os.environ))))
        return int(connection.recv(8) or -signal.SIGTERM)


def _in_new_process(command: list[str], journal: int) -> int:
    import subprocess

    # This shell leads the job's process group. It kills the whole group once this process closes
    # the pipe or dies.
    keeper = ["/bin/sh", "-c", "trap '' INT TERM; read line; kill -s KILL 0"]
    with (
        subprocess.Popen(keeper, stdin=subprocess.PIPE, process_group=0) as leader,
        subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            env=os.environ | {JOURNAL: str(journal)},
            pass_fds=[journal],
            process_group=leader.pid,
        ) as process,
    ):
        for each in (signal.SIGINT, signal.SIGTERM):
            signal.signal(each, lambda number, _: os.killpg(leader.pid, number))
        return process.wait()
