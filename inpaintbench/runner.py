"""Run a method, and take care of the checks, seeds, colour, timing and traces for it."""

import sys
import time
import warnings
from collections.abc import Collection, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import Any

import numpy as np
from numpy.random import Generator

from inpaintbench.contract import Method, WithParts
from inpaintbench.errors import Caution, OtherKind, in_one_line, require
from inpaintbench.kernels.arrays import PEAK, Array, magnitude
from inpaintbench.kernels.seeding import seeded_globals
from inpaintbench.kernels.setups import seconds_in_setups, working_folder
from inpaintbench.metrics import psnr
from inpaintbench.problems import KSpace, MissingPixels, Problem

# A result whose brightest value is this many times off that of the start is on another scale.
_FAR_OFF = 16


@dataclass
class Restoration:
    """Hold the result of a run: its last `image`, its `iterations` and the method's `parts`.

    Entry k of a trace belongs to iteration k + 1. `checkpoints` has iterates by their number.
    """

    image: Array
    iterations: int
    seconds_trace: Array
    psnr_trace: Array
    checkpoints: dict[int, Array] = field(default_factory=dict)
    parts: dict[str, Array] = field(default_factory=dict)

    @property
    def seconds(self) -> float:
        """Time spent in the method up to `image`, without scoring, compiling and setup."""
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
    seeds_globals: bool = True,
) -> Restoration:
    """Run `method` to its end, or for `limit` iterations.

    With `clean`, the PSNR of each iterate is traced. The iterates numbered in `checkpoints` are
    kept; a run that ends sooner has its last iterate in their place. Threads share the global
    generators, so runs in threads go without `seeds_globals`.
    """
    kind = type(problem).__name__
    if not method.takes(problem):
        raise OtherKind(f"{method.name} does not accept {kind} problems")
    require(clean is not None or not method.oracle, f"{method.name} needs the clean image")
    bound = method.bind(parameters or {})
    method.prepare()

    seconds, scores, kept, iterate = [], [], {}, None
    parts: dict[str, Array] = {}
    true = None if clean is None else magnitude(clean)
    # This differs from the draw's own seed, with which a method would draw the degradation's
    # numbers again.
    rng = np.random.default_rng([problem.seed, 1])
    wants = method.colour
    is_whole = len(problem.shape) == 2 or (wants(problem) if callable(wants) else wants)
    iterates = (_iterates if is_whole else _in_step)(method, problem, clean, bound, rng)
    seeded = seeded_globals(problem.seed + 1) if seeds_globals else nullcontext()
    with working_folder(method.folder), seeded:
        for iterate, took in islice(_timed(iterates), limit):
            if isinstance(iterate, WithParts):
                if keep_parts:
                    parts |= _parts_of(method, iterate)
                iterate = iterate.image
            seconds.append(took)
            if true is not None:
                scores.append(psnr(true, magnitude(iterate), PEAK))
            if len(seconds) in checkpoints:
                kept[len(seconds)] = _checked(method, iterate)
    require(seconds, f"{method.name} gave no image")
    image = _checked(method, iterate)
    kept = {count: kept.get(count, image) for count in checkpoints}
    return Restoration(image, len(seconds), np.cumsum(seconds), np.array(scores), kept, parts)


def scale_warning(problem: Problem, image: Array) -> str:
    """Return a warning if `image` is not on the problem's scale, as when a network gives 0 to 1."""
    advice = "another scale than its problem; grey levels run from 0 to 255"
    is_ordinary = PEAK / _FAR_OFF < _peak(image) < PEAK * 4
    if not is_ordinary and is_far_off(image, problem.start()):
        return f"its result is on {advice}"
    return f"in the holes, its result is on {advice}" if _are_holes_dark(problem, image) else ""


def _are_holes_dark(problem: Problem, image: Array) -> bool:
    """Tell whether the holes are filled from 0 to 1, though the pixels around them are brighter."""
    if not (isinstance(problem, MissingPixels) and problem.missing.any()):
        return False
    filled = image[problem.missing]
    if not 0 < _peak(filled) <= _FAR_OFF / 8:
        return False
    around = MissingPixels(problem.observed, problem.missing).start()[problem.missing]
    return float(np.abs(around).mean()) > _FAR_OFF * _peak(filled)


def _peak(image: Array) -> float:
    levels = magnitude(image)
    return max(float(levels.max()), -float(levels.min()))


