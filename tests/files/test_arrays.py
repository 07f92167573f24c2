import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.io import savemat
from scipy.sparse import csc_array

from inpaintbench import InpaintbenchError
from inpaintbench.files.arrays import read_arrays


def test_a_huge_array_is_refused_by_its_header(tmp_path):
    with (tmp_path / "a.npy").open("wb") as file:
        header = {"descr": "<f8", "fortran_order": False, "shape": (60000, 60000)}
        np.lib.format.write_array_header_1_0(file, header)
    savemat(tmp_path / "a.mat", {"mask": csc_array((60000, 60000))})
    for name in ("a.npy", "a.mat"):
        with pytest.raises(InpaintbenchError, match="declares 60000x60000 values"):
            read_arrays(tmp_path / name, 10**8)


@given(st.integers(0, 260), st.booleans())
def test_a_damaged_mat_file_is_refused_in_one_line(tmp_path_factory, place, is_cut):
    path = tmp_path_factory.mktemp("mat") / "a.mat"
    savemat(path, {"mask": np.random.default_rng(0).random((5, 5))}, do_compression=True)
    content = path.read_bytes()
    spoilt = content[:140] + bytes(x ^ 85 for x in content[140 + place % 150 :])
    path.write_bytes(content[: place if place != 128 else 0] if is_cut else spoilt)
    with pytest.raises(InpaintbenchError, match=r"^(cannot read .*a\.mat: |.* declares )[^\n]+$"):
        read_arrays(path, 100)
