"""Compute the framelet transform with scipy.ndimage, as a carefully written baseline."""

import numpy as np
from scipy.ndimage import convolve1d, correlate1d

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet.kernels import FILTERS


def analyse(image: Array, spline: str, levels: int) -> Array:
    """Compute the framelet bands separably, sharing each pass down the columns among its bands."""
    high = []
    for level in range(levels):
        filters = _dilated(spline, level)
        columns = [correlate1d(image, h, axis=0) for h in filters]
        image, *bands = (correlate1d(column, h, axis=1) for column in columns for h in filters)
        high += bands
    return np.stack([image, *high])


def synthesise(coefficients: Array, spline: str, levels: int) -> Array:
    image, high = coefficients[0], np.split(coefficients[1:], levels)
    for level in reversed(range(levels)):
        filters, bands = _dilated(spline, level), iter([image, *high[level]])
        image = _merged(
            [_merged([next(bands) for _ in filters], filters, 1) for _ in filters], filters, 0
        )
    return image


def _dilated(spline: str, level: int) -> Array:
    filters = FILTERS[spline]
    dilated = np.zeros((len(filters), (len(filters) - 1) * 2**level + 1))
    dilated[:, :: 2**level] = filters
    return dilated


def _merged(bands: list[Array], filters: Array, axis: int) -> Array:
    total, reach = np.zeros_like(bands[0]), filters.shape[1] // 2
    for number, (band, taps) in enumerate(zip(bands, filters, strict=True)):
        total += convolve1d(band, taps, axis=axis)
        if number % 2:
            # Bands of odd filters mirror with a change of sign, which ndimage has no mode for.
            inner, outer = np.swapaxes(band, 0, axis), np.swapaxes(total, 0, axis)
            for shift in np.flatnonzero(taps[reach + 1 :]) + 1:
                tap = 2 * float(taps[reach + shift])
                outer[:shift] -= tap * inner[:shift][::-1]
                outer[-shift:] += tap * inner[-shift:][::-1]
    return total
