"""Take in what other code has computed, as the results of a solver."""

import math
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from inpaintbench.errors import Damaged, InpaintbenchError, require
from inpaintbench.files import store
from inpaintbench.files.arrays import read_arrays
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.kernels.arrays import PEAK, Array, magnitude
from inpaintbench.metrics import psnr
from inpaintbench.pictures.clean import as_clean
from inpaintbench.pictures.picture import MAX_PIXELS
from inpaintbench.pictures.reading import read_picture
from inpaintbench.pictures.scaling import Scale
from inpaintbench.runner import Restoration, is_far_off, scale_warning
from inpaintbench.suite.fingerprint import digest_of
from inpaintbench.suite.job_settings import Run
from inpaintbench.suite.running import saved
from inpaintbench.suite.running.guard import guarded
from inpaintbench.suite.running.receipts import Failure, write_receipt


class _Result(NamedTuple):
    file: Path
    image: Array
    seconds: float
    warnings: list[str]


Reader = Callable[[store.Record], _Result]


def main(words: list[str]) -> None:
    """Run the job `import_results` with the options that its rule passes."""
    given = parse(
        words,
        settings=JSON,
        images=FILE,
        problems=FILE,
        written=FILES,
        rival_images=FILES,
        rival_problems=FILES,
        output=FILE,
    )
    run, files, failures = Run(**given.settings), {}, []
    pairs = list(zip(read_lists([given.images]), read_lists([given.problems]), strict=True))
    claims = saved.Claims(
        Path(run.folder),
        [given.images, *given.rival_images] if run.folder else [],
        [given.problems, *given.rival_problems] if run.folder else [],
    )
    for place, (listed, drawn) in enumerate(pairs):
        (image,), problems = listed.read(), drawn.read()
        files[drawn.image] = file = drawn.path.parent / "runs" / f"{run.solver}.npz"
        answers = saved.answers_in(file) if run.folder else {}
        if run.folder:
            read: Reader = partial(_from_folder, claims, answers, image, problems)
        else:
            read = _from_arrays(given.written[place], image, problems)
        entries = [_entry(run, image, problem, read) for problem in problems]
        for metadata, _ in entries:
            if cause := metadata.get("failed"):
                failures.append(Failure(run.solver, cause, image.metadata["title"]))
        store.write(file, "results", [({**x, "answers": answers}, arrays) for x, arrays in entries])
    write_list(given.output, "results", files, problems=run.problem_names)
    write_receipt(given.output, failures=failures)


def _entry(run: Run, image: store.Record, problem: store.Record, read: Reader) -> store.Entry:
    metadata = problem.metadata | {"method": run.method, "solver": run.solver, "label": run.label}
    metadata |= {"latex": run.latex, "oracle": False, "parameters": {}, "code": ""}
    if problem.why_absent:
        return metadata, {}
    try:
        file, restored, seconds, warnings = read(problem)
        require(np.isfinite(restored).all(), f"{file} holds NaN or infinity")
    except Damaged:
        raise
    except InpaintbenchError as error:
        print(error)
        return metadata | {"failed": str(error)}, {}
    clean = store.as_image(image)
    if is_far_off(restored, clean):
        warnings.append(
            f"{file} is on another scale than its picture; grey levels run from 0 to 255"
        )
    elif store.is_stored(problem) and (dark := scale_warning(store.as_problem(problem), restored)):
        warnings.append(dark)
    trace = np.array([psnr(magnitude(clean), magnitude(restored), PEAK)])
    single = restored.astype(np.complex64 if np.iscomplexobj(restored) else np.float32)
    result = Restoration(single, 1, np.array([seconds]), trace)
    metadata |= {"code": digest_of(file)[:16], "warning": "; ".join(warnings)}
    return store.result_entry(metadata, result)


def _from_folder(
    claims: saved.Claims,
    answers: dict[str, str],
    image: store.Record,
    problems: Sequence[store.Record],
    problem: store.Record,
) -> _Result:
    file = claims.file_for(image, problem, problems)
    saved.take_as_answer(file, problem, answers)
    picture, clean = read_picture(file), store.as_image(image)
    restored, notes = as_clean(picture, clean.ndim == 3, None)
    if picture.pixels.itemsize > 1:
        white = notes[0].split(";")[0] if notes else "white is 65535"
        notes = [f"{file} has {8 * picture.pixels.itemsize} bits, and {white}"]
        if "scale" in image.metadata:
            # Other code may have read the exported inputs, and so know nothing of that scale.
            alike, _ = as_clean(picture, clean.ndim == 3, Scale(*image.metadata["scale"]))
            if clean.max() / 2 <= alike.max() <= 2 * clean.max():
                restored, notes = alike, []
    sizes = f"{_size(restored.shape)}, not {_size(clean.shape)}"
    require(restored.shape == clean.shape, f"{file} is {sizes}")
    return _Result(file, restored, math.nan, [*notes, *saved.losses(problem)])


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
        is_fit = restored.dtype.kind in ("iufc" if np.iscomplexobj(clean) else "iuf")
        require(is_fit, f"'restored' in {file} must hold real numbers, not {restored.dtype}")
        is_timed = len(seconds) == count and seconds.dtype.kind in "iuf"
        require(is_timed, f"'seconds' in {file} must hold {count} numbers")
        return np.moveaxis(restored, -1, 0) if is_mat else restored, seconds

    def read(problem: store.Record) -> _Result:
        (restored, seconds), place = content(), usable.index(problem.number)
        return _Result(file, restored[place], float(seconds[place]), [])

    return read


def _size(shape: tuple[int, ...]) -> str:
    return f"{shape[1]}x{shape[0]} {'in colour' if len(shape) == 3 else 'in grey'}"
