"""Handing a job to the run's fork server, if there is one. It imports next to nothing."""

import marshal
import os
import socket
import sys

ADDRESS, PYTHON = "INPAINTBENCH_JOB_SERVER", "INPAINTBENCH_JOB_PYTHON"
IN_CONDA = "INPAINTBENCH_JOB_IN_CONDA"  # set if jobs are to use the Python that is on their PATH
KILLED = 255


def hand_over(words: list[str]) -> int | None:
    """The job's exit status, or None if it has to run in this process."""
    # The server's libraries were loaded from its environment, for one thread.
    if os.environ.get(PYTHON) != sys.prefix or os.environ.get("OMP_NUM_THREADS") != "1":
        return None
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(os.environ[ADDRESS])
            socket.send_fds(connection, [b"?"], [1, 2])
            if not connection.recv(1):
                return None
        except OSError:
            return None
        connection.sendall(marshal.dumps((words, os.path.realpath("."), dict(os.environ))))
        if (status := connection.recv(1)) and status[0] != KILLED:
            return status[0]
    print("inpaintbench: the job crashed, or was killed for want of memory", file=sys.stderr)
    return 1
