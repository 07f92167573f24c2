"""Take in the images that a rule of the user's computed, as the results of a solver."""

import hashlib
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files import store
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.runner import Restoration


def take_in(
    solver: str,
    label: str,
    images: list[Path],
    problems: list[Path],
    written: list[Path],
    output: list[Path],
) -> None:
    for files in zip(images, problems, written, output, strict=True):
        _store(solver, label, *files)


def _store(
    solver: str, label: str, image: Path, problems: Path, external: Path, output: Path
) -> None:
    records, (_, clean) = store.read(problems, "problems"), store.read_image(image)
    shared = {
        **{"method": solver, "solver": solver, "label": label, "oracle": False, "parameters": {}},
        "code": hashlib.sha256(external.read_bytes()).hexdigest()[:16],
    }
    try:
        results = _restorations(external, clean, len(records))
    except InpaintbenchError as error:
        print(error)
        entries: list[store.Entry] = [
            (each.about | shared | {"failed": str(error)}, {}) for each in records
        ]
    else:
        pairs = zip(records, results, strict=True)
        entries = [store.result_entry(each.about | shared, result) for each, result in pairs]
    store.write(output, "results", entries)


def _restorations(path: Path, clean: Array, count: int) -> list[Restoration]:
    content = _variables(path)
    require("restored" in content, f"{path} has no variable 'restored'")
    restored, is_mat = np.asarray(content["restored"]), path.suffix == ".mat"
    if is_mat:
        restored = np.atleast_3d(restored)  # MATLAB drops a last axis of length 1
    shape = (*clean.shape, count) if is_mat else (count, *clean.shape)
    require(restored.shape == shape, f"'restored' in {path} is {restored.shape}, not {shape}")
    is_sound = restored.dtype.kind in "iuf" and np.isfinite(restored).all()
    require(is_sound, f"'restored' in {path} must hold finite real numbers")
    seconds = np.ravel(content.get("seconds", [np.nan] * count)).astype(float)
    require(len(seconds) == count, f"'seconds' in {path} must hold {count} numbers")
    return [
        Restoration(image.astype(np.float32), 1, np.array([took]), np.array([psnr(clean, image)]))
        for image, took in zip(
            np.moveaxis(restored, 2, 0) if is_mat else restored, seconds, strict=True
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
