"""Run a method for the workflow. Results are kept for as long as this code is unchanged."""

import warnings
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.contract import Method
from inpaintbench.errors import Caution
from inpaintbench.files import store
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import Problem
from inpaintbench.runner import Restoration, run, scale_warning

SOURCE = Path(__file__)


def solved(
    method: Method,
    problem: Problem,
    clean: Array,
    parameters: dict[str, Any],
    keep_parts: bool,
    limit: int | None,
    first: store.Record | None = None,
    checkpoints: Collection[int] = (),
) -> store.Entry:
    """Run a method, and return the record to store. `limit` cuts a preview's run short.

    `first` is the result of the solver that is this one's first stage.
    """
    bound = method.bind(parameters)
    if limit and bound.get("max_iterations"):
        bound["max_iterations"] = min(bound["max_iterations"], limit)
    # This loads the libraries of the problem's transform, which no method should be timed for.
    problem.start()
    start = partial(
        run, method, problem, clean=clean, keep_parts=keep_parts, checkpoints=checkpoints
    )
    with _cautions() as said:
        if first and not checkpoints and _can_go_on(bound, first):
            result = run_from(start, bound, store.as_restoration(first))
        else:
            result = start(bound)
    metadata: dict[str, Any] = {"parameters": bound}
    if warning := "; ".join(filter(None, [*said, scale_warning(problem, result.image)])):
        print("warning:", warning)
        metadata["warning"] = warning
    return store.result_entry(metadata, result)


@contextmanager
def _cautions() -> Iterator[dict[str, None]]:
    """Collect our own warnings within a block, for the tables. All others are shown as usual."""
    said: dict[str, None] = {}
    with warnings.catch_warnings(action="always", category=Caution):
        show = warnings.showwarning

        def collect(message: Any, category: type[Warning], *place: Any) -> None:
            if category is Caution:
                said[str(message)] = None
            else:
                show(message, category, *place)

        warnings.showwarning = collect  # type: ignore[assignment]
        yield said


def _can_go_on(parameters: dict[str, Any], first: store.Record) -> bool:
    """Tell whether a run with these parameters would pass through the result `first`."""
    if first.why_absent or "first_stage" not in parameters:
        return False
    earlier = first.metadata["parameters"]
    # A method with `first_iterations` can go on from a shorter run of itself, so that run's lower
    # limit on the iterations is no mismatch.
    if (
        "first_iterations" in parameters
        and earlier["max_iterations"] <= parameters["max_iterations"]
    ):
        earlier = earlier | {"max_iterations": parameters["max_iterations"]}
    return earlier.items() <= parameters.items()


def run_from(
    start: Callable[..., Restoration], parameters: dict[str, Any], first: Restoration
) -> Restoration:
    """Finish a run whose first stage is not repeated, but counts with its iterations and time."""
    given: dict[str, Any] = {"first_stage": first.image}
    if "first_iterations" in parameters:
        given["first_iterations"] = first.iterations
    rest, count = start(parameters | given), first.iterations - 1
    return replace(
        rest,
        iterations=count + rest.iterations,
        seconds_trace=np.append(first.seconds_trace[:count], first.seconds + rest.seconds_trace),
        psnr_trace=np.append(first.psnr_trace[:count], rest.psnr_trace),
    )
