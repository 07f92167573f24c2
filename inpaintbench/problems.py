"""Problems: what is known about an image's coefficients under an invertible transform.

Every kind offers `start` and `project`, so a method that uses only those two runs on all of them.
Grey levels run from 0 to 255. No Problem holds the clean image, and its arrays are read-only,
since several methods share one.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, Mask, as_floats, norm
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.transforms import Transform


class Problem(ABC):
    """The base of all kinds. `accepts=Problem` declares a method that takes any of them."""

    @property
    @abstractmethod
    def shape(self) -> tuple[int, ...]:
        """The shape of the image sought."""

    @abstractmethod
    def start(self) -> Array:
        """A new array with a first estimate that agrees with what is known."""

    @abstractmethod
    def project(self, image: Array) -> Array:
        """A new array with the nearest image that agrees with what is known."""

    def correction(self, image: Array) -> Array:
        """T^T P^T (f - P T u): minus the gradient of half the squared misfit, ignoring noise."""
        return self.project(image) - image

    def degraded(self) -> Array:
        """The damage as a figure shows it."""
        return self.start()


@dataclass(eq=False)
class MissingPixels(Problem):
    """Pixels are known, up to Gaussian noise of deviation `noise`, except where `missing`.

    `observed` may hold anything in the holes. `guess` is the start there; without one the holes
    are filled smoothly.
    """

    observed: Array
    missing: Mask
    noise: float = 0.0
    guess: Array | None = None

    def __post_init__(self) -> None:
        self.observed = _frozen(as_floats(self.observed))
        self.missing = _checked_mask(self.missing, self.observed, self.noise)
        if self.guess is not None:
            self.guess = _frozen(self.guess.astype(self.observed.dtype))

    @property
    def shape(self) -> tuple[int, ...]:
        return self.observed.shape

    def start(self) -> Array:
        if self.guess is None:
            return smooth_fill(self.observed, self.missing)
        return np.where(self.missing, self.guess, self.observed)

    def project(self, image: Array) -> Array:
        """With noise, known pixels need only lie within its expected norm of the data."""
        # Products, because np.where is several times slower on scattered masks.
        known, holes, data = self._weights
        projected = image * holes + data
        if self.noise:
            projected += _within_noise(image * known - data, self.noise, ~self.missing)
        return projected

    def correction(self, image: Array) -> Array:
        known, _, data = self._weights
        return data - image * known

    def degraded(self) -> Array:
        return self.observed

    @cached_property
    def _weights(self) -> tuple[Array, Array, Array]:
        holes = self.missing.astype(self.observed.dtype)
        return 1 - holes, holes, np.where(self.missing, 0, self.observed)


class ImpulseNoise(MissingPixels):
    """Missing pixels that a detector found. `observed` still holds the impulses."""


@dataclass(eq=False)
class MissingCoefficients(Problem):
    """Coefficients under a unitary `transform` are known, up to `noise`, except where `missing`."""

    transform: Transform
    coefficients: Array
    missing: Mask
    noise: float = 0.0

    def __post_init__(self) -> None:
        self.missing = _checked_mask(self.missing, self.coefficients, self.noise)
        self.coefficients = _frozen(np.where(self.missing, 0, self.coefficients))

    @property
    def shape(self) -> tuple[int, ...]:
        return self.coefficients.shape

    def start(self) -> Array:
        return self.transform.inverse(self._completed[0])

    def project(self, image: Array) -> Array:
        """With noise, known coefficients need only lie within its expected norm of the data."""
        data, known = self._completed
        misfit = self.transform.forward(image) * known - data
        return image - self.transform.inverse(misfit - _within_noise(misfit, self.noise, known))

    def correction(self, image: Array) -> Array:
        return self.back_projection - self._masking(image)

    def degraded(self) -> Array:
        return self.back_projection

    @cached_property
    def back_projection(self) -> Array:
        """T^T P^T f. Unlike `start`, it does not use that a real image's spectrum is symmetric."""
        return _frozen(self.transform.inverse(self.coefficients))

    @cached_property
    def _masking(self) -> Callable[[Array], Array]:
        return self.transform.masking(~self.missing)

    @cached_property
    def _completed(self) -> tuple[Array, Mask]:
        return self.transform.complete(self.coefficients, ~self.missing)


@dataclass(eq=False)
class QuantisedCoefficients(Problem):
    """Each coefficient under `transform` lies between `lower` and `upper`.

    `ratio` is the compression ratio, where it is known.
    """

    transform: Transform
    lower: Array
    upper: Array
    ratio: float | None = None

    def __post_init__(self) -> None:
        self.lower, self.upper = _frozen(as_floats(self.lower)), _frozen(as_floats(self.upper))
        require(self.lower.shape == self.upper.shape, "lower and upper differ in shape")
        require((self.lower <= self.upper).all(), "an interval has its lower end above its upper")

    @property
    def shape(self) -> tuple[int, ...]:
        return self.lower.shape

    def start(self) -> Array:
        return self.transform.inverse((self.lower + self.upper) / 2)

    def project(self, image: Array) -> Array:
        """Nearest in coefficients, which is nearest in pixels if the transform is orthonormal."""
        return self.transform.inverse(self.transform.forward(image).clip(self.lower, self.upper))

    def narrowed(self, share: float) -> "QuantisedCoefficients":
        """The problem that keeps the middle `share` of each interval."""
        cut = (self.upper - self.lower) * ((1 - share) / 2)
        return replace(
            self, lower=self.lower + cut, upper=np.maximum(self.upper - cut, self.lower + cut)
        )

    @cached_property
    def coarseness(self) -> float:
        """The mean width of the narrowest 9/64 of the intervals: JPEG's nine finest steps."""
        widths = (self.upper - self.lower).ravel()
        count = max(widths.size * 9 // 64, 1)
        return float(np.partition(widths, count - 1)[:count].mean())


def _within_noise(misfit: Array, noise: float, known: Mask) -> Array:
    """`misfit`, shortened to the norm that the noise has on the known entries."""
    radius, length = noise * int(np.count_nonzero(known)) ** 0.5, norm(misfit)
    return misfit if length <= radius else misfit * (radius / length)


def _checked_mask(missing: Mask, data: Array, noise: float) -> Mask:
    missing = _frozen(np.asarray(missing, bool))
    require(data.ndim == 2, f"a problem is two-dimensional, not of shape {data.shape}")
    require(missing.shape == data.shape, f"the mask is {missing.shape}, the image {data.shape}")
    require(not missing.all(), "the mask marks everything as missing")
    require((np.isfinite(data) | missing).all(), "a known value is NaN or infinite")
    require(0 <= noise < np.inf, f"noise must be finite and not negative, not {noise}")
    return missing


def _frozen(array: Array) -> Array:
    copy = np.array(array, order="C")
    copy.flags.writeable = False
    return copy


KINDS: dict[str, type[Problem]] = {
    kind.__name__: kind
    for kind in (MissingPixels, ImpulseNoise, MissingCoefficients, QuantisedCoefficients)
}
