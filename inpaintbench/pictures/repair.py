"""Repair a user's picture, tile by tile."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, Mask, by_channel, in_any_channel
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.kernels.threads import in_threads
from inpaintbench.pictures import defaults
from inpaintbench.pictures.holes import Holes
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.scaling import Scale, as_type
from inpaintbench.pictures.solver import Solver
from inpaintbench.pictures.tiles import Box, Tile, tiles
from inpaintbench.problems import ImpulseNoise, MissingPixels, Problem


@dataclass(frozen=True)
class _Canvas:
    """Hold a picture's colours as methods see them: in grey levels, and never premultiplied."""

    picture: Picture
    colours: Array
    unknown: Mask
    scale: Scale

    @classmethod
    def of(
        cls, picture: Picture, unknown: Mask, data_range: float | None = None, noise: float = 0.0
    ) -> "_Canvas":
        colours = picture.colours
        if picture.is_premultiplied:
            colours = colours / np.where(unknown, 1, _coverage(picture))
        scale = Scale.of(colours, data_range, unknown, is_noisy=noise > 0)
        return cls(picture, colours, np.broadcast_to(unknown, colours.shape), scale)

    def levels(self, box: Box, bands: slice = np.s_[:]) -> Array:
        """Return the grey levels in a box, with zero for what is unknown."""
        where = (*box, bands)
        return np.where(self.unknown[where], 0, self.scale.to_levels(self.colours[where]))

    def values(self, levels: Array, box: Box, where: Mask) -> Array:
        """Convert the `levels` at `where` in `box` back to the picture's own values."""
        picture, dtype = self.picture, self.picture.pixels.dtype
        if not picture.is_premultiplied:
            values = self.scale.from_levels(levels, dtype)
        else:
            coverage = np.broadcast_to(_coverage(picture, box), where.shape)[where]
            values = as_type(self.scale.from_levels(levels, np.dtype(float)) * coverage, dtype)
        if picture.no_data is not None and dtype.kind in "iu":
            # A filled value must not equal the no-data value, or it would be read as a hole again.
            step = -1 if picture.no_data == np.iinfo(dtype).max else 1
            values = np.where(values == picture.no_data, picture.no_data + step, values)
        return values


def inpaint(
    picture: Picture, holes: Holes, solve: Solver, noise: float, data_range: float | None
) -> Array:
    """Fill the holes of a picture, and return its pixels. With `noise`, denoise the rest too."""
    from inpaintbench.pictures.wide_holes import filled, wide_regions

    require(0 <= noise < np.inf, f"noise must be finite and not negative, not {noise}")
    wanted = holes.wanted | ~holes.unknown if noise else holes.wanted
    if holes.unknown.all():
        return picture.pixels.copy()
    canvas = _Canvas.of(picture, holes.unknown, data_range, noise)
    wide = list(
        in_threads(
            lambda found: filled(*found, canvas.levels(found[0]), holes.unknown[found[0]]),
            list(wide_regions(in_any_channel(holes.unknown), in_any_channel(wanted))),
        )
    )
    # The default method would flatten a wide hole. Any other method is the user's choice, and is
    # left to do its work.
    is_default = solve.method.name == defaults.INPAINT and not noise
    finished = [hole for hole in wide if hole.is_smooth and is_default]

    def restored(window: Box, bands: slice) -> Array:
        levels, unknown = canvas.levels(window, bands), canvas.unknown[(*window, bands)]
        is_blind = unknown.all(axis=(0, 1)).any()
        image = levels.copy() if is_blind else by_channel(smooth_fill, levels, unknown)
        for hole in wide:
            hole.paste(window, image, bands)
        if not is_blind:
            deviation = canvas.scale.deviation_to_levels(noise)
            image = _solved(solve, MissingPixels, levels, unknown, deviation, image)
        for hole in finished:
            hole.paste(window, image, bands)
        return image

    return _restore(canvas, wanted, restored, solve)


def remove_impulses(picture: Picture, solve: Solver) -> Array:
    """Find the impulses in a picture, and return its pixels with those replaced."""
    from inpaintbench.pictures.impulses import impulses_in

    colours, ignored = picture.colours, Holes.of(replace(picture, no_data=None), None).unknown
    ignored = np.broadcast_to(ignored | (colours == picture.no_data), colours.shape)
    searches = in_threads(
        lambda band: impulses_in(colours[..., band], ignored[..., band]), range(colours.shape[2])
    )
    found, medians = (np.stack(each, axis=2) for each in zip(*searches, strict=True))
    if not found.any():
        return picture.pixels.copy()
    canvas = _Canvas.of(replace(picture, is_premultiplied=False), found | ignored)

    def restored(window: Box, bands: slice) -> Array:
        where = (*window, bands)
        guess, unknown = canvas.scale.to_levels(medians[where]), canvas.unknown[where]
        if unknown.all(axis=(0, 1)).any():
            return guess
        noisy = np.where(ignored[where], guess, canvas.scale.to_levels(colours[where]))
        return _solved(solve, ImpulseNoise, noisy, unknown, 0.0, guess)

    return _restore(canvas, found, restored, solve)


def with_alpha_filled(picture: Picture, missing: Mask) -> Picture:
    """Fill the alpha band smoothly, for a hole that was erased to transparency."""
    pixels = picture.pixels.copy()
    opacity = pixels[..., picture.alpha]
    opacity[missing] = as_type(smooth_fill(opacity.astype(float), missing)[missing], pixels.dtype)
    return replace(picture, pixels=pixels)


def _solved(
    solve: Solver,
    kind: Callable[..., Problem],
    levels: Array,
    unknown: Mask,
    noise: float,
    guess: Array,
) -> Array:
    grey = (..., 0) if levels.shape[2] == 1 else (...,)
    return np.atleast_3d(solve(kind(levels[grey], unknown[grey], noise, guess[grey])))


def _restore(
    canvas: _Canvas, wanted: Mask, restored: Callable[[Box, slice], Array], solve: Solver
) -> Array:
    """Return the picture's pixels with the `wanted` values replaced, and no other touched."""
    picture, count = canvas.picture, canvas.colours.shape[2]
    is_joint = picture.is_rgb and solve.method.colour
    firsts = [0, *range(3 if is_joint else 1, count)]
    groups = list(map(slice, firsts, [*firsts[1:], count]))
    chosen = list(tiles(in_any_channel(wanted))) if wanted.any() else []
    # Pages of zeros that no tile writes to take no memory.
    total = np.zeros(canvas.colours.shape, np.float32)

    def add(piece: tuple[Tile, slice], image: Array) -> None:
        total[(*piece[0].window, piece[1])] += image

    solve.each(
        lambda piece: piece[0].weights[..., None] * restored(piece[0].window, piece[1]),
        list(product(chosen, groups)),
        add,
    )
    result = replace(picture, pixels=picture.pixels.copy())
    colours, wanted = result.colours, np.broadcast_to(wanted, total.shape)

    def finished(tile: Tile) -> Array:
        here = wanted[tile.core]
        return canvas.values(total[tile.core][here], tile.core, here)

    for tile, values in zip(chosen, in_threads(finished, chosen), strict=True):
        colours[tile.core][wanted[tile.core]] = values
    if isinstance(picture.colour_bands, list):
        result.pixels[..., picture.colour_bands] = colours
    return result.pixels


def _coverage(picture: Picture, box: Box = np.s_[:, :]) -> Array:
    opacity = picture.pixels[box][..., picture.alpha, None]
    return opacity / (1 if opacity.dtype.kind == "f" else np.iinfo(opacity.dtype).max)
