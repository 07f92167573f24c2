"""Repairing a user's picture, channel by channel and tile by tile."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.contract import Function
from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.pictures.scaling import Scale, colour_planes, picture_array
from inpaintbench.pictures.tiles import CONTEXT, WHOLE, Box, bounding_box, tiles, widened
from inpaintbench.problems import ImpulseNoise, MissingPixels, Problem
from inpaintbench.registry import method_of
from inpaintbench.runner import run

# Is told the share of the work that is done.
Progress = Callable[[float], None]


@dataclass(frozen=True)
class Repair:
    """A method with its parameters, to apply to pictures."""

    method: str | Function
    parameters: Mapping[str, Any]
    progress: Progress = lambda share: None

    def inpaint(
        self, image: ArrayLike, missing: ArrayLike, noise: float, data_range: float | None
    ) -> Array:
        image = picture_array(image)
        holes = holes_of(image, missing)
        require(not holes.all(), "the mask marks every pixel as missing")
        require(0 <= noise < np.inf, f"noise must be finite and not negative, not {noise}")
        solve, restored = self._solver(), image.copy()
        planes = colour_planes(restored)
        scale = Scale.of(planes, data_range, known=~holes)
        for number, plane in enumerate(planes):
            problem_in = _missing_pixels(plane, holes, scale, scale.deviation_to_levels(noise))
            wanted = np.ones_like(holes) if noise else holes
            _restore(plane, wanted, scale, problem_in, solve, self._share(number, len(planes)))
        return restored

    def remove_impulses(self, image: ArrayLike) -> Array:
        solve, restored = self._solver(), picture_array(image).copy()
        planes = colour_planes(restored)
        scale = Scale.of(planes)
        for number, plane in enumerate(planes):
            holes, problem_in = _impulses(scale.to_levels(plane))
            _restore(plane, holes, scale, problem_in, solve, self._share(number, len(planes)))
        return restored

    def dejpeg(self, path: Path) -> Array:
        from inpaintbench.pictures.jpeg import assemble, read_jpeg

        solve, file, planes = self._solver(), read_jpeg(path), []
        for component in file.components:
            planes.append(solve(component.problem))
            self.progress(len(planes) / len(file.components))
        return assemble(file, planes)

    def _solver(self) -> Callable[[Problem], Array]:
        method = method_of(self.method)
        # Some papers start from black holes, which only costs time and quality on a real picture.
        warm = {"warm_start": True} if "warm_start" in method.defaults else {}
        parameters = method.bind({**warm, **self.parameters})
        return lambda problem: run(method, problem, parameters).image

    def _share(self, number: int, count: int) -> Progress:
        return lambda share: self.progress((number + share) / count)


def holes_of(image: Array, missing: ArrayLike) -> Mask:
    """What `missing` marks, and every pixel that has NaN in a channel."""
    mask, shape = np.asarray(missing), image.shape[:2]
    require(mask.dtype.kind in "biuf", f"the mask must hold booleans or numbers, not {mask.dtype}")
    require(mask.shape == shape, f"the mask is {mask.shape}, the image {shape}")
    require(mask.dtype.kind != "f" or not np.isnan(mask).any(), "the mask holds NaN")
    holes = mask.astype(bool, copy=False)
    if image.dtype.kind == "f":
        holes = holes | np.isnan(colour_planes(image)).any(axis=0)
    return holes


# From a window to the problem in it, or to its answer if nothing there is known.
ProblemIn = Callable[[Box], Problem | Array]


def _missing_pixels(plane: Array, holes: Mask, scale: Scale, noise: float) -> ProblemIn:
    def levels(box: Box) -> Array:
        return scale.to_levels(np.where(holes[box], scale.black, plane[box]))

    guess = None
    if holes.size > WHOLE and _has_deep_holes(holes) and (box := bounding_box(holes)):
        # A tile may not see across such a hole, so all tiles start from one fill.
        box, guess = widened(box, CONTEXT, holes.shape), np.zeros(holes.shape, np.float32)
        guess[box] = smooth_fill(levels(box), holes[box])

    def problem_in(window: Box) -> Problem | Array:
        if guess is not None and holes[window].all():
            return guess[window]
        start = None if guess is None else guess[window]
        return MissingPixels(levels(window), holes[window], noise, start)

    return problem_in


def _has_deep_holes(holes: Mask) -> bool:
    """Whether some cell of a grid is all missing. It is so if any tile is."""
    height, width = (min(side, CONTEXT // 2) for side in holes.shape)
    rows, columns = holes.shape[0] // height, holes.shape[1] // width
    strips = holes[: rows * height, : columns * width].reshape(rows, height, -1).all(axis=1)
    return bool(strips.reshape(rows, columns, width).all(axis=2).any())


def _impulses(levels: Array) -> tuple[Mask, ProblemIn]:
    from inpaintbench.kernels.impulses import detect_impulses

    whole = detect_impulses(levels, strict=True)
    holes, guess = whole.missing, whole.start()
    return holes, lambda box: ImpulseNoise(levels[box], holes[box], guess=guess[box])


def _restore(
    plane: Array,
    wanted: Mask,
    scale: Scale,
    problem_in: ProblemIn,
    solve: Callable[[Problem], Array],
    progress: Progress,
) -> None:
    """Replace the `wanted` pixels of `plane`, and touch no other."""
    # Pages of zeros that no tile writes to take no memory.
    total, chosen = np.zeros(plane.shape, np.float32), list(tiles(wanted))
    for done, tile in enumerate(chosen, 1):
        problem = problem_in(tile.window)
        total[tile.window] += tile.weights * (
            solve(problem) if isinstance(problem, Problem) else problem
        )
        progress(done / len(chosen))
    for tile in chosen:
        here = wanted[tile.window]
        plane[tile.window][here] = scale.from_levels(total[tile.window][here], plane.dtype)
