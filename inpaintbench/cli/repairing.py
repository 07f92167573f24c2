"""Run the commands that repair a picture."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from rich.console import Console
from rich.progress import Progress, SpinnerColumn, TimeElapsedColumn

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Mask, in_any_channel
from inpaintbench.pictures import repair
from inpaintbench.pictures.holes import NO_HOLES, Holes, hidden
from inpaintbench.pictures.mask_files import read_mask
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.reading import read_picture, with_metadata_of
from inpaintbench.pictures.solver import Solver
from inpaintbench.pictures.writing import check_output, losses, write_picture

Settings = list[tuple[str, Any]]


def inpaint(
    source: Path,
    output: Path,
    method: str,
    settings: Settings,
    mask: Path | None,
    invert_mask: bool,
    fill_alpha: bool,
    noise: float,
    data_range: float | None,
) -> None:
    """Fill the holes of a picture file, and write the result to `output`."""
    check_output(output, [source, mask] if mask else [source])
    picture = read_picture(source)
    holes = Holes.of(picture, _marked(picture, mask, invert_mask) if mask else None)
    missing, cautions = in_any_channel(holes.wanted), losses(picture, output)
    require(mask or missing.any(), "the picture has no NaN or no-data pixels, so --mask is needed")
    print(f"{missing.mean():.2%} of the pixels are missing ({missing.sum()})", flush=True)
    if not missing.any():
        _warn(NO_HOLES)
    elif mask and missing.mean() > 0.5:
        _warn(f"the mask looks inverted; if so, {'drop' if invert_mask else 'add'} --invert-mask")
    if fill_alpha:
        require(picture.alpha is not None, f"{source} has no alpha to fill")
        picture = repair.with_alpha_filled(picture, missing)
    elif count := np.count_nonzero(hidden(picture)[..., 0] & missing):
        cautions.append(f"{count} filled pixels stay transparent; --fill-alpha would show them")
    with _working(method, settings, cautions) as solver:
        pixels = repair.inpaint(picture, holes, solver, noise, data_range)
    _finish(replace(picture, pixels=pixels), output, cautions)


def remove_impulses(source: Path, output: Path, method: str, settings: Settings) -> None:
    """Remove the salt-and-pepper noise from a picture file, and write the result to `output`."""
    check_output(output, [source])
    picture = read_picture(source)
    cautions = losses(picture, output)
    with _working(method, settings, cautions) as solver:
        pixels = repair.remove_impulses(picture, solver)
    changed = np.atleast_3d((pixels != picture.pixels) & (pixels == pixels)).any(axis=2)
    print(f"{changed.mean():.2%} of the pixels were replaced ({changed.sum()})")
    if not changed.any():
        cautions.append(
            "no impulses were found; for faint or wider specks try inpaint with a --mask of them"
        )
    _finish(replace(picture, pixels=pixels), output, cautions)


def dejpeg(source: Path, output: Path, method: str, settings: Settings) -> None:
    """Reduce the artefacts of a JPEG file, and write the result to `output`."""
    from inpaintbench.pictures.jpeg import restore

    check_output(output, [source])
    with _working(method, settings, cautions := list[str]()) as solver:
        picture = with_metadata_of(source, restore(source, solver))
    _finish(picture, output, cautions + losses(picture, output))


def _marked(picture: Picture, mask: Path, invert: bool) -> Mask:
    marked, size = read_mask(mask) ^ invert, "{1}x{0}".format
    sizes = f"{size(*marked.shape)} pixels, the picture {size(*picture.pixels.shape)}"
    require(marked.shape == picture.pixels.shape[:2], f"the mask is {sizes}")
    return marked


@contextmanager
def _working(method: str, settings: Settings, cautions: list[str]) -> Iterator[Solver]:
    """Yield a solver that shows progress on a terminal, and add its warnings to `cautions`."""
    console = Console(stderr=True)
    columns = SpinnerColumn(), *Progress.get_default_columns()[1:3], TimeElapsedColumn()
    bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
    with bar, warnings.catch_warnings(record=True) as caught:
        task = bar.add_task(method, total=1)
        yield Solver(method, dict(settings), lambda share: bar.update(task, completed=share))
    cautions += dict.fromkeys(str(each.message) for each in caught)


def _finish(picture: Picture, output: Path, cautions: list[str]) -> None:
    write_picture(picture, output)
    for caution in cautions:
        _warn(caution)
    print(f"wrote {output}")


def _warn(message: str) -> None:
    print(f"inpaintbench: warning: {message}", file=sys.stderr, flush=True)
