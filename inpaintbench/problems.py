"""Define problems, which say what is known of an image's coefficients under some transform.

Every kind offers `start` and `project`, so a method that uses only those two runs on all of them.
Grey levels run from 0 to 255. No Problem holds the clean image, and its arrays are read-only,
since several methods share one. The arrays of a colour problem are of height x width x channels.
"""

import warnings
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property, wraps
from typing import Any

import numpy as np

from inpaintbench.errors import Caution, Declined, require
from inpaintbench.kernels.arrays import Array, Mask, as_floats, as_numbers, by_channel, norm
from inpaintbench.kernels.colours import from_ycbcr, to_ycbcr
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.transforms import Fourier, Tiled, Transform, Wavelet, opposite, transform_of


class Problem(ABC):
    """Describe what is known about an image, which is all that a method gets to see.

    This is the base of all kinds of problem.

    Grey levels run from 0 to 255. In colour, all arrays have a third axis. For a kind of your own,
    subclass this, and write `shape`, `start` and `project`.

    Examples
    --------
    >>> problem = ib.degrade(data.camera(), "random_pixels", share=0.5)
    >>> image = problem.project(np.zeros(problem.shape))
    >>> np.array_equal(image[~problem.missing], data.camera()[~problem.missing])
    True
    """

    # The seed of the draw that made the problem. A method's random numbers follow from it.
    seed = 0

    @property
    @abstractmethod
    def shape(self) -> tuple[int, ...]:
        """Return the shape of the image that is sought."""

    @abstractmethod
    def start(self) -> Array:
        """Return a first estimate that agrees with what is known, as a new array."""

    @abstractmethod
    def project(self, image: Array) -> Array:
        """Return the nearest image that agrees with what is known, as a new array.

        With noise, the misfit's norm may be `noise` times the root of the count of known values.
        """

    def correction(self, image: Array) -> Array:
        """Return the step from `image` to an exact fit, ignoring noise.

        That is T^T P^T (f - P T u), or minus the gradient of half the squared misfit.
        """
        return self.project(image) - image

    def degraded(self) -> Array:
        """Return the damaged image, as a figure shows it."""
        return self.start()

    @cached_property
    def planes(self) -> list["Problem"]:
        """Split a colour problem into one grey problem for each channel."""
        own: Any = self
        if not is_dataclass(self):
            raise Declined(f"a {type(self).__name__} in colour cannot be taken plane by plane")
        arrays = {x.name: getattr(self, x.name) for x in fields(own)}
        arrays = {name: x for name, x in arrays.items() if getattr(x, "ndim", 0) == 3}
        return [
            replace(own, **{name: x[..., channel] for name, x in arrays.items()})
            for channel in range(self.shape[2])
        ]

    def split(self, image: Array) -> list[Array]:
        """Split a colour image into one image for each of the `planes`."""
        return list(np.ascontiguousarray(np.moveaxis(image, 2, 0)))

    def join(self, planes: Sequence[Array]) -> Array:
        """Join the images of the planes into a colour image, which inverts `split`."""
        return np.stack(planes, axis=2)


def _plane_by_plane(grey: Callable[..., Array]) -> Callable[..., Array]:
    """Extend a method of a grey Problem to colour, by applying it to each plane."""

    @wraps(grey)
    def extended(problem: Problem, *images: Array) -> Array:
        if len(problem.shape) == 2:
            return grey(problem, *images)
        parts = zip(problem.planes, *map(problem.split, images), strict=True)
        return problem.join([grey(*each) for each in parts])

    return extended


