"""Running a method: checks, timing, traces and checkpoints, so that no method has to."""

import sys
import time
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from inpaintbench.contract import Method, WithParts
from inpaintbench.errors import OtherKind, require
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.problems import Problem


@dataclass
class Restoration:
    """What a run gives. Entry k of a trace belongs to iteration k + 1."""

    image: Array
    iterations: int
    seconds_trace: Array
    psnr_trace: Array
    checkpoints: dict[int, Array] = field(default_factory=dict)
    parts: dict[str, Array] = field(default_factory=dict)

    @property
    def seconds(self) -> float:
        """Time spent in the method up to `image`, without scoring and compiling."""
        return float(self.seconds_trace[self.iterations - 1])


def run(
    method: Method,
    problem: Problem,
    parameters: Mapping[str, Any] | None = None,
    *,
    clean: Array | None = None,
    checkpoints: Collection[int] = (),
    limit: int | None = None,
    keep_parts: bool = False,
) -> Restoration:
    """Run `method` to its end, or for `limit` iterations.

    With `clean`, the PSNR of each iterate is traced. The iterates numbered in `checkpoints` are
    kept; a run that ends sooner has its last iterate in their place.
    """
    kind = type(problem).__name__
    if not isinstance(problem, method.accepts):
        raise OtherKind(f"{method.name} does not accept {kind} problems")
    require(clean is not None or not method.oracle, f"{method.name} needs the clean image")
    arguments = (problem, clean) if method.oracle else (problem,)
    bound = method.bind(parameters or {})

    seconds, scores, kept, iterate = [], [], {}, None
    parts: dict[str, Array] = {}
    for iterate, took in islice(_timed(lambda: method(*arguments, **bound)), limit):
        if isinstance(iterate, WithParts):
            if keep_parts:
                parts |= {name: np.array(part) for name, part in iterate.parts().items()}
            iterate = iterate.image
        shape = getattr(iterate, "shape", type(iterate).__name__)
        require(shape == problem.shape, f"{method.name} returned {shape}, not {problem.shape}")
        seconds.append(took)
        if clean is not None:
            scores.append(psnr(clean, iterate))
        if len(seconds) in checkpoints:
            kept[len(seconds)] = _checked(method, iterate)
    require(seconds, f"{method.name} gave no image")
    image = _checked(method, iterate)
    kept = {count: kept.get(count, image) for count in checkpoints}
    return Restoration(image, len(seconds), np.cumsum(seconds), np.array(scores), kept, parts)


def _checked(method: Method, iterate: Any) -> Array:
    require(np.isfinite(iterate).all(), f"{method.name} returned NaN or infinity")
    # A copy, because a generator may go on to change its iterate in place.
    return np.array(iterate)


def _timed(call: Callable[[], Any]) -> Iterator[tuple[Any, float]]:
    """Each iterate of what `call` returns, with the seconds that it took."""

    def iterates() -> Iterator[Any]:
        result = call()
        yield from result if isinstance(result, Iterator) else [result]

    source, end = iterates(), object()
    # Numba holds this lock while it compiles a kernel or loads one from its cache.
    events = sys.modules.get("numba.core.event")
    while True:
        idle: list[float] = []
        with events.install_timer("numba:compiler_lock", idle.append) if events else nullcontext():
            started = time.perf_counter()
            iterate = next(source, end)
            took = time.perf_counter() - started
        if iterate is end:
            return
        yield iterate, took - sum(idle)
