"""Draw random masks. True marks what is missing."""

import numpy as np
from numpy.random import Generator
from PIL import Image, ImageDraw, ImageFont

from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import Mask
from inpaintbench.transforms import opposite

Shape = tuple[int, ...]

_SENTENCE = (
    "The pixels under these letters are lost, and a good method brings them back "
    "from the edges, shades and textures that it can still see all around them."
)


def scattered(shape: Shape, rng: Generator, share: float, replacement: bool = False) -> Mask:
    """Mark exactly `share` of the entries at random, or pick as many with `replacement`."""
    require(0 <= share <= 1, f"share must lie between 0 and 1, not {share}")
    size = int(np.prod(shape))
    if replacement:
        picks = rng.integers(size, size=round(share * size))
        return np.bincount(picks, minlength=size).reshape(shape) > 0
    return (rng.permutation(size) < round(share * size)).reshape(shape)


def frequencies(
    shape: Shape, rng: Generator, share: float, centre: float, symmetric: bool, square: int = 0
) -> Mask:
    """Mark `share` of a spectrum at random, but none of a low-frequency rectangle.

    The rectangle reaches `centre` of each side, or is a `square` of so many coefficients a side. A
    `symmetric` mask treats k and -k alike, and so may miss its share by one coefficient.
    """
    down, across = (abs(np.fft.fftfreq(side)) <= centre / 2 for side in shape)
    if square:
        require_positive(square=square)
        down, across = ((np.arange(side) + square // 2) % side < square for side in shape)
    low, count = np.outer(down, across), round(share * int(np.prod(shape)))
    if symmetric:
        low |= opposite(low)
    require(
        0 <= count <= np.sum(~low), f"a share of {share} does not fit beside the low frequencies"
    )
    order = rng.permutation(low.size).reshape(shape)
    if symmetric:
        places = np.arange(low.size).reshape(shape)
        order = np.where(places < opposite(places), order, opposite(order))
    order[low] = low.size
    return order < np.sort(order, axis=None)[count]


def radial(shape: Shape, lines: int) -> Mask:
    """Mark all of a spectrum but `lines` through the zero frequency, at equal angles."""
    require_positive(lines=lines)
    angles = np.arange(lines) * np.pi / lines
    steps = np.stack([np.sin(angles) * shape[0], np.cos(angles) * shape[1]])
    # One frequency for each row or column, whichever the line crosses more of.
    places = (steps / abs(steps).max(axis=0))[..., None] * np.arange(max(shape) // 2 + 1)
    rows, columns = places.round().astype(int).reshape(2, -1)
    inside = (rows <= shape[0] // 2) & (abs(columns) <= shape[1] // 2)
    known = np.zeros(shape, bool)
    known[rows[inside], columns[inside]] = True
    return ~(known | opposite(known))


def lines_for(shape: Shape, share: float) -> int:
    """Find the number of radial lines that comes nearest to losing `share`."""
    lines, most = 1, 4 * max(shape)
    while lines < most and radial(shape, lines).mean() > share:
        lines += 1
    return min({max(lines - 1, 1), lines}, key=lambda n: abs(radial(shape, n).mean() - share))


def lettering(shape: Shape, rng: Generator, size: int) -> Mask:
    """Mark lines of bold text, `size` pixels high, each starting at a random word."""
    require_positive(size=size)
    height, width = shape
    canvas, font = Image.new("L", (width, height)), ImageFont.load_default(size)
    pen, words = ImageDraw.Draw(canvas), _SENTENCE.split()
    words_per_line, spacing = width // size + 2, 2 * size
    for top in range(int(rng.integers(spacing)) - size, height, spacing):
        first, left = int(rng.integers(len(words))), -int(rng.integers(size))
        line = " ".join(words[(first + n) % len(words)] for n in range(words_per_line))
        for shift in (0, 1):
            pen.text((left + shift, top), line, fill=255, font=font)
    return np.asarray(canvas) > 127


def bands(shape: Shape, rng: Generator, count: int, width: int) -> Mask:
    """Mark `count` straight strokes, `width` pixels thick, that cross at spread-out angles."""
    require_positive(count=count, width=width)
    y, x = np.indices(shape)
    mask = np.zeros(shape, bool)
    for angle in (np.arange(count) + rng.random(count)) * np.pi / count:
        row, column = rng.uniform(0.1, 0.9, 2) * shape
        mask |= abs((y - row) * np.cos(angle) + (x - column) * np.sin(angle)) < width / 2
    return mask


def scribbles(shape: Shape, rng: Generator, count: int, width: int) -> Mask:
    """Mark `count` cubic Bezier curves with random control points, `width` pixels thick."""
    require_positive(count=count, width=width)
    canvas = Image.new("1", (shape[1], shape[0]))
    t = np.linspace(0, 1, 64)[:, None]
    basis = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    for _ in range(count):
        points = basis @ (rng.uniform(-0.1, 1.1, (4, 2)) * shape[::-1])
        ImageDraw.Draw(canvas).line(points.ravel().tolist(), fill=1, width=width, joint="curve")
    return np.asarray(canvas.convert("L")) > 0