@dataclass(eq=False)
class MissingPixels(Problem):
    """Describe an image whose pixels are known, except where `missing`.

    The known pixels have Gaussian noise of deviation `noise`.

    `observed` may hold anything in the holes. `guess` is the start there; without one the holes
    are filled smoothly. In colour, `missing` may be one mask for all channels.

    Examples
    --------
    >>> ib.MissingPixels(np.full((9, 9), 7.0), np.eye(9)).start()[0, :3].round()
    array([7., 7., 7.])
    """

    observed: Array
    missing: Mask
    noise: float = 0.0
    guess: Array | None = None

    def __post_init__(self) -> None:
        self.observed = _frozen(_real(self.observed, "observed"))
        self.missing = _checked_mask(self.missing, self.observed, self.noise)
        self.noise = float(self.noise)
        if self.guess is not None:
            self.guess = _frozen(_real(self.guess, "guess").astype(self.observed.dtype))

    @property
    def shape(self) -> tuple[int, ...]:
        """Return the shape of the observed image."""
        return self.observed.shape

    def start(self) -> Array:
        """Return the observed image, with the guess or a smooth fill in its holes."""
        if self.guess is None:
            return by_channel(smooth_fill, self.observed, self.missing)
        return np.where(self.missing, self.guess, self.observed)

    def project(self, image: Array) -> Array:
        """Put the known pixels back. With noise, they need only lie within its expected norm."""
        # This uses products, because np.where is several times slower on scattered masks.
        known, holes, data = self._weights
        projected = image * holes + data
        if self.noise:
            projected += _within_noise(image * known - data, self.noise, ~self.missing)
        return projected

    def correction(self, image: Array) -> Array:
        """Return the data minus the image on the known pixels, and zero in the holes."""
        known, _, data = self._weights
        return data - image * known

    def degraded(self) -> Array:
        """Return the observed image."""
        return self.observed

    @cached_property
    def _weights(self) -> tuple[Array, Array, Array]:
        holes = self.missing.astype(self.observed.dtype)
        return 1 - holes, holes, np.where(self.missing, 0, self.observed)


class ImpulseNoise(MissingPixels):
    """Describe missing pixels that a detector found. `observed` still holds the impulses.

    Examples
    --------
    >>> problem = ib.degrade(data.camera(), "salt_and_pepper", share=0.3)
    >>> isinstance(problem, ib.ImpulseNoise), isinstance(problem, ib.MissingPixels)
    (True, True)
    """


@dataclass(eq=False, init=False)
class MissingCoefficients(Problem):
    """Describe an image whose coefficients are known, except where `missing`.

    The `transform` is unitary, and the known coefficients have noise of deviation `noise`.

    `transform` is "fourier" (as `np.fft.fft2(image, norm="ortho")`), "dct" (of 8x8 blocks), the
    name of an orthogonal wavelet (at two levels), or an object with `forward` and `inverse`.
    The start has zeros for what is missing. The image is real: a spectrum with a phase, as MRI
    measures it, gets a warning and loses its imaginary part. For that, use `KSpace`.

    Examples
    --------
    >>> spectrum = np.fft.fft2(data.camera(), norm="ortho")
    >>> lost = np.zeros(spectrum.shape, bool)
    >>> lost[100:413] = True
    >>> ib.psnr(data.camera(), ib.MissingCoefficients("fourier", spectrum, lost).start()) > 30
    True
    """

    transform: Transform
    coefficients: Array
    missing: Mask
    noise: float = 0.0

    def __init__(
        self, transform: Any, coefficients: Array, missing: Mask, noise: float = 0.0
    ) -> None:
        self.transform, coefficients = transform_of(transform), np.asarray(coefficients)
        self.missing, self.noise = _checked_mask(missing, coefficients, noise), float(noise)
        self.coefficients = _frozen(np.where(self.missing, 0, coefficients))
        if isinstance(self.transform, Tiled):
            _real(coefficients, "coefficients")
        elif isinstance(self.transform, Fourier) and not self._is_symmetric():
            advice = (
                "the spectrum is not that of a real image, as if it had a phase; "
                "only real images are handled, so the imaginary part is lost; ib.KSpace keeps it"
            )
            warnings.warn(advice, Caution, stacklevel=2)

    def _is_symmetric(self) -> bool:
        """Tell whether the coefficients at k and -k are conjugate, up to the noise."""
        paired = ~(self.missing | opposite(self.missing))
        own, mirrored = self.coefficients[paired], opposite(self.coefficients)[paired].conj()
        return norm(own - mirrored) <= 3 * self.noise * own.size**0.5 + 0.01 * norm(own)

    @property
    def shape(self) -> tuple[int, ...]:
        """Return the shape of the image, which is that of its coefficients."""
        return self.coefficients.shape

    @_plane_by_plane
    def start(self) -> Array:
        """Return the image that has zeros for the missing coefficients."""
        return self.transform.inverse(self._completed[0])

    @_plane_by_plane
    def project(self, image: Array) -> Array:
        """Put the known coefficients back. With noise, they need only lie within its norm."""
        data, known = self._completed
        misfit = self.transform.forward(image) * known - data
        return image - self.transform.inverse(misfit - _within_noise(misfit, self.noise, known))

    @_plane_by_plane
    def correction(self, image: Array) -> Array:
        """Return the back projection of the data, minus that of the image's coefficients."""
        return self.back_projection - self._masking(image)

    def degraded(self) -> Array:
        """Return the back projection of the data."""
        return self.back_projection

    @cached_property
    def back_projection(self) -> Array:
        """Return T^T P^T f.

        Unlike `start`, it does not use that a real image's spectrum is symmetric.
        """
        return _frozen(by_channel(self.transform.inverse, self.coefficients))

    @cached_property
    def _masking(self) -> Callable[[Array], Array]:
        return self.transform.masking(~self.missing)

    @cached_property
    def _completed(self) -> tuple[Array, Mask]:
        return self.transform.complete(self.coefficients, ~self.missing)


