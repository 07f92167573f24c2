"""Build the BM3D frame of Danielyan, Katkovnik and Egiazarian, and BM3D's two filters on it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import product

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, as_floats, as_numbers
from inpaintbench.kernels.bm3d import filtering
from inpaintbench.kernels.opponent import brightness, components, image_of
from inpaintbench.kernels.patch_search.grid import BLOCK, GROUP, PATCH, RADIUS, STEP, match
from inpaintbench.kernels.threads import in_threads

# Thresholds are this many noise deviations, and patches are tapered by this Kaiser window.
THRESHOLD_PER_SIGMA = 2.7
_KAISER = np.kaiser(PATCH, 2.0)
MAX_DISTANCE, WIENER_MAX_DISTANCE = 3000.0, 400.0

# References per tile. Tiles are fixed and summed in order, so threads change no result.
_TILE = (2 * BLOCK, 7 * BLOCK)


@dataclass(frozen=True)
class _Tile:
    region: tuple[slice, slice]  # the pixels that its groups can reach
    corners: Array  # within the region
    sizes: Array
    groups: slice  # its place among all groups


class BM3DFrame:
    """Group the similar patches of `guide`, and transform or filter images with these groups.

    The analysis operator Phi stacks up to 16 similar 8x8 patches, and takes their orthonormal 3D
    transform.

    A group leaves out patches whose mean squared difference from its reference exceeds
    `max_distance`. The image is mirrored by a few pixels where the references' grid needs it.
    Coefficients have the shape (groups, 16, 8, 8), with zeros for the patches left out.

    A colour image is matched on its brightness. `denoise` and `wiener` take such images, and filter
    each opponent component with those same groups. So they do with a complex image, its magnitude
    and its two parts.

    Examples
    --------
    >>> clean = data.camera()[:128, 192:320].astype(np.float32)
    >>> noisy = clean + np.random.default_rng(0).normal(0, 10, clean.shape).astype(np.float32)
    >>> ib.psnr(clean, ib.BM3DFrame(noisy).denoise(noisy, 10)) > ib.psnr(clean, noisy) + 5
    True
    """

    def __init__(self, guide: Array, max_distance: float = MAX_DISTANCE) -> None:
        require(guide.ndim in (2, 3) and guide.size, f"expected an image, not shape {guide.shape}")
        guide = brightness(as_numbers(guide))
        require(np.abs(guide).max() < 1e9, "the image has NaN, or values far outside its range")
        self.shape = guide.shape
        rows, columns = (max(side - PATCH + STEP - 1, 0) // STEP + 1 for side in self.shape)
        self._padded_shape = (rows - 1) * STEP + PATCH, (columns - 1) * STEP + PATCH
        self.coefficient_shape = rows * columns, GROUP, PATCH, PATCH
        padded = self._padded(guide.astype(np.float32))

        def grouped(first: tuple[int, int]) -> _Tile:
            i, j = first
            counts = min(_TILE[0], rows - i), min(_TILE[1], columns - j)
            down, across = (
                slice(max(k * STEP - RADIUS, 0), (k + count - 1) * STEP + PATCH + RADIUS)
                for k, count in zip(first, counts, strict=True)
            )
            sizes = np.empty(counts[::-1], np.int64)
            corners = np.zeros((*sizes.shape, GROUP, 2), np.uint16)
            top, left = i * STEP - down.start, j * STEP - across.start
            match(padded[down, across].copy(), top, left, float(max_distance), corners, sizes)
            start = i * columns + j * counts[0]
            return _Tile((down, across), corners, sizes, slice(start, start + sizes.size))

        firsts = product(range(0, rows, _TILE[0]), range(0, columns, _TILE[1]))
        self._tiles = list(in_threads(grouped, list(firsts)))

    @classmethod
    def for_noise(
        cls, guide: Array, sigma: float, max_distance: float = MAX_DISTANCE
    ) -> "BM3DFrame":
        """Make a frame for a noisy guide.

        Noise alone puts a distance of 2 sigma^2 between patches, so the limit grows with it.
        """
        return cls(guide, max_distance * max(sigma / 25, 1) ** 2)

    def analyse(self, image: Array) -> Array:
        """Return the coefficients Phi u of an image."""
        coefficients = np.zeros(self.coefficient_shape, as_floats(image).dtype)
        self._sweep(image, filtering.ANALYSE, state=coefficients)
        return coefficients

    def adjoint(self, coefficients: Array) -> Array:
        """Apply the adjoint Phi^T to coefficients."""
        coefficients = np.require(as_floats(coefficients), requirements="W")
        blank = np.zeros(self.shape, coefficients.dtype)
        return self._sweep(blank, filtering.SYNTHESISE, state=coefficients)[0]

    def synthesise(self, coefficients: Array) -> Array:
        """Rebuild an image by Psi d = (Phi^T Phi)^-1 Phi^T d, so that Psi Phi = I."""
        return self.adjoint(coefficients) / self.gram

    @cached_property
    def gram(self) -> Array:
        """Return the diagonal of Phi^T Phi, which counts the patches that cover each pixel."""
        _, corners = self._sweep(np.zeros(self.shape, np.float32), filtering.HARD)
        return self._folded(filtering.spread(corners, np.ones(PATCH, np.float32)))

    def adjoint_of_shrunk(self, image: Array, threshold: float, *, hard: bool) -> Array:
        """Compute Phi^T T(Phi u) in one sweep. The threshold T spares each group's mean."""
        return self._sweep(image, filtering.HARD if hard else filtering.SOFT, threshold)[0]

    def bregman_step(self, image: Array, b: Array, threshold: float, *, hard: bool) -> Array:
        """Set d = T(Phi u + b), add Phi u - d to b in place, and return Phi^T (d - b)."""
        rule = filtering.HARD_BREGMAN if hard else filtering.SOFT_BREGMAN
        return self._sweep(image, rule, threshold, state=b)[0]

    def denoise(self, image: Array, sigma: float, *, as_pilot: bool = False) -> Array:
        """Threshold the groups hard and average them, favouring sparse groups and mid-patches.

        A pilot is made with a wavelet in place of the DCT, as in the authors' code: the Wiener
        stage would otherwise meet the first stage's errors in the same coefficients.
        """
        settings = filtering.HARD, THRESHOLD_PER_SIGMA * sigma
        sweep = partial(self._sweep, weighted=True, in_wavelets=as_pilot)
        return image_of((self._mean(*sweep(x, *settings)) for x in components(image)), image)

    def wiener(self, image: Array, pilot: Array, sigma: float) -> Array:
        """Filter with the gains p^2 / (p^2 + sigma^2), where p is the pilot's coefficient."""
        sweep = partial(self._sweep, rule=filtering.WIENER, threshold=sigma, weighted=True)
        pairs = zip(components(image), components(pilot), strict=True)
        return image_of((self._mean(*sweep(x, pilot=guide)) for x, guide in pairs), image)

    def patches(self) -> Iterable[Array]:
        """Yield for each group the (row, column) of its patches in the mirrored image."""
        for tile in self._tiles:
            origin = [span.start for span in tile.region]
            for corners, size in zip(
                tile.corners.reshape(-1, GROUP, 2), tile.sizes.flat, strict=True
            ):
                yield corners[:size] + origin

    def _mean(self, total: Array, corners: Array) -> Array:
        return total / self._folded(filtering.spread(corners, _KAISER.astype(total.dtype)))

    def _sweep(
        self,
        image: Array,
        rule: int,
        threshold: float = 0.0,
        weighted: bool = False,
        state: Array | None = None,
        pilot: Array | None = None,
        in_wavelets: bool = False,
    ) -> tuple[Array, Array]:
        """Return the sum of the filtered patches, and the weights on their padded corners."""
        padded = self._padded(as_floats(image))
        padded_pilot = padded if pilot is None else self._padded(np.asarray(pilot, padded.dtype))
        if state is None:
            state = np.empty((0, *self.coefficient_shape[1:]), padded.dtype)
        else:
            fits = state.shape == self.coefficient_shape and state.dtype == padded.dtype
            require(fits, f"expected {padded.dtype} coefficients of shape {self.coefficient_shape}")
        window = tuple(_KAISER if weighted else np.ones(PATCH))
        tables = filtering.tables(rule, float(threshold), window, in_wavelets, padded.dtype)
        settings = rule, weighted, bool(in_wavelets), tables

        def filtered(tile: _Tile) -> tuple[Array, Array]:
            pixels = (np.ascontiguousarray(each[tile.region]) for each in (padded, padded_pilot))
            return filtering.sweep(*pixels, tile.corners, tile.sizes, *settings, state[tile.groups])

        total, weights = np.zeros_like(padded), np.zeros_like(padded)
        for tile, parts in zip(self._tiles, in_threads(filtered, self._tiles), strict=True):
            total[tile.region] += parts[0]
            weights[tile.region] += parts[1]
        return self._folded(total), weights

    def _padded(self, image: Array) -> Array:
        # The kernels do not check bounds.
        require(image.shape == self.shape, f"expected shape {self.shape}, not {image.shape}")
        padded = np.empty(self._padded_shape, image.dtype)
        padded[: self.shape[0], : self.shape[1]] = image
        for added, source in self._mirrored_lines(padded):
            added[:] = source
        return padded

    def _folded(self, padded: Array) -> Array:
        """Apply the adjoint of `_padded`. This overwrites its argument."""
        for added, source in self._mirrored_lines(padded):
            source += added
        return padded[: self.shape[0], : self.shape[1]].copy()

    def _mirrored_lines(self, padded: Array) -> Iterable[tuple[Array, Array]]:
        """Yield each row and then each column of the padding, with the one that it repeats."""
        for side, lines in zip(self.shape, (padded, padded.T), strict=True):
            for k in range(side, len(lines)):
                yield lines[k], lines[min(k % (2 * side), ~k % (2 * side))]


def denoise(image: Array, sigma: float, *, wiener: bool = False) -> Array:
    """Match and threshold; with `wiener`, match again on that estimate and filter by it."""
    pilot = BM3DFrame.for_noise(image, sigma).denoise(image, sigma, as_pilot=wiener)
    if not wiener:
        return pilot
    return BM3DFrame.for_noise(pilot, sigma, WIENER_MAX_DISTANCE).wiener(image, pilot, sigma)


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    image = np.zeros((PATCH, PATCH), np.float32)
    denoise(image, 1.0)
