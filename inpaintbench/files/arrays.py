"""Read the arrays in a user's `.npy`, `.npz` or `.mat` file. A damaged or huge one is refused."""

import math
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import IO

import numpy as np
from numpy.lib import format as npy

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.kernels.arrays import Array


def read_arrays(path: Path, most: int) -> dict[str, Array]:
    """Read the arrays of a file by name, and refuse any that has more than `most` values.

    The name of the one array in a `.npy` file is empty.
    """
    is_mat = path.suffix.lower() == ".mat"
    try:
        if not is_mat:
            return _of_numpy(path, most)
        with path.open("rb") as file:
            is_hdf5 = file.read(520).endswith(b"\x89HDF\r\n\x1a\n")
        return _of_hdf5(path, most) if is_hdf5 else _of_matlab(path, most)
    except InpaintbenchError:
        raise
    # SciPy's reader raises nearly every kind of error on a damaged file.
    except Exception as error:
        damaged = (
            "it is damaged, or was not saved with -v7 or -v7.3" if is_mat else "it holds no array"
        )
        reason = getattr(error, "strerror", "") or damaged
        raise InpaintbenchError(f"cannot read {path}: {reason}") from None


def _of_matlab(path: Path, most: int) -> dict[str, Array]:
    from scipy.io import loadmat, whosmat
    from scipy.sparse import issparse

    listed = whosmat(str(path), appendmat=False)
    _require_small(path, (shape for _, shape, _ in listed), most)
    content = loadmat(str(path), appendmat=False, variable_names=[name for name, *_ in listed])
    found = {name: content[name] for name, *_ in listed}
    return {name: x.toarray() if issparse(x) else np.asarray(x) for name, x in found.items()}


def _of_hdf5(path: Path, most: int) -> dict[str, Array]:
    """Read the numeric arrays of a file that MATLAB has saved with -v7.3."""
    import h5py

    def as_numpy(stored: Array) -> Array:
        # MATLAB stores the axes in reverse, and a complex number as a pair.
        return (stored["real"] + 1j * stored["imag"] if stored.dtype.names else stored).T

    with h5py.File(path) as file:
        # A link, or a dataset that is stored elsewhere, would read another file.
        own = (name for name in file if isinstance(file.get(name, getlink=True), h5py.HardLink))
        found = {
            name: x
            for name in own
            if isinstance(x := file[name], h5py.Dataset)
            and not (x.external or x.is_virtual or x.dtype.hasobject)
            and x.attrs.get("MATLAB_class") != b"char"
        }
        _require_small(path, (x.shape for x in found.values()), most)
        return {name: as_numpy(np.asarray(x)) for name, x in found.items()}


def _of_numpy(path: Path, most: int) -> dict[str, Array]:
    def read(file: IO[bytes]) -> Array:
        is_first = npy.read_magic(file)[0] == 1
        shape, *_ = npy.read_array_header_1_0(file) if is_first else npy.read_array_header_2_0(file)
        _require_small(path, [shape], most)
        file.seek(0)
        return npy.read_array(file)

    if path.suffix.lower() == ".npy":
        with path.open("rb") as file:
            return {"": read(file)}
    with zipfile.ZipFile(path) as archive:
        return {name.removesuffix(".npy"): read(archive.open(name)) for name in archive.namelist()}


def _require_small(path: Path, shapes: Iterable[tuple[int, ...]], most: int) -> None:
    for shape in shapes:
        size = "x".join(map(str, shape))
        require(math.prod(shape) <= most, f"{path} declares {size} values; the limit is {most:,}")