def is_far_off(image: Array, usual: Array) -> bool:
    """Tell whether the brightest value of an image is many times off that of a usual one."""
    peak, expected = _peak(image), _peak(usual)
    return not expected / _FAR_OFF <= peak <= expected * _FAR_OFF


def _iterates(
    method: Method, problem: Problem, clean: Array | None, bound: dict[str, Any], rng: Generator
) -> Iterator[Any]:
    if method.takes_rng and bound.get("rng") is None:
        bound = bound | {"rng": rng}
    result = method(*((problem, clean) if method.oracle else (problem,)), **bound)
    for iterate in result if isinstance(result, Iterator) else [result]:
        shape = getattr(_image_of(iterate), "shape", type(iterate).__name__)
        require(shape == problem.shape, f"{method.name} returned {shape}, not {problem.shape}")
        is_real = "complex" not in str(_image_of(iterate).dtype)
        advice = f"{method.name} returned complex numbers; take their real part or modulus"
        require(is_real or isinstance(problem, KSpace), advice)
        yield iterate


def _in_step(
    method: Method, problem: Problem, clean: Array | None, bound: dict[str, Any], rng: Generator
) -> Iterator[Array | WithParts]:
    """Run a grey method on all planes, an iteration at a time.

    A plane whose run ends first keeps its last image.
    """
    planes = problem.planes
    cleans = [None] * len(planes) if clean is None else problem.split(clean)
    runs = [
        _iterates(method, plane, own, bound, child)
        for plane, own, child in zip(planes, cleans, rng.spawn(len(planes)), strict=True)
    ]
    latest: dict[int, Array] = {}
    parts: list[dict[str, Array]] = [{} for _ in planes]
    while True:
        new = {}
        for number, iterate in ((n, x) for n, run in enumerate(runs) for x in islice(run, 1)):
            # The iterate is copied, as the planes may share a buffer.
            latest[number], new[number] = np.array(_image_of(iterate)), iterate
        if not new:
            return
        require(len(latest) == len(planes), f"{method.name} gave no image")
        image = problem.join(list(latest.values()))
        has_parts = any(isinstance(iterate, WithParts) for iterate in new.values())
        yield WithParts(image, partial(_stacked, new, parts)) if has_parts else image


def _stacked(iterates: dict[int, Any], parts: list[dict[str, Array]]) -> dict[str, Array]:
    """Bring each plane's `parts` up to date, and stack those that all have along a last axis."""
    for number, iterate in iterates.items():
        if isinstance(iterate, WithParts):
            parts[number] |= {name: np.array(part) for name, part in iterate.parts().items()}
    names = (x for x in parts[0] if all(x in own for own in parts))
    return {name: np.stack([own[name] for own in parts], axis=-1) for name in names}


def _parts_of(method: Method, iterate: WithParts) -> dict[str, Array]:
    """Copy an iterate's parts. If that fails, the image still counts."""
    try:
        parts = {str(name): np.array(part) for name, part in iterate.parts().items()}
        for name, part in parts.items():
            require(not part.dtype.hasobject, f"{name} is no array of numbers")
    except Exception as error:
        advice = f"the parts of {method.name} are left out: {in_one_line(error)}"
        warnings.warn(advice, Caution, stacklevel=4)
        return {}
    return parts


def _image_of(iterate: Any) -> Any:
    return iterate.image if isinstance(iterate, WithParts) else iterate


def _checked(method: Method, iterate: Any) -> Array:
    require(np.isfinite(iterate).all(), f"{method.name} returned NaN or infinity")
    # The iterate is copied, because a generator may go on to change it in place.
    return np.array(iterate)


def _timed(source: Iterator[Any]) -> Iterator[tuple[Any, float]]:
    """Yield each iterate with the seconds that it took."""
    end = object()
    # Numba holds this lock while it compiles a kernel or loads one from its cache.
    events = sys.modules.get("numba.core.event")
    while True:
        idle: list[float] = []
        with events.install_timer("numba:compiler_lock", idle.append) if events else nullcontext():
            # The time spent in setups is left out, even in that of a method which this one calls.
            started = time.perf_counter() - seconds_in_setups()
            iterate = next(source, end)
            took = time.perf_counter() - seconds_in_setups() - started
        if iterate is end:
            return
        yield iterate, max(took - sum(idle), 0.0)
