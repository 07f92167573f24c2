"""Matching once, and shrinking many times."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import convolve1d

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.opponent import brightness, components, image_of
from inpaintbench.kernels.patch_groups.shrinkage import removed_parts
from inpaintbench.kernels.patch_search.window import MARGIN, match


@dataclass(frozen=True)
class Shrinkage:
    """The options of `removed_parts`. `kaiser` is the beta of the window over each patch."""

    steepenings: int = 1
    power: float = 0.0
    levelled: bool = True
    kaiser: float = 2.0


class PatchGroups:
    """For a reference patch every `step` pixels of `guide`, the `count` most like it.

    The grid of references begins at `origin`. Candidates lie within `radius` rows and columns, and
    matching overlooks the share `blind` of a difference in brightness. A colour image is matched on
    its brightness, and each of its opponent components is shrunk in those groups.
    """

    def __init__(
        self,
        guide: Array,
        *,
        patch: int,
        count: int,
        step: int,
        radius: int,
        blind: float = 0.0,
        origin: tuple[int, int] = (0, 0),
    ) -> None:
        require(1 <= step <= patch, f"step must lie between 1 and the patch's side, not {step}")
        require(count >= 2, f"a group needs at least 2 patches, not {count}")
        require(radius >= 1, f"radius must be at least 1, not {radius}")
        self.patch, self.count = patch, count
        padded = self._padded(brightness(guide))
        tops, lefts = (
            np.unique([0, *range(start % step, last, step), last])
            for start, last in zip(origin, np.subtract(padded.shape, MARGIN + patch), strict=True)
        )
        self.places = match(padded, tops, lefts, patch, count, radius, float(blind))

    def shrink(self, image: Array, sigma: float, how: Shrinkage) -> Array:
        """Remove from each group what noise of deviation `sigma` could explain, and average."""
        if image.ndim == 3:
            return image_of((self.shrink(part, sigma, how) for part in components(image)), image)
        # About the largest singular value that such noise has.
        threshold = sigma * (self.patch + self.count**0.5)
        taper = np.kaiser(self.patch, how.kaiser).astype(np.float32)
        removed, weights = removed_parts(
            self._padded(image),
            self.places,
            np.outer(taper, taper),
            float(threshold),
            how.steepenings,
            float(how.power),
            how.levelled,
        )
        for axis in (0, 1):
            weights = convolve1d(weights, taper, axis, mode="constant", origin=-(self.patch // 2))
        inside = tuple(map(slice, image.shape))
        return image - removed[inside] / weights[inside]

    def _padded(self, image: Array) -> Array:
        spare = [(0, max(self.patch - side, 0) + MARGIN) for side in image.shape]
        return np.ascontiguousarray(np.pad(image, spare, mode="symmetric"), np.float32)


def warm_up() -> None:
    image = np.zeros((8, 8), np.float32)
    PatchGroups(image, patch=4, count=4, step=4, radius=2).shrink(image, 1.0, Shrinkage())
