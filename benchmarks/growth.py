"""Measure how each method's time and memory grow at ten times the pixels."""

import multiprocessing
import resource
import sys
import tracemalloc
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.images import free_image
from inpaintbench.degradations import degrade
from inpaintbench.errors import Declined
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import module_in
from inpaintbench.registry import Registry
from inpaintbench.runner import run

SIDES = (160, 504)
ITERATIONS = 20
# A method gets the first of these that it accepts.
TASKS = ("Strokes, noise", "70% impulses", "Wavelet", "JPEG 10")


def comparisons() -> Iterator[str]:
    for name in Registry().names:
        if not (task := next((task for task in TASKS if _warmed_up(name, task)), None)):
            yield f"{name}: not run"
            continue
        once, tenfold = (_seconds_per_iteration(name, task, side) for side in SIDES)
        little, much = (_in_a_fork(name, task, side) for side in SIDES)
        yield (
            f"{name} ({task}): {once * 1e3:.2f} to {tenfold * 1e3:.1f} ms an iteration, ratio "
            f"{tenfold / once:.1f}; {little:.1f} to {much:.1f} MB, ratio {much / little:.1f}"
        )


def _warmed_up(name: str, task: str) -> bool:
    try:
        _seconds_per_iteration(name, task, 64)
    except Declined:
        return False
    return True


def _seconds_per_iteration(name: str, task: str, side: int) -> float:
    method, whole = Registry().load(name), free_image("camera512")
    corner = (len(whole) - side) // 2
    clean = whole[corner : corner + side, corner : corner + side]
    problem = degrade(
        clean, module_in(WORKFLOW / "leaderboard", "experiments").TASKS[task], image="", draw=1
    )
    limit = {"max_iterations": ITERATIONS} if "max_iterations" in method.defaults else {}
    tracemalloc.reset_peak()
    result = run(method, problem, limit, clean=clean if method.oracle else None)
    return result.seconds / result.iterations


def _in_a_fork(name: str, task: str, side: int) -> float:
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        return pool.submit(_megabytes, name, task, side).result()


def _megabytes(name: str, task: str, side: int) -> float:
    """Measure a method's peak memory in two ways, and return the larger.

    Tracing misses what C libraries allocate, and the process's peak misses memory that it reuses.
    """
    before = peak_megabytes()
    tracemalloc.start()
    _seconds_per_iteration(name, task, side)
    return max(tracemalloc.get_traced_memory()[1] / 1e6, peak_megabytes() - before)


def peak_megabytes() -> float:
    # On Linux, getrusage would count what the parent process held before this one began.
    if (status := Path("/proc/self/status")).exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1e3
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)