@dataclass(eq=False)
class KSpace(Problem):
    """Describe a complex image of which some Fourier coefficients are known, as in MRI.

    The data are those of one coil.

    The `samples` are those of `np.fft.fft2(image, norm="ortho")`, except where `missing`, and the
    image's magnitudes run from 0 to 255. `noise` is the root of the mean squared magnitude of a
    sample's noise. The start has zeros for what is missing, and a figure shows its magnitude.
    A method solves it only if it names this kind in `accepts`.

    Examples
    --------
    >>> image = data.camera()[:64, :64] * np.exp(0.05j * np.arange(64))
    >>> lost = np.zeros(image.shape, bool)
    >>> lost[16:48] = True
    >>> problem = ib.KSpace(np.fft.fft2(image, norm="ortho"), lost)
    >>> ib.psnr(image, ib.solve(problem, "framelet_sb").image) > 30
    True
    """

    samples: Array
    missing: Mask
    noise: float = 0.0

    def __post_init__(self) -> None:
        samples = np.asarray(self.samples)
        require(samples.ndim == 2, f"k-space is height x width, not of shape {samples.shape}")
        self.missing, self.noise = (
            _checked_mask(self.missing, samples, self.noise),
            float(self.noise),
        )
        self.samples = _frozen(as_numbers(np.where(self.missing, 0, samples) + 0j))

    @property
    def shape(self) -> tuple[int, ...]:
        """Return the shape of the image, which is that of its samples."""
        return self.samples.shape

    def start(self) -> Array:
        """Return the complex image that has zeros for the missing samples."""
        return self._image_of(self.samples)

    def project(self, image: Array) -> Array:
        """Return the nearest image whose samples differ from the data by no more than noise."""
        misfit = self._misfit(image)
        return image - self._image_of(misfit - _within_noise(misfit, self.noise, ~self.missing))

    def correction(self, image: Array) -> Array:
        """Return the image of the difference between the known samples and the image's own."""
        return self._image_of(-self._misfit(image))

    def degraded(self) -> Array:
        """Return the magnitude of the start."""
        return np.abs(self.start())

    def _misfit(self, image: Array) -> Array:
        return Fourier().forward(image) * ~self.missing - self.samples

    @staticmethod
    def _image_of(samples: Array) -> Array:
        from scipy import fft

        return fft.ifft2(samples, norm="ortho")


