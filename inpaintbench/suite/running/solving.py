"""Running a method for the workflow. Results are kept for as long as this code is unchanged."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.contract import Method
from inpaintbench.files import store
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import Problem
from inpaintbench.runner import Restoration, run, scale_warning
from inpaintbench.suite.running.provenance import provenance

SOURCE = Path(__file__)


def solved(
    method: Method,
    problem: Problem,
    clean: Array,
    parameters: dict[str, Any],
    extend_to: int | None,
    keep_parts: bool,
    limit: int | None,
    first: store.Record | None = None,
) -> store.Entry:
    """`limit` cuts a preview's run short. For `extend_to` and `keep_parts`, see Solver.

    `first` is the result of the solver that is this one's first stage.
    """
    bound = method.bind(parameters)
    if limit and bound.get("max_iterations"):
        bound["max_iterations"] = min(bound["max_iterations"], limit)
    problem.start()  # loads the libraries of its transform, which no method should be timed for
    start = partial(run, method, problem, clean=clean, keep_parts=keep_parts)
    if extend_to:
        result = run_on(start, bound, limit or extend_to)
    elif first and not first.why_absent and first.metadata["parameters"].items() <= bound.items():
        result = run_from(start, bound, store.as_restoration(first))
    else:
        result = start(bound)
    metadata: dict[str, Any] = {"parameters": bound, **provenance()}
    if warning := scale_warning(problem, result.image):
        print("warning:", warning)
        metadata["warning"] = warning
    return store.result_entry(metadata, result)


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


def run_from(
    start: Callable[..., Restoration], parameters: dict[str, Any], first: Restoration
) -> Restoration:
    """A whole run whose first stage is not repeated, but counts with its iterations and time."""
    rest, count = start(parameters | {"first_stage": first.image}), first.iterations - 1
    return replace(
        rest,
        iterations=count + rest.iterations,
        seconds_trace=np.append(first.seconds_trace[:count], first.seconds + rest.seconds_trace),
        psnr_trace=np.append(first.psnr_trace[:count], rest.psnr_trace),
    )
