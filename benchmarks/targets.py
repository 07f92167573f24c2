"""The workflow's targets on two cores, in a copy that has no results and no compiled kernels."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.timing import in_units, side_by_side, unit_call
from inpaintbench.errors import require
from inpaintbench.files.locations import ROOT

# Left in place, to look at.
COPY = ROOT / "results" / "timed.copy"


def comparisons() -> Iterator[str]:
    unit = unit_call()
    for targets in (["preview"], ["reproduce", "reproduce", "readings", "leaderboard"]):
        fresh_copy()
        for number, target in enumerate(targets):
            seconds, unit_seconds, megabytes = timed(unit, target)
            what = f"{target}, with nothing to do" if target in targets[:number] else target
            yield in_units(what, seconds, unit_seconds) + f"; {megabytes:.0f} MB at most"


def timed(unit: Callable[[], object], target: str, *flags: str) -> tuple[float, float, float]:
    """The seconds that a target takes, those of a unit before and after, and its megabytes."""
    (before,) = side_by_side((unit, 1), rounds=2)
    seconds, megabytes = _make(target, *flags)
    (after,) = side_by_side((unit, 1), rounds=2)
    return seconds, (before + after) / 2, megabytes


def fresh_copy() -> None:
    shutil.rmtree(COPY, ignore_errors=True)
    for name in ("config", "datasets", "inpaintbench", "methods", "workflow"):
        shutil.copytree(ROOT / name, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / name, COPY)


def _make(target: str, *flags: str) -> tuple[float, float]:
    """The wall time, and the memory of the largest process as seen once a second."""
    command = [sys.executable, "-m", "snakemake", target, *flags, "--cores", "2"]
    command += ["--profile", "workflow/profiles/default"]
    environment = {key: value for key, value in os.environ.items() if key != "NUMBA_CACHE_DIR"}
    environment["PYTHONPATH"] = str(COPY)
    if data := environment.get("INPAINTBENCH_DATA"):
        environment["INPAINTBENCH_DATA"] = str(Path(data).resolve())
    log, largest, started = COPY / f"{target}.log", 0, time.perf_counter()
    with log.open("a") as file:
        process = subprocess.Popen(command, cwd=COPY, env=environment, stdout=file, stderr=file)
        while process.poll() is None:
            with suppress(psutil.Error):
                sizes = [each.memory_info().rss for each in psutil.Process().children(True)]
                largest = max([largest, *sizes])
            with suppress(subprocess.TimeoutExpired):
                process.wait(1)
    require(process.returncode == 0, f"{target} failed; see {log}")
    return time.perf_counter() - started, largest / 1e6
