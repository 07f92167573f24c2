"""Hold groups of similar patches, which are matched once and then shrunk many times."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.ndimage import convolve1d

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.opponent import brightness, components, image_of
from inpaintbench.kernels.patch_groups.shrinkage import removed_parts
from inpaintbench.kernels.patch_search.window import MARGIN, match
from inpaintbench.kernels.renamed import with_old_keywords

# The bits of a turn. From 0 to 7, they give the eight symmetries of a square.
UPSIDE_DOWN, MIRRORED, TRANSPOSED = 1, 2, 4


@dataclass(frozen=True)
class Shrinkage:
    """Hold the options of `removed_parts`. `kaiser` is the beta of the window over each patch.

    If `joint`, the patches of all an image's components form one matrix, and so share a basis.
    """

    steepenings: int = 1
    power: float = 0.0
    levelled: bool = True
    kaiser: float = 2.0
    joint: bool = False


@with_old_keywords(blind="brightness_discount")
class PatchGroups:
    """Group each reference patch of `guide` with the `count` patches that are most like it.

    There is a reference every `step` pixels, on a grid that begins at `origin`. Candidates lie
    within `radius` rows and columns. Those within `turned_radius` also take part mirrored and
    rotated. Matching overlooks the share `brightness_discount` of a difference in brightness.

    A colour image is matched on its brightness, and each of its opponent components is shrunk in
    those groups. Likewise a complex image is matched on its magnitude, and shrunk in its two parts.
    """

    def __init__(
        self,
        guide: Array,
        *,
        patch: int,
        count: int,
        step: int,
        radius: int,
        brightness_discount: float = 0.0,
        origin: tuple[int, int] = (0, 0),
        turned_radius: int = 0,
    ) -> None:
        require(1 <= step <= patch, f"step must lie between 1 and the patch's side, not {step}")
        require(count >= 2, f"a group needs at least 2 patches, not {count}")
        require(radius >= 1, f"radius must be at least 1, not {radius}")
        self.patch, self.count, self._turns = patch, count, range(8 if turned_radius else 1)
        self._sides = height, width = tuple(max(side, patch) for side in guide.shape[:2])
        tops, lefts = (
            np.unique([0, *range(start % step, side - patch, step), side - patch])
            for start, side in zip(origin, self._sides, strict=True)
        )
        corners = np.stack(np.meshgrid(tops, lefts, indexing="ij"), axis=-1).reshape(-1, 2)
        last = np.array([height - patch, width - patch])
        windows = [_window(corners, last, x, turned_radius if x else radius) for x in self._turns]
        views = self._views(brightness(guide))
        self.places = match(
            views, np.stack(windows, axis=1), patch, count, float(brightness_discount)
        )
        self._weights: dict[Shrinkage, Array] = {}

    def shrink(self, image: Array, sigma: float, how: Shrinkage) -> Array:
        """Remove from each group what noise of deviation `sigma` could explain, and average."""
        parts = components(image)
        together = [parts] if how.joint else [[part] for part in parts]
        return image_of((x for planes in together for x in self._shrunk(planes, sigma, how)), image)

    def _shrunk(self, planes: list[Array], sigma: float, how: Shrinkage) -> list[Array]:
        """Shrink each group of patches, which it takes from all the `planes` alike."""
        # About the largest singular value that such noise has.
        threshold = sigma * (self.patch + (len(planes) * self.count) ** 0.5)
        taper, views = _taper(self.patch, how.kaiser), np.stack([*map(self._views, planes)])
        removed, corner_weights = removed_parts(
            views.reshape(-1, views.shape[-1]),
            np.hstack([self.places + n * views[0].size for n in range(len(planes))]),
            np.outer(taper, taper),
            float(threshold),
            how.steepenings,
            float(how.power),
            how.levelled,
        )
        # Without a power, the weights are the same in every call.
        if how.power or how not in self._weights:
            self._weights[how] = self._spread(corner_weights.reshape(views.shape)[0], taper)
        inside, weights = tuple(map(slice, planes[0].shape)), self._weights[how]
        pairs = zip(planes, removed.reshape(views.shape), strict=True)
        return [plane - (self._folded(own) / weights)[inside] for plane, own in pairs]

    def _spread(self, corner_weights: Array, taper: Array) -> Array:
        """Compute the weight on each pixel from the weights on the patches' corners."""
        weights = np.pad(self._folded(corner_weights, less=self.patch - 1), (0, self.patch - 1))
        for axis in (0, 1):
            weights = convolve1d(weights, taper, axis, mode="constant", origin=-(self.patch // 2))
        return weights

    def _views(self, image: Array) -> Array:
        """Stack the image under each turn, each at the top left of a plane with a margin."""
        if image.shape != self._sides:
            spare = [(0, side - has) for side, has in zip(self._sides, image.shape, strict=True)]
            image = np.pad(image, spare, mode="symmetric")
        turned = [_turned(image, turn) for turn in self._turns]
        sides = np.max([each.shape for each in turned], axis=0) + MARGIN
        views = np.zeros((len(turned), *sides), np.float32)
        for view, each in zip(views, turned, strict=True):
            view[: each.shape[0], : each.shape[1]] = each
        return views

    def _folded(self, views: Array, less: int = 0) -> Array:
        """Apply the adjoint of `_views`, for an image whose sides are shorter by `less`."""
        total = np.zeros(np.subtract(self._sides, less), np.float32)
        for view, turn in zip(views, self._turns, strict=True):
            turned = _turned(total, turn)
            turned += view[: turned.shape[0], : turned.shape[1]]
        return total


@cache
def _taper(patch: int, beta: float) -> Array:
    return np.kaiser(patch, beta).astype(np.float32)


def _turned(image: Array, turn: int) -> Array:
    flipped = image[:: -1 if turn & UPSIDE_DOWN else 1, :: -1 if turn & MIRRORED else 1]
    return flipped.T if turn & TRANSPOSED else flipped


def _window(corners: Array, last: Array, turn: int, radius: int) -> Array:
    """Return where `_turned` puts the patches at `corners`, and the bounds of their search."""
    centres = np.where([turn & UPSIDE_DOWN, turn & MIRRORED], last - corners, corners)
    if turn & TRANSPOSED:
        centres, last = centres[:, ::-1], last[::-1]
    return np.hstack([centres, np.maximum(centres - radius, 0), np.minimum(centres + radius, last)])


def warm_up() -> None:
    """Compile this module's kernels by running them on a tiny image."""
    image = np.zeros((8, 8), np.float32)
    PatchGroups(image, patch=4, count=4, step=4, radius=2).shrink(image, 1.0, Shrinkage())
