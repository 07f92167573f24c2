"""Assemble a picture from the restored components of a JPEG file."""

from collections.abc import Sequence
from math import ceil

import numpy as np
from PIL import Image
from scipy.ndimage import uniform_filter

from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.kernels.colours import from_ycbcr
from inpaintbench.pictures.jpeg.reading import Component, JpegFile

Zoom = tuple[float, float]

# Luma that varies less than this, in squared grey levels, says little about the colour.
_FAINT_VARIANCE = 50.0


def assemble(file: JpegFile, planes: Sequence[Array]) -> Array:
    """Combine the restored planes into 8-bit grey or RGB pixels, oriented as they are stored."""
    channels: list[Array] = []
    for component, padded in zip(file.components, planes, strict=True):
        zoom = component.zoom
        rows, columns = (ceil(side / z) for side, z in zip(file.shape, zoom, strict=True))
        plane = padded[:rows, :columns].clip(0, PEAK).astype(np.float32)
        if zoom == (1, 1):
            channels.append(plane)
        elif channels:
            channels.append(_guided(plane, channels[0], zoom))
        else:
            channels.append(_enlarged(plane, file.shape, zoom))
    pixels = np.stack(channels, axis=-1) if len(channels) > 1 else channels[0]
    if file.is_ycbcr:
        pixels = from_ycbcr(pixels)
    return pixels.round().clip(0, PEAK).astype(np.uint8)


def at_size_of(component: Component, luma: Array) -> Array:
    """Resample the restored `luma` to the grid of a component with as many pixels or fewer."""
    height, width = (8 * count for count in component.blocks.shape[:2])
    down, across = component.zoom
    spare = ceil(height * down) - luma.shape[0], ceil(width * across) - luma.shape[1]
    padded = Image.fromarray(np.pad(luma, [(0, max(each, 0)) for each in spare], "edge"))
    box = 0, 0, width * across, height * down
    return np.asarray(padded.resize((width, height), Image.Resampling.BOX, box))


def _guided(chroma: Array, luma: Array, zoom: Zoom) -> Array:
    """Enlarge `chroma`, and add the fine detail of `luma` as far as the two go together nearby."""
    if zoom[0] % 1 or zoom[1] % 1:
        return _enlarged(chroma, luma.shape, zoom)
    small = _reduced(luma, zoom)
    mean_luma, mean_chroma = uniform_filter(small, 3), uniform_filter(chroma, 3)
    covariance = uniform_filter(small * chroma, 3) - mean_luma * mean_chroma
    variance = uniform_filter(small * small, 3) - mean_luma**2
    slope = uniform_filter(covariance / (variance + _FAINT_VARIANCE), 3)
    detail = luma - _enlarged(small, luma.shape, zoom)
    full = _enlarged(chroma, luma.shape, zoom) + _enlarged(slope, luma.shape, zoom) * detail
    # The encoder averaged, so the result should average back to what it stored.
    return full + _enlarged(chroma - _reduced(full, zoom), luma.shape, zoom)


def _enlarged(plane: Array, shape: tuple[int, ...], zoom: Zoom) -> Array:
    box = 0, 0, shape[1] / zoom[1], shape[0] / zoom[0]
    size = shape[1], shape[0]
    return np.asarray(Image.fromarray(plane).resize(size, Image.Resampling.BICUBIC, box))


def _reduced(plane: Array, zoom: Zoom) -> Array:
    return np.asarray(Image.fromarray(plane).reduce((int(zoom[1]), int(zoom[0]))))
