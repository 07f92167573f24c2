"""Take in what other code has computed, as the results of a solver."""

import math
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path

import numpy as np

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files import store
from inpaintbench.files.arrays import read_arrays
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.metrics import psnr
from inpaintbench.pictures.clean import as_clean
from inpaintbench.pictures.picture import MAX_PIXELS
from inpaintbench.pictures.reading import read_picture
from inpaintbench.runner import Restoration, is_far_off
from inpaintbench.suite.fingerprint import digest_of
from inpaintbench.suite.job_settings import Run
from inpaintbench.suite.running import saved
from inpaintbench.suite.running.guard import guarded

# From a problem to its result: the file, the image, its seconds, and warnings.
Reader = Callable[[store.Record], tuple[Path, Array, float, list[str]]]


def main(words: list[str]) -> None:
    given = parse(words, settings=JSON, images=FILE, problems=FILE, written=FILES, output=FILE)
    import_results(Run(**given.settings), given.images, given.problems, given.written, given.output)


def import_results(
    run: Run, images: Path, problems: Path, written: Sequence[Path], output: Path
) -> None:
    """`written` has what the user's rule wrote for each image, unless a folder has the results."""
    files, pairs = {}, zip(read_lists([images]), read_lists([problems]), strict=True)
    for place, (listed, drawn) in enumerate(pairs):
        (image,), records = listed.read(), drawn.read()
        if run.folder:
            read: Reader = partial(_from_folder, Path(run.folder), image, records)
        else:
            read = _from_arrays(written[place], image, records)
        files[drawn.image] = drawn.path.parent / "runs" / f"{run.solver}.npz"
        store.write(files[drawn.image], "results", [_entry(run, image, x, read) for x in records])
    write_list(output, "results", files, problems=run.problem_names)


def _entry(run: Run, image: store.Record, problem: store.Record, read: Reader) -> store.Entry:
    metadata = problem.metadata | {"method": run.method, "solver": run.solver, "label": run.label}
    metadata |= {"latex": run.latex, "oracle": False, "parameters": {}, "code": ""}
    if problem.why_absent:
        return metadata, {}
    try:
        file, restored, seconds, warnings = read(problem)
        require(np.isfinite(restored).all(), f"{file} holds NaN or infinity")
    except InpaintbenchError as error:
        print(error)
        return metadata | {"failed": str(error)}, {}
    clean = store.as_image(image)
    if is_far_off(restored, clean):
        warnings.append(
            f"{file} is on another scale than its picture; grey levels run from 0 to 255"
        )
    trace = np.array([psnr(clean, restored, PEAK)])
    result = Restoration(restored.astype(np.float32), 1, np.array([seconds]), trace)
    metadata |= {"code": digest_of(file)[:16], "warning": "; ".join(warnings)}
    return store.result_entry(metadata, result)


def _from_folder(
    folder: Path, image: store.Record, problems: Sequence[store.Record], problem: store.Record
) -> tuple[Path, Array, float, list[str]]:
    case, draw = problem.metadata["case"], saved.draw_of(problem, problems)
    is_only_case = all(each.metadata["case"] == case for each in problems)
    places = saved.places(folder, case, image.metadata["stem"], draw, is_only_case)
    file = next(filter(Path.is_file, places), None)
    if file is None:
        raise InpaintbenchError(f"there is no {' and no '.join(map(str, places))}")
    picture, shape = read_picture(file), store.as_image(image).shape
    restored, notes = as_clean(picture, len(shape) == 3, None)
    sizes = f"{_size(restored.shape)}, not {_size(shape)}"
    require(restored.shape == shape, f"{file} is {sizes}")
    if picture.pixels.itemsize > 1:
        notes = [f"{file} has 16 bits, and {notes[0].split(';')[0] if notes else 'white is 65535'}"]
    return file, restored, math.nan, [*notes, *saved.losses(problem)]


def _from_arrays(file: Path, image: store.Record, problems: Sequence[store.Record]) -> Reader:
    usable = [each.number for each in problems if not each.why_absent]

    @cache
    def content() -> tuple[Array, Array]:
        clean, count, is_mat = store.as_image(image), len(usable), file.suffix == ".mat"
        with guarded("read", str(file)):
            arrays = read_arrays(file, max(MAX_PIXELS, clean.size * count))
        require("restored" in arrays, f"{file} has no variable 'restored'")
        restored, seconds = arrays["restored"], np.ravel(arrays.get("seconds", [np.nan] * count))
        if is_mat and restored.ndim == clean.ndim:  # MATLAB drops a last axis of length 1
            restored = restored[..., None]
        shape = (*clean.shape, count) if is_mat else (count, *clean.shape)
        require(restored.shape == shape, f"'restored' in {file} is {restored.shape}, not {shape}")
        is_real = restored.dtype.kind in "iuf"
        require(is_real, f"'restored' in {file} must hold real numbers, not {restored.dtype}")
        is_timed = len(seconds) == count and seconds.dtype.kind in "iuf"
        require(is_timed, f"'seconds' in {file} must hold {count} numbers")
        return np.moveaxis(restored, -1, 0) if is_mat else restored, seconds

    def read(problem: store.Record) -> tuple[Path, Array, float, list[str]]:
        (restored, seconds), place = content(), usable.index(problem.number)
        return file, restored[place], float(seconds[place]), []

    return read


def _size(shape: tuple[int, ...]) -> str:
    return f"{shape[1]}x{shape[0]} {'in colour' if len(shape) == 3 else 'in grey'}"
