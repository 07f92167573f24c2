"""Restore a JPEG file tile by tile, so that only its coefficients and pixels are held whole."""

from dataclasses import replace
from itertools import pairwise, product
from math import ceil, lcm
from pathlib import Path

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures.jpeg.assembly import assemble, at_size_of
from inpaintbench.pictures.jpeg.reading import Component, JpegFile, read_jpeg
from inpaintbench.pictures.orientation import upright
from inpaintbench.pictures.solver import Solver
from inpaintbench.pictures.tiles import Box, widened

_SIDE, _CONTEXT = 768, 16  # pixels
_LEAST_GUIDED = 8  # a sliver has too few pixels to relate chroma to luma


def restore(path: Path, solve: Solver) -> Array:
    """Restore a JPEG file, and return its 8-bit grey or RGB pixels the right way up."""
    file = read_jpeg(path)
    # Tiles begin where a block of every component does.
    unit = lcm(_CONTEXT, *(8 * _whole(z) for each in file.components for z in each.zoom))
    pixels = np.empty((*file.shape, 3)[: 3 if len(file.components) == 3 else 2], np.uint8)

    def restored(core: Box) -> Array:
        window = widened(core, unit, file.shape)
        rows, columns = (
            slice(a.start - b.start, a.stop - b.start) for a, b in zip(core, window, strict=True)
        )
        return _whole_file(_part(file, window), solve)[rows, columns]

    down, across = (_spans(side, unit) for side in file.shape)
    solve.each(restored, list(product(down, across)), pixels.__setitem__)
    return np.ascontiguousarray(upright(pixels, file.orientation))


def _whole_file(file: JpegFile, solve: Solver) -> Array:
    first, *others = file.components
    planes = [solve(first.problem)]
    for component in others:
        problem = component.problem
        if file.is_ycbcr and first.zoom == (1, 1) and min(file.shape) >= _LEAST_GUIDED:
            problem = replace(problem, guide=at_size_of(component, planes[0].astype(np.float32)))
        planes.append(solve(problem))
    return assemble(file, planes)


def _part(file: JpegFile, window: Box) -> JpegFile:
    def cut(component: Component) -> Component:
        blocks = tuple(
            slice(round(span.start / zoom / 8), ceil(span.stop / zoom / 8))
            for span, zoom in zip(window, component.zoom, strict=True)
        )
        return replace(component, blocks=component.blocks[blocks])

    height, width = (span.stop - span.start for span in window)
    return replace(file, shape=(height, width), components=list(map(cut, file.components)))


def _spans(side: int, unit: int) -> list[slice]:
    count = ceil(side / _SIDE)
    borders = [round(side * n / count / unit) * unit for n in range(count)]
    return [slice(*ends) for ends in pairwise([*borders, side])]


def _whole(zoom: float) -> int:
    """Return the least multiple of a zoom that is whole. Sampling factors run from 1 to 4."""
    return next(round(zoom * n) for n in (1, 2, 3) if abs(zoom * n - round(zoom * n)) < 1e-6)
