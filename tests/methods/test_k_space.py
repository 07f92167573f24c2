"""Complex images: their kind of problem, the methods that solve it, and their files."""

import re

import h5py
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from project import ROOT
from scipy.io import savemat

import inpaintbench as ib
from inpaintbench.files import store
from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.pictures.complex_files import read_complex
from inpaintbench.registry import Registry
from inpaintbench.testsets.recipes import with_phase

SOLVERS = ("adm", "framelet_sb", "idtdi_bm3d", "low_rank", "low_rank_fast")


@pytest.fixture
def clean(picture):
    return with_phase(picture, noise=0)


@pytest.fixture
def problem(clean):
    return ib.degrade(clean, "fourier_coefficients", share=0.6)


def complex_noise(rng, shape):
    return rng.normal(size=(*shape, 2)) @ [1, 1j]


@given(st.integers(0, 10**6), st.sampled_from([0, 0.3]))
def test_its_projection_is_that_of_the_matrix_of_its_samples(seed, noise):
    rng, shape = np.random.default_rng(seed), (5, 4)
    known = rng.random(shape) < 0.5
    known[0, 0] = True
    samples, image = complex_noise(rng, shape), complex_noise(rng, shape)
    matrix = np.fft.fft2(np.eye(20).reshape(20, *shape), norm="ortho")[:, known].T
    misfit = samples[known] - matrix @ image.ravel()
    step = np.linalg.lstsq(matrix, misfit)[0].reshape(shape)
    spared = min(noise * known.sum() ** 0.5 / np.linalg.norm(misfit), 1)
    problem = ib.KSpace(samples, ~known, noise)
    assert_allclose(problem.correction(image), step, atol=1e-9)
    assert_allclose(problem.project(image), image + (1 - spared) * step, atol=1e-9)
    assert_allclose(matrix @ problem.start().ravel(), samples[known])


def test_a_degradations_noise_is_what_the_problem_says(clean):
    problem = ib.degrade(clean, "fourier_radial", share=0.3, noise=4)
    misfit = (problem.samples - np.fft.fft2(clean, norm="ortho"))[~problem.missing]
    assert np.sqrt(np.mean(np.abs(misfit) ** 2)) == pytest.approx(4, rel=0.05)
    with pytest.raises(ib.InpaintbenchError, match="text does not take complex images"):
        ib.degrade(clean, "text")


@pytest.mark.parametrize("name", SOLVERS)
def test_each_solver_beats_zero_filling_and_recovers_the_phase(name, problem, clean):
    plain = ib.solve(problem, "back_projection").image
    result = ib.solve(problem, name, clean, max_iterations=100)
    assert result.image.dtype == np.complex64
    assert ib.psnr(clean, result.image) > ib.psnr(clean, plain) + 2
    assert np.linalg.norm(result.image - clean) < 0.8 * np.linalg.norm(plain - clean)
    assert result.psnr_trace[-1] == pytest.approx(ib.psnr(abs(clean), abs(result.image)), abs=1e-3)


def test_all_others_decline_unless_they_name_the_kind(problem):
    registry = Registry()
    takers = {name for name in registry.names if registry.load(name).takes(problem)}
    assert takers == {*SOLVERS, "back_projection"}
    for accepts in (ib.Problem, (ib.Problem, ib.MissingCoefficients)):
        with pytest.raises(ib.Declined, match="does not accept KSpace"):
            ib.solve(problem, ib.method(label="", accepts=accepts)(lambda x: x.start()))
    for accepts in (ib.KSpace, ib.MissingPixels | ib.KSpace):
        own = ib.method(label="", accepts=accepts)(lambda x: x.start())
        assert_allclose(ib.solve(problem, own).image, problem.start())


def test_joint_shrinkage_is_that_of_one_matrix_of_both_parts(rng):
    """With one group that holds every patch, the shrinkage can be stated with an SVD."""
    image, sigma = (20 * complex_noise(rng, (4, 7))).astype(np.complex64), 9.0
    groups = PatchGroups(image, patch=4, count=4, step=4, radius=3)
    windows = [np.s_[:, left : left + 4] for left in range(4)]
    matrix = np.array([part[x].ravel() for part in (image.real, image.imag) for x in windows])
    left, values, right = np.linalg.svd(matrix - matrix.mean(axis=0), full_matrices=False)
    square = (sigma * (4 + 8**0.5)) ** 2
    removed = (left * (values * square / (values**2 + square))) @ right
    total, count = np.zeros_like(image), np.zeros(image.shape)
    for window, real, imaginary in zip(windows, removed[:4], removed[4:], strict=True):
        total[window] += (real + 1j * imaginary).reshape(4, 4)
        count[window] += 1
    how = Shrinkage(steepenings=0, levelled=False, kaiser=0, joint=True)
    assert_allclose(groups.shrink(image, sigma, how), image - total / count, atol=0.01)


def test_it_is_stored_whole(problem, tmp_path):
    store.write(tmp_path / "a.npz", "problems", [store.problem_entry({}, problem)])
    again = store.as_problem(*store.read(tmp_path / "a.npz", "problems"))
    assert type(again) is ib.KSpace
    assert np.array_equal(again.start(), problem.start())


def save_as_hdf5(path, image):
    """Write what MATLAB's -v7.3 does: a header, reversed axes, and pairs for complex numbers."""
    pairs = np.rec.fromarrays([image.real.T, image.imag.T], names="real,imag")
    with h5py.File(path, "w", userblock_size=512) as file:
        file["Img"], file["echo_time"] = pairs, [[3.0]]
    with path.open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")


@pytest.mark.parametrize(
    ("name", "save"),
    [
        ("a.npy", np.save),
        ("a.mat", lambda path, image: savemat(path, {"Img": image, "mask": abs(image) > 9})),
        ("a.mat", save_as_hdf5),
    ],
)
def test_each_format_gives_the_same_image(tmp_path, clean, name, save):
    save(tmp_path / name, clean)
    assert np.array_equal(read_complex(tmp_path / name), clean)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"a": np.eye(9) * 1j, "b": np.eye(9) * 1j}, "several images: a, b"),
        ({"coils": np.ones((9, 9, 4)) * 1j}, "each slice of each coil"),
        ({"note": "text"}, "no matrix"),
    ],
)
def test_a_file_without_one_image_is_refused(tmp_path, content, message):
    savemat(tmp_path / "a.mat", content)
    with pytest.raises(ib.InpaintbenchError, match=message):
        read_complex(tmp_path / "a.mat")


def test_the_manuals_lines_restore_a_file_of_k_space(tmp_path, monkeypatch, problem, clean):
    monkeypatch.chdir(tmp_path)
    np.save("kspace.npy", 1e-5 * np.fft.fftshift(problem.samples))
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/mri.md").read_text(), re.DOTALL)[1], {})
    assert ib.psnr(clean, 1e5 * np.load("image.npy")) > ib.psnr(clean, problem.start()) + 2
