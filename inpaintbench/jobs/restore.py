"""Run one solver on all problems of one experiment on one image."""

import platform
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from importlib import metadata
from pathlib import Path
from typing import Any

from inpaintbench.errors import Declined, InpaintbenchError, OtherKind
from inpaintbench.files import store
from inpaintbench.files.version import __version__
from inpaintbench.registry import Registry
from inpaintbench.runner import Restoration, run

_LIBRARIES = {
    **{name: name for name in ("numpy", "scipy", "numba", "bm3d", "curvelets")},
    "pywt": "PyWavelets",
    "skimage": "scikit-image",
    "cv2": "opencv-contrib-python-headless",
}


def main(
    method: str,
    solver: str,
    label: str,
    detail: str,
    parameters: dict[str, dict[str, Any]],
    extend_to: int | None,
    keep_parts: bool,
    limit: int | None,
    is_tolerated: bool,
    code: str,
    image: Path,
    problems: Path,
    output: Path,
) -> None:
    load, (_, clean) = cache(Registry().load), store.read_image(image)
    clean.flags.writeable = False

    def named(own_label: str) -> str:
        return (label or own_label) + (f" ({detail})" if detail else "")

    def solve(record: store.Record, about: dict[str, Any]) -> Restoration:
        """`about` learns what it can before anything goes wrong."""
        loaded = load(method)
        about |= {"label": named(loaded.label), "oracle": loaded.oracle}
        bound = about["parameters"] = loaded.bind(about["parameters"])
        if limit and bound.get("max_iterations"):
            bound["max_iterations"] = min(bound["max_iterations"], limit)
        problem, is_shown = store.as_problem(record), record.about["draw"] == 1
        problem.start()  # loads the libraries of its transform, which no method should be timed for
        start = partial(run, loaded, problem, clean=clean, keep_parts=keep_parts and is_shown)
        return run_on(start, bound, limit or extend_to) if extend_to and is_shown else start(bound)

    def entries() -> Iterator[store.Entry]:
        for record in store.read(problems, "problems"):
            print(method, "on", record.about["case"], "draw", record.about["draw"], flush=True)
            about = record.about | {"method": method, "solver": solver, "label": named(method)}
            about |= {"oracle": False, "parameters": parameters[about["case"]], "code": code}
            try:
                result = solve(record, about)
            except Declined as reason:
                print("declined:", reason)
                about |= {"declined": str(reason), "is_other_kind": isinstance(reason, OtherKind)}
                yield about, {}
            except (Exception, SystemExit) as error:
                if not is_tolerated:
                    raise
                traceback.print_exc()
                yield about | {"failed": _one_line(error)}, {}
            else:
                yield store.result_entry(about | {"versions": _versions()}, result)

    store.write(output, "results", entries())


def run_on(
    start: Callable[..., Restoration], parameters: dict[str, Any], count: int
) -> Restoration:
    """The result at the method's own stop, with the traces and last image of `count` iterations."""
    stop, longer = parameters["max_iterations"], {**parameters, "max_iterations": count}
    if parameters.get("tolerance"):
        # Only the method knows where its rule stops it.
        stop, longer["tolerance"] = start(parameters).iterations, 0
    long = start(longer, checkpoints=(stop, count))
    image, checkpoints = long.checkpoints[stop], {count: long.checkpoints[count]}
    return replace(
        long, image=image, iterations=min(stop, long.iterations), checkpoints=checkpoints
    )


def _one_line(error: BaseException) -> str:
    kind = "" if isinstance(error, InpaintbenchError) else f"{type(error).__name__}: "
    return kind + " ".join(str(error).split())[:200]


def _versions() -> dict[str, str]:
    """Of Python, this package, and the numerical libraries that the run has loaded."""
    versions = {"inpaintbench": __version__, "python": platform.python_version()}
    for module, package in _LIBRARIES.items():
        if module in sys.modules:
            with suppress(metadata.PackageNotFoundError):
                versions[package] = _version(package)
    return versions


_version = cache(metadata.version)
