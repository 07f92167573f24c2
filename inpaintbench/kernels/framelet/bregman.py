"""Update d and b of split Bregman iterations on framelet coefficients, in one sweep per call."""

from functools import partial

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.framelet import kernels
from inpaintbench.kernels.framelet.frame import Framelet, Thresholds


class DampedSplitBregman:
    """Update d and b in the order of Li, Shen and Yang, where b moves last, by a step delta.

    Calling it with f does, from b = 0:

        b <- b + delta (A f - d)      (from the second call on)
        d <- T(A f + b)
        return A^T (d - b)
    """

    def __init__(self, frame: Framelet, like: Array, thresholds: Thresholds, delta: float) -> None:
        self._frame, self._thresholds, self._state = frame, thresholds, frame.new_state(like)
        self._delta, self._pending_delta = delta, 0.0

    def __call__(self, image: Array) -> Array:
        """Update d and b for a new image, and return A^T (d - b)."""
        deltas = self._pending_delta, self._delta
        self._pending_delta = self._delta
        return self._frame.sweep(
            image, kernels.SHRINK_FIRST, self._thresholds, *deltas, state=self._state
        )


class SplitBregman:
    """Update d and b in the order of Goldstein and Osher.

    Starting from b = 0, a call with f does:

        d <- T(A f + b)
        b <- b + A f - d
        return A^T (d - b)

    T shrinks each coefficient by itself or, if `isotropic`, a level's high-pass bands at a pixel by
    their length. Coefficients that are true in `spared`, a stack of bands, are neither shrunk nor
    counted. `low_threshold` also shrinks the low-pass band, if T is not isotropic. With
    `charged`, b starts at A `like`.
    """

    def __init__(
        self,
        frame: Framelet,
        like: Array,
        thresholds: Thresholds,
        low_threshold: float = 0.0,
        *,
        isotropic: bool = False,
        spared: Mask | None = None,
        charged: bool = False,
    ) -> None:
        self._sweep = partial(
            frame.sweep,
            rule=kernels.ISOTROPIC if isotropic else kernels.UPDATE_FIRST,
            thresholds=thresholds,
            low_threshold=low_threshold,
            state=frame.analysed_state(like) if charged else frame.new_state(like),
            weights=None if spared is None else frame.as_state(~spared, like),
        )

    def __call__(self, image: Array) -> Array:
        """Update d and b for a new image, and return A^T (d - b)."""
        return self._sweep(image)


class ProximalHardBregman:
    """Update d and b by Dong and Zhang's step for the l0 norm.

    Starting from b = d = 0, a call with f does:

        d <- H((1 - inertia) (A f + b) + inertia d)
        b <- b + A f - d
        return A^T (d - b)

    H thresholds hard. The low-pass band passes as it is, without inertia.
    """

    def __init__(
        self, frame: Framelet, like: Array, thresholds: Thresholds, inertia: float
    ) -> None:
        self._frame, self._settings = frame, (kernels.PROXIMAL_HARD, thresholds, inertia)
        self._b, self._d = frame.new_state(like), frame.new_state(like)

    def __call__(self, image: Array) -> Array:
        """Update d and b for a new image, and return A^T (d - b)."""
        return self._frame.sweep(image, *self._settings, state=self._b, second_state=self._d)
