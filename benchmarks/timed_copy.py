"""Time Snakemake on two cores, in a copy that has no results and no compiled kernels."""

import os
import shutil
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import psutil

from benchmarks.timing import in_units, side_by_side
from inpaintbench.errors import require
from inpaintbench.files.locations import ROOT

# The copy is left in place afterwards, so that its results can be inspected.
COPY = ROOT / "results" / "timed.copy"


@dataclass(frozen=True)
class Timing:
    """Hold a call's `seconds`, the seconds of one `unit`, and the memory of its largest process.

    `own_seconds` is the processor time of Snakemake itself.
    """

    started: float
    seconds: float
    megabytes: float
    own_seconds: float
    unit: float = 0.0

    def of(self, what: str) -> str:
        return in_units(what, self.seconds, self.unit)


def timed(unit: Callable[[], object], target: str, *flags: str) -> Timing:
    """Time a target in the copy, and a unit before and after it."""
    (before,) = side_by_side((unit, 1), rounds=2)
    timing = make(target, *flags)
    (after,) = side_by_side((unit, 1), rounds=2)
    return replace(timing, unit=(before + after) / 2)


def fresh_copy() -> None:
    shutil.rmtree(COPY, ignore_errors=True)
    for name in ("config", "datasets", "inpaintbench", "methods", "workflow"):
        shutil.copytree(ROOT / name, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / name, COPY)


def make(target: str, *flags: str) -> Timing:
    """Time a target in the copy. Its processes are looked at once a second."""
    command = [sys.executable, "-m", "snakemake", target, *flags, "--cores", "2"]
    command += ["--profile", "workflow/profiles/default"]
    environment = {key: value for key, value in os.environ.items() if key != "NUMBA_CACHE_DIR"}
    environment["PYTHONPATH"] = str(COPY)
    if data := environment.get("INPAINTBENCH_DATA"):
        environment["INPAINTBENCH_DATA"] = str(Path(data).resolve())
    log, largest, own, started = COPY / "snakemake.log", 0, 0.0, time.time()
    with log.open("a") as file:
        process = psutil.Popen(command, cwd=COPY, env=environment, stdout=file, stderr=file)
        while process.poll() is None:
            with suppress(psutil.Error):
                own = sum(process.cpu_times()[:2])
                largest = max(
                    largest, *(x.memory_info().rss for x in (process, *process.children(True)))
                )
            with suppress(psutil.TimeoutExpired):
                process.wait(1)
    require(process.returncode == 0, f"{target} failed; see {log}")
    return Timing(started, time.time() - started, largest / 1e6, own)
