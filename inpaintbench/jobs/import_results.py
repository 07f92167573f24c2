"""Take in the images that a rule of the user's computed, as the results of a solver."""

import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files import store
from inpaintbench.files.lists import Listed, read_lists, write_list
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.runner import Restoration
from inpaintbench.suite.fingerprint import digest_of
from inpaintbench.suite.job_settings import Run


def import_results(
    run: Run, images: Path, problems: Path, written: Sequence[Path], output: Path
) -> None:
    files, names = {}, {"method": run.method, "solver": run.solver}
    names |= {"label": run.label, "latex": run.latex}
    for image, drawn, file in zip(
        read_lists([images]), read_lists([problems]), written, strict=True
    ):
        files[drawn.image] = drawn.path.parent / "runs" / f"{run.solver}.npz"
        store.write(files[drawn.image], "results", _entries(names, image, drawn, file))
    write_list(output, "results", files)


def _entries(
    names: dict[str, str], image: Listed, problems: Listed, external: Path
) -> list[store.Entry]:
    records, (source,) = problems.read(), image.read()
    shared = names | {"oracle": False, "parameters": {}, "code": digest_of(external)[:16]}
    described = [record.metadata | shared for record in records]
    entries: list[store.Entry] = [(metadata, {}) for metadata in described]
    usable = [number for number, record in enumerate(records) if not record.why_absent]
    try:
        results = _restorations(external, store.as_image(source), len(usable)) if usable else []
        for number, result in zip(usable, results, strict=True):
            entries[number] = store.result_entry(described[number], result)
    except InpaintbenchError as error:
        print(error)
        entries = [(metadata | {"failed": str(error)}, {}) for metadata in described]
    return entries


def _restorations(path: Path, clean: Array, count: int) -> list[Restoration]:
    content = _variables(path)
    require("restored" in content, f"{path} has no variable 'restored'")
    restored, is_mat = np.asarray(content["restored"]), path.suffix == ".mat"
    if is_mat:
        # MATLAB drops a last axis of length 1.
        restored = restored[..., None] if restored.ndim == clean.ndim else restored
    shape = (*clean.shape, count) if is_mat else (count, *clean.shape)
    require(restored.shape == shape, f"'restored' in {path} is {restored.shape}, not {shape}")
    is_sound = restored.dtype.kind in "iuf" and np.isfinite(restored).all()
    require(is_sound, f"'restored' in {path} must hold finite real numbers")
    seconds = np.ravel(content.get("seconds", [np.nan] * count)).astype(float)
    require(len(seconds) == count, f"'seconds' in {path} must hold {count} numbers")
    return [
        Restoration(image.astype(np.float32), 1, np.array([took]), np.array([psnr(clean, image)]))
        for image, took in zip(
            np.moveaxis(restored, -1, 0) if is_mat else restored, seconds, strict=True
        )
    ]


def _variables(path: Path) -> Mapping[str, Any]:
    from scipy.io import loadmat, matlab

    try:
        if path.suffix == ".mat":
            return loadmat(path)
        with np.load(path) as archive:
            return dict(archive)
    except (
        OSError,
        EOFError,
        ValueError,
        TypeError,
        NotImplementedError,
        zipfile.BadZipFile,
        matlab.MatReadError,
    ):
        hint = "; save it with -v7" if path.suffix == ".mat" else ""
        raise InpaintbenchError(f"{path} cannot be read{hint}") from None
