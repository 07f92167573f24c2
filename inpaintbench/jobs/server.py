"""Serve the jobs of a local run from one process, which imports the libraries once and forks.

Most jobs compute for less time than importing Numba or Matplotlib takes. The server listens in a
folder that only its user can enter, and ends with the Snakemake process that started it.
"""

import atexit
import ctypes
import faulthandler
import gc
import io
import marshal
import os
import select
import signal
import socket
import subprocess
import sys
import tempfile
from collections.abc import Container
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from inpaintbench.files.atomic import sweep_up
from inpaintbench.jobs.client import ADDRESS, IN_CONDA, PYTHON
from inpaintbench.jobs.commands import run_job
from inpaintbench.suite.snakemake_internals import Call

_JOBS = ("degrade", "figure", "image", "restore", "score")
_PRELOADED = (
    *(f"inpaintbench.jobs.{name}" for name in _JOBS),
    *(f"inpaintbench.{name}" for name in ("kernels.bm3d", "kernels.framelet")),
    *("cv2", "pandas", "pywt"),
    *(f"scipy.{name}" for name in ("fft", "interpolate", "ndimage", "sparse", "stats")),
    *("matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf", "fontTools.subset"),
)
_ONE_THREAD = dict.fromkeys(
    [f"{library}_NUM_THREADS" for library in ("OMP", "OPENBLAS", "MKL", "NUMBA")], "1"
) | {"OPENCV_FOR_THREADS_NUM": "1"}
# Without these, glibc gives each freed image back to the system, and every iteration has to fault
# its pages in anew.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**28)}


def prepare_jobs(call: Call) -> None:
    """Tell the jobs of a run where to be carried out, and start the server if it can serve them."""
    if call.uses_conda:
        os.environ[IN_CONDA] = "1"
    if call.runs_jobs_here and not call.is_module:
        call.lift_rate_limit()
        # Only on Linux do system libraries survive a fork. Snakemake would measure the client.
        if sys.platform == "linux" and not (call.uses_conda or call.measures_our_jobs):
            _start()


def _start() -> None:
    address = Path(tempfile.mkdtemp(prefix="inpaintbench-"), "jobs")
    with socket.socket(socket.AF_UNIX) as listener:
        try:
            listener.bind(str(address))
        except OSError:  # the path is too long, or its file system has no sockets
            address.parent.rmdir()
            return
        listener.listen(socket.SOMAXCONN)
        server = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(listener.fileno())],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
            env=_KEEP_MEMORY | dict(os.environ) | _ONE_THREAD,
            # In a session of its own, the server survives whatever stops Snakemake, and can clean
            # up.
            start_new_session=True,
        )
    atexit.register(server.communicate)
    os.environ |= {ADDRESS: str(address), PYTHON: sys.prefix}


class _Workers:
    """Keep track of the running jobs.

    Each is a process group, with the connection to its client.
    """

    def __init__(self, events: "select.poll") -> None:
        self._events, self._clients = events, dict[int, socket.socket]()

    def begin(self, listener: socket.socket) -> socket.socket | None:
        """Fork for a client. The new process gets its connection, and the server None."""
        connection = listener.accept()[0]
        if (worker := os.fork()) == 0:
            for other in (listener, *self._clients.values()):
                other.close()
            self._clients.clear()
            return connection
        os.setpgid(worker, worker)
        self._clients[worker] = connection
        # The server watches only for a hang-up, which cancels the job. What the client sends is for
        # the worker.
        self._events.register(connection, select.POLLRDHUP)
        return None

    def end(self, hung_up: Container[int] | None = None) -> None:
        """End the jobs that are done or cancelled, or else all, with whatever they started."""
        for worker, connection in list(self._clients.items()):
            # The worker is not reaped yet, so that no other process can take its number.
            is_done = os.waitid(os.P_PID, worker, os.WEXITED | os.WNOHANG | os.WNOWAIT)
            if is_done or hung_up is None or connection.fileno() in hung_up:
                with suppress(ProcessLookupError):
                    os.killpg(worker, signal.SIGKILL)
                status = os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1])
                if not is_done:  # a job that died by itself is run again, and tidies up then
                    for folder in ("results", "paper_figures"):
                        sweep_up(Path(folder), worker)
                self._events.unregister(connection)
                with suppress(OSError), self._clients.pop(worker):
                    connection.sendall(str(status).encode())


def _serve(listener: socket.socket) -> socket.socket | None:
    """Fork a worker for each client.

    This returns the client's connection in each worker, and None in the server when that ends.
    """
    address, server = Path(listener.getsockname()), os.getpid()
    events = select.poll()
    workers = _Workers(events)
    try:
        _preload()
        ended, alarm = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
        signal.signal(signal.SIGCHLD, lambda *_: None)
        signal.set_wakeup_fd(alarm, warn_on_full_buffer=False)
        for source in (listener, sys.stdin, ended):
            events.register(source, select.POLLIN)
        while sys.stdin.fileno() not in (ready := dict(events.poll())):
            if ended in ready:
                os.read(ended, 4096)
            workers.end(ready)
            if listener.fileno() in ready and (connection := workers.begin(listener)):
                return connection
    finally:
        if os.getpid() == server:
            workers.end()
            address.unlink()
            address.parent.rmdir()
    return None


def _preload() -> None:
    from inpaintbench.registry import Registry
    from inpaintbench.suite.fingerprint import code_digest
    from inpaintbench.suite.running.provenance import provenance

    modules = [import_module(name) for name in _PRELOADED]
    # Numba loads most of itself only when it first compiles.
    import_module("numba").njit(lambda: 0)()
    # These are loaded once here, or each job would read the same files for its method, for the
    # digest of its code and for the versions.
    Registry()
    provenance()
    ours = (Path(str(x.__file__)) for x in modules if x.__name__.startswith("inpaintbench"))
    code_digest(*ours)
    gc.freeze()


def _end_early(status: list[int], preloaded: Container[str]) -> None:
    """Skip Python's teardown, which takes longer than many a job, unless it has work to do.

    It has work to do if the job left a file open, or left an object that must be finalised.

    It has if the job left a file open, or an object of its own that wants to be finalised.
    """
    for each in gc.get_objects():  # those made since the fork
        if hasattr(kind := type(each), "__del__"):
            is_file = issubclass(kind, io.IOBase)
            if (not each.closed) if is_file else (kind.__module__ not in preloaded):
                return
    if status:
        sys.stdout.flush()
        sys.stderr.flush()
        ctypes.CDLL(None).fflush(None)
        os._exit(status[0])


def _work(connection: socket.socket) -> int:
    """Become the job: take over the client's log, folder and environment."""
    os.setpgid(0, 0)
    signal.set_wakeup_fd(-1)
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    *streams, journal = socket.recv_fds(connection, 1, 3)[1]
    for number, stream in enumerate(streams, 1):
        os.dup2(stream, number)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    faulthandler.enable()
    connection.sendall(b"!")
    with connection, connection.makefile("rb") as request:
        words, folder, environment = marshal.load(request)
    os.chdir(folder)
    os.environ.clear()
    os.environ |= environment
    return run_job(words, journal)


def main() -> None:
    """Serve on the socket that the command line names, and run a job in each forked worker."""
    status, preloaded = list[int](), set[str]()
    atexit.register(_end_early, status, preloaded)  # first, so that all other handlers run before
    if client := _serve(socket.socket(fileno=int(sys.argv[1]))):
        preloaded.update(sys.modules)
        status.append(_work(client))
        sys.exit(status[0])


if __name__ == "__main__":
    main()
