"""The commands that repair a picture."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from rich.console import Console
from rich.progress import Progress, SpinnerColumn, TimeElapsedColumn

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Mask
from inpaintbench.pictures.mask_files import read_mask
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.reading import read_picture, with_metadata_of
from inpaintbench.pictures.repair import Repair, holes_of
from inpaintbench.pictures.writing import check_output, losses, write_picture

Settings = list[tuple[str, Any]]


def inpaint(
    source: Path,
    output: Path,
    method: str,
    settings: Settings,
    mask: Path | None,
    invert_mask: bool,
    noise: float,
    data_range: float | None,
) -> None:
    check_output(output, [source, mask] if mask else [source])
    picture = read_picture(source)
    holes, cautions = _holes(picture, mask, invert_mask), losses(picture, output)
    print(f"{holes.mean():.2%} of the pixels are missing ({holes.sum()})", flush=True)
    if mask and holes.mean() > 0.5:
        _warn(f"the mask looks inverted; if so, {'drop' if invert_mask else 'add'} --invert-mask")
    with _working(method, settings) as repair:
        pixels = repair.inpaint(picture.pixels, holes, noise, data_range)
    _finish(replace(picture, pixels=pixels), output, cautions)


def remove_impulses(source: Path, output: Path, method: str, settings: Settings) -> None:
    check_output(output, [source])
    picture = read_picture(source)
    cautions = losses(picture, output)
    with _working(method, settings) as repair:
        pixels = repair.remove_impulses(picture.pixels)
    changed = np.atleast_3d(pixels != picture.pixels).any(axis=2)
    print(f"{changed.mean():.2%} of the pixels were replaced ({changed.sum()})")
    _finish(replace(picture, pixels=pixels), output, cautions)


def dejpeg(source: Path, output: Path, method: str, settings: Settings) -> None:
    check_output(output, [source])
    with _working(method, settings) as repair:
        picture = with_metadata_of(source, repair.dejpeg(source))
    _finish(picture, output, losses(picture, output))


def _holes(picture: Picture, mask: Path | None, invert: bool) -> Mask:
    height, width = picture.pixels.shape[:2]
    marked = read_mask(mask) ^ invert if mask else np.zeros((height, width), bool)
    size = f"{marked.shape[1]}x{marked.shape[0]}"
    require(
        marked.shape == (height, width), f"the mask is {size} pixels, the picture {width}x{height}"
    )
    holes = holes_of(picture.pixels, marked)
    require(mask or holes.any(), "the picture has no NaN pixels, so --mask is needed")
    require(not holes.all(), "the mask marks every pixel as missing")
    return holes


@contextmanager
def _working(method: str, settings: Settings) -> Iterator[Repair]:
    """A progress bar, on a terminal only, that leaves nothing behind."""
    console = Console(stderr=True)
    columns = SpinnerColumn(), *Progress.get_default_columns()[1:3], TimeElapsedColumn()
    with Progress(
        *columns, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task(method, total=1)
        yield Repair(method, dict(settings), lambda share: bar.update(task, completed=share))


def _finish(picture: Picture, output: Path, cautions: list[str]) -> None:
    write_picture(picture, output)
    for caution in cautions:
        _warn(caution)
    print(f"wrote {output}")


def _warn(message: str) -> None:
    print(f"inpaintbench: warning: {message}", file=sys.stderr, flush=True)
