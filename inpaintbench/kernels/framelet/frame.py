"""Build the undecimated B-spline tight frame of Ron and Shen."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from numpy.typing import DTypeLike

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.kernels.arrays import Array, as_floats
from inpaintbench.kernels.framelet import kernels
from inpaintbench.kernels.framelet.kernels import FILTERS
from inpaintbench.kernels.vectors import LANES, aligned_zeros

# One threshold for all high-pass bands, or one for each level from fine to coarse.
Thresholds = float | Sequence[float] | Array


class Framelet:
    """Transform images by a framelet: a bank of B-spline filters A with A^T A = I.

    The spline is "linear" or "cubic".

    It takes images of any size, and mirrors them at the boundary, or if `periodic` repeats them.
    It computes in double precision on double-precision images, and in single on all others.

    Examples
    --------
    >>> frame = ib.Framelet("linear", levels=2)
    >>> bands = frame.analyse(data.camera())
    >>> len(bands), np.allclose(frame.synthesise(bands), data.camera(), atol=0.01)
    (17, True)
    """

    def __init__(self, spline: str = "cubic", levels: int = 1, *, periodic: bool = False) -> None:
        if spline not in FILTERS:
            raise unknown("spline", spline, FILTERS)
        require(levels >= 1, f"levels must be at least 1, not {levels}")
        self.levels, self._periodic = levels, bool(periodic)
        self._taps = (0,) * len(FILTERS[spline])
        self.bands_per_level = len(self._taps) ** 2 - 1
        # 2^(-l/2) for l = 1..L, the usual weights of the high-pass bands.
        self.level_weights = 2 ** (-np.arange(1, levels + 1) / 2)

    def analyse(self, image: Array) -> Array:
        """Return A f as a stack: the low-pass band, then each level's from fine to coarse."""
        state = self.analysed_state(image).transpose(0, 4, 3, 1, 2, 5)
        high = [state[place] for place in np.ndindex(state.shape[:3]) if any(place[1:])]
        bands = np.stack([state[-1, 0, 0], *high])
        return bands.reshape(len(bands), len(image), -1)[..., : image.shape[1]]

    def low_passes(self, image: Array) -> Iterator[Array]:
        """Yield each level's low-pass band, from fine to coarse. `analyse` keeps only the last."""
        low = as_floats(image)
        for level in range(self.levels):
            low = kernels.low_pass(low, self._taps, self._steps(low, level), self._periodic)
            yield low

    def synthesise(self, coefficients: Array) -> Array:
        """Rebuild an image by A^T c, the exact adjoint of `analyse`."""
        coefficients = as_floats(coefficients)
        blank = np.zeros_like(coefficients[0])
        return self.sweep(blank, kernels.SYNTHESISE, state=self.as_state(coefficients, blank))

    def shrink(self, image: Array, thresholds: Thresholds, *, hard: bool = False) -> Array:
        """Return A^T T(A f), where T thresholds the high-pass bands softly, or `hard`.

        It is much faster than `analyse` and `synthesise` in turn.
        """
        return self.sweep(image, kernels.HARD if hard else kernels.SOFT, thresholds)

    def sweep(
        self,
        image: Array,
        rule: int,
        thresholds: Thresholds = 0.0,
        *constants: float,
        low_threshold: float = 0.0,
        state: Array | None = None,
        second_state: Array | None = None,
        weights: Array | None = None,
    ) -> Array:
        """Return A^T rule(A f) for a rule of `kernels`, without ever holding A f in memory."""
        # Numba would compile the kernels again for a read-only array.
        image = np.require(as_floats(image), requirements="W")
        numbers = np.empty((self.levels, 2 + len(constants)), image.dtype)
        numbers[:, 0], numbers[:, 1:], numbers[-1, 1] = thresholds, (0, *constants), low_threshold
        require(numbers[:, :2].min() >= 0, "thresholds must not be negative")
        states = [self._checked(each, image, image.dtype) for each in (state, second_state)]
        states.append(self._checked(weights, image, np.uint8))
        lows = [image, *islice(self.low_passes(image), self.levels - 1)]
        change = np.empty((0, 0), image.dtype)
        for level in reversed(range(self.levels)):
            total = np.zeros(image.shape, image.dtype) if level else image.copy()
            geometry = self._taps, self._steps(image, level), self._periodic
            kept = tuple(each[level] for each in states)
            kernels.sweep(lows[level], change, *geometry, rule, numbers[level], kept, total)
            change = total
        return change

    def new_state(self, image: Array) -> Array:
        """Return a zero for each coefficient, in the order in which `sweep` visits them."""
        shape = self._state_shape(image)
        return aligned_zeros.py_func(np.prod(shape), as_floats(image).dtype).reshape(shape)

    def analysed_state(self, image: Array) -> Array:
        """Return A f, in the order in which `sweep` visits the coefficients."""
        state = self.new_state(image)
        self.sweep(image, kernels.ANALYSE, state=state)
        state[:-1, :, :, 0, 0] = 0  # the low-pass bands that the next level splits
        return state

    def as_state(self, coefficients: Array, like: Array) -> Array:
        """Rearrange a stack of bands into the order and type of `new_state(like)`.

        A mask becomes bytes.
        """
        count, height, width = coefficients.shape
        expected = 1 + self.levels * self.bands_per_level
        require(count == expected, f"expected {expected} bands, not {count}")
        is_mask, size = coefficients.dtype == bool, len(self._taps)
        state = np.empty(self._state_shape(like), np.uint8) if is_mask else self.new_state(like)
        bands = np.zeros((self.levels, size**2, height, state.shape[2] * LANES), coefficients.dtype)
        bands[-1, 0, :, :width] = coefficients[0]
        bands[:, 1:, :, :width] = coefficients[1:].reshape(self.levels, -1, height, width)
        in_vectors = bands.reshape(self.levels, size, size, height, -1, LANES)
        state[:] = in_vectors.transpose(0, 3, 4, 2, 1, 5)
        return state

    def _checked(self, state: Array | None, image: Array, dtype: DTypeLike) -> Array:
        """Check that a state fits the image, and return a flat view of each level.

        The kernels themselves do not check bounds.
        """
        if state is None:
            return np.empty((self.levels, 0), dtype)
        fits = state.shape == self._state_shape(image) and state.dtype == dtype
        require(fits, "the image changed its shape or type between iterations")
        return state.reshape(self.levels, -1)

    def _state_shape(self, image: Array) -> tuple[int, ...]:
        size = len(self._taps)
        return self.levels, len(image), -(-image.shape[1] // LANES), size, size, LANES

    @staticmethod
    def _steps(image: Array, level: int) -> kernels.Steps:
        if image.ndim != 2 or not image.size:
            raise InpaintbenchError(f"expected an image, not shape {image.shape}")
        # A mirrored image repeats after twice its side, so longer steps add nothing but margin.
        down, across = ((2**level - 1) % (2 * side) + 1 for side in image.shape)
        return down, across


def warm_up() -> None:
    """Compile the kernels that methods use into Numba's cache."""
    for spline in FILTERS:
        Framelet(spline, levels=2).shrink(np.zeros((2, 2), np.float32), 1.0)
