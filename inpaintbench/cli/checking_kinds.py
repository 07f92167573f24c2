"""Test that a degradation's problems keep the laws that methods rely on."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from inpaintbench.contract import Degradation
from inpaintbench.degradations import degrade
from inpaintbench.errors import InpaintbenchError, in_one_line, require
from inpaintbench.files import own_kinds, store
from inpaintbench.kernels.arrays import PEAK, Array, norm
from inpaintbench.problems import Problem
from inpaintbench.testsets.recipes import with_phase

# Two images count as the same if their root mean square difference is under this many grey levels.
_SAME = 0.05


def check_kind(kind: Degradation) -> None:
    """Draw a problem with the degradation's defaults, and test each law on it."""
    clean, problem = _sample(kind)
    faults = []
    for law, holds in _laws(problem, clean):
        try:
            said = "holds" if holds() else "FAULT"
        except Exception as error:
            said = f"FAULT: {in_one_line(error)}"
        faults += [] if said == "holds" else [law]
        print(f"{law:68}{said}", flush=True)
    if store.problem_entry({}, problem)[0]["problem"]["kind"] == store.UNSTORED and (
        reason := own_kinds.taken_apart(problem)[0].get("unstored")
    ):
        print(f"It runs, but cannot be opened afterwards: {reason}.")
    require(not faults, f"{type(problem).__name__} breaks the law that {''.join(faults[:1])}")
    print(f"{kind.name} passes")


def _sample(kind: Degradation) -> tuple[Array, Problem]:
    """Return a small image and its problem. It is complex if the degradation takes no other."""
    from skimage.data import camera

    grey = camera()[100:196:2, 170:298:2].astype(np.float32)
    draw = partial(degrade, case={"kind": kind.name}, image="check", draw=1, kind=kind)
    try:
        return grey, draw(grey)
    except Exception as error:
        with suppress(Exception):
            return (image := with_phase(grey, noise=0)), draw(image)
        cause = f"{kind.name} cannot be drawn with its defaults: {in_one_line(error)}"
        raise InpaintbenchError(cause) from error


def _laws(problem: Problem, clean: Array) -> Iterator[tuple[str, Callable[[], object]]]:
    rng, root = np.random.default_rng(0), clean.size**0.5
    x, y = ((clean + rng.normal(0, 30, clean.shape)).astype(clean.dtype) for _ in range(2))
    # The noise alone may put the clean image this far from agreeing with the data.
    slack = _SAME + float(getattr(problem, "noise", 0))

    def apart(first: Array, second: Array) -> float:
        return norm(first - second) / root

    def is_image(image: Array) -> bool:
        return image.shape == problem.shape and bool(np.abs(image).max() < 16 * PEAK)

    def gives_new_image(call: Callable[[Array], Array]) -> bool:
        # If an image already agrees with the data, code is apt to return that same array, so one
        # such is tried too.
        return all(is_new(call, image) for image in (x, problem.start()))

    def is_new(call: Callable[[Array], Array], image: Array) -> bool:
        given = image.copy()
        first, second = call(given), call(given)
        is_shared = np.shares_memory(first, given) or np.shares_memory(first, second)
        return is_image(first) and not is_shared and np.array_equal(given, image)

    def is_fixed(image: Array) -> bool:
        return apart(problem.project(image), image) <= _SAME

    def is_short_gradient() -> bool:
        # A correction must be firmly non-expansive. That holds for minus the gradient of any convex
        # misfit whose Lipschitz constant is 1.
        pairs = (x, y), (x, x + 30), (clean, 0.5 * clean)
        steps = ((a - b, problem.correction(b) - problem.correction(a)) for a, b in pairs)
        return all(norm(g) ** 2 <= np.vdot(g, d).real + 1e-3 * norm(d) ** 2 for d, g in steps)

    yield "start gives a new, finite image", lambda: gives_new_image(lambda _: problem.start())
    yield (
        "project gives a new image, and leaves its own alone",
        lambda: gives_new_image(problem.project),
    )
    yield "project leaves the start as it is", lambda: is_fixed(problem.start())
    yield "project leaves its own result as it is", lambda: is_fixed(problem.project(x))
    yield (
        "project brings an image nearer to the clean one",
        lambda: apart(problem.project(x), clean) < apart(x, clean),
    )
    yield (
        "project moves the clean image by no more than the noise",
        lambda: apart(problem.project(clean), clean) <= slack,
    )
    yield (
        "correction gives a new image, and leaves its own alone",
        lambda: gives_new_image(problem.correction),
    )
    yield (
        "correction is no larger than the noise at the clean image",
        lambda: norm(problem.correction(clean)) / root <= 1.1 * slack,
    )
    yield "correction is a step down the misfit, and does not overshoot", is_short_gradient
