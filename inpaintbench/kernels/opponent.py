"""Convert to and from the orthonormal opponent basis: brightness and two colour differences.

In photographs the differences have little detail. So a prior on them tells each channel what the
others know.
"""

from collections.abc import Callable, Iterable

import numpy as np

from inpaintbench.kernels.arrays import Array, as_floats, magnitude
from inpaintbench.kernels.compiling import compiled

BASIS = np.array([[1, 1, 1], [1, 0, -1], [1, -2, 1]]) / np.sqrt([[3], [2], [6]])
Filter = Callable[[Array], Array]


def components(image: Array) -> list[Array]:
    """Split an image into the grey ones that priors work on.

    A grey image is its own one component, and a complex one has its real and its imaginary part.
    Other channels than three stay as they are.
    """
    if np.iscomplexobj(image):
        return [np.ascontiguousarray(image.real), np.ascontiguousarray(image.imag)]
    if image.shape[2:] != (3,):
        return [np.ascontiguousarray(each) for each in np.moveaxis(np.atleast_3d(image), 2, 0)]
    image = as_floats(image)
    return list(_split(image, BASIS.astype(image.dtype)))


def image_of(parts: Iterable[Array], like: Array) -> Array:
    """Join components into an image, which inverts `components`."""
    planes = list(parts)
    if np.iscomplexobj(like):
        return planes[0] + 1j * planes[1]
    if like.shape[2:] != (3,):
        return planes[0] if like.ndim == 2 else np.stack(planes, axis=2)
    first, second, third = map(as_floats, planes)
    return _joined(first, second, third, BASIS.astype(first.dtype))


def by_component(make: Callable[[Array, float], Filter], like: Array, chroma: float) -> Filter:
    """Combine grey filters, one for each component, into a filter of images like `like`.

    `make` builds each from that component of `like`, and from its weight.
    """
    parts = components(like)
    weights = [1, chroma, chroma] if len(parts) == 3 else [1] * len(parts)
    filters = list(map(make, parts, weights))
    if like.ndim == 2 and len(filters) == 1:
        return filters[0]
    return lambda image: image_of(
        (apply(part) for apply, part in zip(filters, components(image), strict=True)), like
    )


def brightness(image: Array) -> Array:
    """Return the brightness of an image, or its magnitude, on which patches are matched."""
    return magnitude(image) if image.ndim == 2 else sum(np.moveaxis(image, 2, 0)) / image.shape[2]


def warm_up() -> None:
    """Compile this module's kernels by running them on a tiny image."""
    image = np.zeros((1, 1, 3), np.float32)
    image_of(components(image), image)


# This is compiled, since a matrix product would start BLAS's threads beside those of the tiles.
@compiled
def _split(image: Array, basis: Array) -> Array:
    flat, parts = image.ravel(), np.empty((3, *image.shape[:2]), image.dtype)
    for k in range(3):
        part, (a, b, c) = parts[k].ravel(), basis[k]
        for n in range(len(part)):
            part[n] = a * flat[3 * n] + b * flat[3 * n + 1] + c * flat[3 * n + 2]
    return parts


@compiled
def _joined(first: Array, second: Array, third: Array, basis: Array) -> Array:
    image = np.empty((*first.shape, 3), first.dtype)
    flat, x, y, z = image.ravel(), first.ravel(), second.ravel(), third.ravel()
    (a, b, c), (d, e, f), (g, h, i) = basis[:, 0], basis[:, 1], basis[:, 2]
    for n in range(len(x)):
        flat[3 * n] = a * x[n] + b * y[n] + c * z[n]
        flat[3 * n + 1] = d * x[n] + e * y[n] + f * z[n]
        flat[3 * n + 2] = g * x[n] + h * y[n] + i * z[n]
    return image
