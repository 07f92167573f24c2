"""A process that imports the libraries once, and forks for each job of a local run.

Most jobs compute for less time than importing Numba or Matplotlib takes. The server listens in a
folder that only its user can enter, and ends with the Snakemake process that started it.
"""

import atexit
import faulthandler
import gc
import marshal
import os
import select
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from inpaintbench.jobs.client import ADDRESS, PYTHON
from inpaintbench.jobs.dispatch import run_job

_PRELOADED = (
    *(f"inpaintbench.jobs.{name}" for name in ("degrade", "figure", "restore", "score")),
    *(
        "inpaintbench.kernels.bm3d",
        "inpaintbench.kernels.framelet",
        "pywt",
        "skimage.metrics.simple_metrics",
    ),
    *(f"scipy.{name}" for name in ("fft", "interpolate", "ndimage", "sparse", "stats")),
    *("matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf", "fontTools.subset"),
)
_ONE_THREAD = dict.fromkeys(
    [f"{library}_NUM_THREADS" for library in ("OMP", "OPENBLAS", "MKL", "NUMBA")], "1"
)
# Or glibc gives each freed image back to the system, and every iteration faults its pages in anew.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**28)}


def start() -> None:
    """Start the server, and tell the jobs of this process where it is."""
    # Elsewhere, system libraries do not survive a fork.
    if sys.platform != "linux":
        return
    address = Path(tempfile.mkdtemp(prefix="inpaintbench-"), "jobs")
    with socket.socket(socket.AF_UNIX) as listener:
        try:
            listener.bind(str(address))
        except OSError:  # the path is too long, or its file system has no sockets
            address.parent.rmdir()
            return
        listener.listen(socket.SOMAXCONN)
        server = subprocess.Popen(
            [sys.executable, "-m", __name__, str(listener.fileno())],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
            env=_KEEP_MEMORY | dict(os.environ) | _ONE_THREAD,
        )
    atexit.register(server.communicate)
    os.environ |= {ADDRESS: str(address), PYTHON: sys.prefix}


def _serve(listener: socket.socket) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        _preload()
        signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that finished jobs leave no zombies
        while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
            with listener.accept()[0] as connection:
                if os.fork() == 0:
                    listener.close()
                    _work(connection)
    finally:
        address = Path(listener.getsockname())
        address.unlink()
        address.parent.rmdir()


def _preload() -> None:
    for module in _PRELOADED:
        import_module(module)
    # Numba loads most of itself only when it first compiles.
    import_module("numba").njit(lambda: 0)()
    gc.freeze()


def _work(connection: socket.socket) -> NoReturn:
    """Become the job: take over the client's log, folder and environment."""
    status = 1
    try:
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        for number, stream in enumerate(socket.recv_fds(connection, 1, 2)[1], 1):
            os.dup2(stream, number)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        faulthandler.enable()
        connection.sendall(b"!")
        with connection.makefile("rb") as request:
            words, folder, environment = marshal.load(request)
        os.chdir(folder)
        os.environ.clear()
        os.environ |= environment
        threading.Thread(target=_end_with_client, args=[connection], daemon=True).start()
        status = run_job(words)
    except BaseException:
        traceback.print_exc()
    finally:
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
            connection.sendall(bytes([status]))
        os._exit(status)


def _end_with_client(connection: socket.socket) -> None:
    """Snakemake cancels a job by killing its client."""
    with suppress(OSError):
        connection.recv(1)
    os._exit(1)


if __name__ == "__main__":
    _serve(socket.socket(fileno=int(sys.argv[1])))