@dataclass(eq=False, init=False)
class QuantisedCoefficients(Problem):
    """Describe an image whose coefficients under `transform` lie between `lower` and `upper`.

    `ratio` is the compression ratio, where it is known. With `ycbcr`, the channels of a colour
    image were turned to JPEG's luma and chroma before the transform. A chroma plane may have a
    `guide`: the restored luma, at its own size. The start takes the intervals' centres.

    Examples
    --------
    >>> problem = ib.degrade(data.camera(), "jpeg", quality=10)
    >>> float((problem.upper - problem.lower)[0, 0])  # the step of a block's mean
    80.0
    """

    transform: Transform
    lower: Array
    upper: Array
    ratio: float | None = None
    ycbcr: bool = False
    guide: Array | None = None

    def __init__(
        self,
        transform: Any,
        lower: Array,
        upper: Array,
        ratio: float | None = None,
        ycbcr: bool = False,
        guide: Array | None = None,
    ) -> None:
        self.transform, self.ratio, self.ycbcr = transform_of(transform), ratio, ycbcr
        self.lower, self.upper = _frozen(_real(lower, "lower")), _frozen(_real(upper, "upper"))
        self.guide = None if guide is None else _frozen(as_floats(guide))
        require(self.lower.shape == self.upper.shape, "lower and upper differ in shape")
        require((self.lower <= self.upper).all(), "an interval has its lower end above its upper")

    @property
    def shape(self) -> tuple[int, ...]:
        """Return the shape of the image, which may be smaller than that of its blocks."""
        sides = getattr(self.transform, "sides", ())
        return (*sides, *self.lower.shape[len(sides) :])

    @_plane_by_plane
    def start(self) -> Array:
        """Return the image whose coefficients are the centres of the intervals."""
        return self.transform.inverse((self.lower + self.upper) / 2)

    @_plane_by_plane
    def project(self, image: Array) -> Array:
        """Clip the coefficients to their intervals.

        That gives the nearest image in pixels too, if the transform is orthonormal.
        """
        return self.transform.inverse(self.transform.forward(image).clip(self.lower, self.upper))

    def split(self, image: Array) -> list[Array]:
        """Split a colour image into its channels, or with `ycbcr` into luma and chroma."""
        return super().split(to_ycbcr(image) if self.ycbcr else image)

    def join(self, planes: Sequence[Array]) -> Array:
        """Join the images of the planes into an RGB image, which inverts `split`."""
        return from_ycbcr(super().join(planes)) if self.ycbcr else super().join(planes)

    def narrowed(self, share: float) -> "QuantisedCoefficients":
        """Return the problem that keeps only the middle `share` of each interval."""
        cut = (self.upper - self.lower) * ((1 - share) / 2)
        return replace(
            self, lower=self.lower + cut, upper=np.maximum(self.upper - cut, self.lower + cut)
        )

    @cached_property
    def coarseness(self) -> float:
        """Return the mean width of the narrowest 9/64 of the intervals.

        In JPEG, those are the nine finest steps.
        """
        widths = (self.upper - self.lower).ravel()
        count = max(widths.size * 9 // 64, 1)
        return float(np.partition(widths, count - 1)[:count].mean())


def filled_start(problem: Problem) -> Array:
    """Return the start, with the holes of a wavelet's low-pass band filled smoothly."""
    if not (isinstance(problem, MissingCoefficients) and isinstance(problem.transform, Wavelet)):
        return problem.start()
    if len(problem.shape) == 3:
        return problem.join([*map(filled_start, problem.planes)])
    wavelet, coefficients = problem.transform, problem.coefficients.copy()
    low, holes = (wavelet.corner(x, wavelet.levels) for x in (coefficients, problem.missing))
    if not holes.all():
        low[:] = smooth_fill(low, holes)
    return wavelet.inverse(coefficients)


def channels_inform_each_other(problem: Problem) -> bool:
    """Tell whether one channel can tell anything about another's holes.

    It cannot if all have lost the same values, and know the rest exactly.
    """
    if not isinstance(problem, MissingPixels | MissingCoefficients) or problem.noise:
        return True
    first, *others = np.moveaxis(problem.missing, 2, 0)
    return not all(np.array_equal(first, other) for other in others)


def _within_noise(misfit: Array, noise: float, known: Mask) -> Array:
    """Shorten a misfit to the norm that the noise has on the known entries."""
    radius, length = noise * int(np.count_nonzero(known)) ** 0.5, norm(misfit)
    return misfit if length <= radius else misfit * (radius / length)


def _checked_mask(missing: Mask, data: Array, noise: float) -> Mask:
    missing = np.asarray(missing, bool)
    require(
        data.ndim in (2, 3),
        f"a problem is height x width, or height x width x channels, not of shape {data.shape}",
    )
    if data.ndim == 3 and missing.shape == data.shape[:2]:
        missing = np.broadcast_to(missing[..., None], data.shape)
    require(missing.shape == data.shape, f"the mask is {missing.shape}, the image {data.shape}")
    require(not missing.all(axis=(0, 1)).any(), "the mask marks everything as missing")
    require((np.isfinite(data) | missing).all(), "a known value is NaN or infinite")
    require(0 <= noise < np.inf, f"noise must be finite and not negative, not {noise}")
    return _frozen(missing)


def _real(values: Array, name: str) -> Array:
    require(not np.iscomplexobj(values), f"{name} is complex; only real images are handled")
    return as_floats(values)


def _frozen(array: Array) -> Array:
    copy = np.array(array, order="C")
    copy.flags.writeable = False
    return copy


KINDS: dict[str, type[Problem]] = {
    kind.__name__: kind
    for kind in (MissingPixels, ImpulseNoise, MissingCoefficients, KSpace, QuantisedCoefficients)
}
