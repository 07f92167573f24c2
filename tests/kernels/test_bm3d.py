import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.lib.stride_tricks import sliding_window_view
from numpy.testing import assert_allclose, assert_array_equal
from pywt import wavedec
from reference import soft
from scipy.fft import dctn
from skimage.data import camera

import inpaintbench as ib
from inpaintbench.kernels.bm3d import BM3DFrame
from inpaintbench.kernels.bm3d.package import package_denoise
from inpaintbench.metrics import psnr

shapes = st.tuples(st.integers(1, 45), st.integers(1, 45))
# The last one spans four tiles.
SHAPES = [(8, 8), (8, 11), (9, 30), (26, 23), (150, 301)]


def photo(shape, noise=10):
    detail = camera()[90 : 90 + shape[0], 180 : 180 + shape[1]]
    return detail + np.random.default_rng(0).normal(0, noise, shape)


def on_the_grid(image):
    return np.pad(image, [(0, max(8 - n, (8 - n) % 3)) for n in image.shape], mode="symmetric")


def haar(size):
    return np.vstack(wavedec(np.eye(size), "haar", "periodization", axis=0))


def spectra(frame, image):
    """Each group's corners and 3D spectrum."""
    patches = dctn(sliding_window_view(on_the_grid(image), (8, 8)), axes=(2, 3), norm="ortho")
    for corners in frame.patches():
        yield corners, np.tensordot(haar(len(corners)), patches[tuple(corners.T)], 1)


@pytest.mark.parametrize("shape", SHAPES)
def test_groups_hold_the_nearest_patches_within_the_limit(shape):
    image = photo(shape)
    patches = sliding_window_view(on_the_grid(image), (8, 8))
    groups = list(BM3DFrame(image, max_distance=600).patches())
    grid = np.argwhere(np.ones(patches[::3, ::3].shape[:2])) * 3
    assert sorted(tuple(corners[0]) for corners in groups) == list(map(tuple, grid))
    for corners in groups[:: 1 + len(groups) // 300]:
        y, x = corners[0]
        window = patches[max(y - 19, 0) : y + 20, max(x - 19, 0) : x + 20]
        nearest = np.sort(((window - patches[y, x]) ** 2).mean(axis=(2, 3)), axis=None)[:16]
        assert len(corners) == 2 ** int(np.log2(np.sum(nearest <= 600)))
        assert len(set(map(tuple, corners))) == len(corners)
        found = ((patches[tuple(corners.T)] - patches[y, x]) ** 2).mean(axis=(1, 2))
        # Keys give 11 of their 23 bits to the displacement.
        assert_allclose(found, nearest[: len(corners)], rtol=2**-11)


@pytest.mark.parametrize("shape", SHAPES)
def test_analysis_is_a_dct_and_a_haar_transform(shape):
    image = photo(shape)
    frame = BM3DFrame(image, max_distance=600)
    for ours, (corners, expected) in zip(frame.analyse(image), spectra(frame, image), strict=True):
        assert abs(ours[: len(corners)] - expected).max() < 1e-9
        assert not ours[len(corners) :].any()


@given(shapes)
def test_psi_inverts_phi_and_the_gram_matrix_is_diagonal(shape):
    frame, other = BM3DFrame(photo(shape)), np.random.default_rng(1).uniform(0, 255, shape)
    coefficients = frame.analyse(other)
    assert_allclose(frame.synthesise(coefficients), other, atol=1e-9)
    assert_allclose(frame.adjoint(coefficients), frame.gram * other, rtol=1e-9)
    assert frame.gram.min() >= 1


@pytest.mark.parametrize("shape", [(3, 5), *SHAPES])
def test_the_adjoint(shape, rng):
    frame = BM3DFrame(photo(shape), max_distance=600)
    u, d = rng.normal(size=shape), rng.normal(size=frame.coefficient_shape)
    assert np.vdot(frame.analyse(u), d) == pytest.approx(np.vdot(u, frame.adjoint(d)), 1e-10)


@given(shapes, st.booleans())
def test_fused_shrinkage_and_bregman_steps(shape, hard):
    image, limit = photo(shape), np.full((16, 8, 8), 20.0)
    limit[0, 0, 0] = 0
    frame = BM3DFrame(image, max_distance=600)
    a, b, state = frame.analyse(image), 0, np.zeros(frame.coefficient_shape)

    def shrink(x):
        return x * (abs(x) >= limit) if hard else soft(x, limit)

    fused = frame.adjoint_of_shrunk(image, 20, hard=hard)
    assert_allclose(fused, frame.adjoint(shrink(a)), atol=1e-7)
    for _ in range(3):
        d = shrink(a + b)
        b = b + a - d
        assert_allclose(
            frame.bregman_step(image, state, 20, hard=hard), frame.adjoint(d - b), atol=1e-7
        )


def filtered(frame, image, gains, matrix):
    """The weighted mean of all patches, each group's spectrum under `matrix` times its gains."""
    kaiser, inverse = np.outer(np.kaiser(8, 2), np.kaiser(8, 2)), np.linalg.inv(matrix)
    total, weights = np.zeros((2, *image.shape))
    for corners in frame.patches():

        def spectrum(x, corners=corners):
            patches = sliding_window_view(x, (8, 8))[tuple(corners.T)]
            return np.tensordot(haar(len(corners)), matrix @ patches @ matrix.T, 1)

        gain = gains(spectrum)
        gain[0, 0, 0] = 1
        stack = inverse @ np.tensordot(haar(len(corners)).T, spectrum(image) * gain, 1) @ inverse.T
        for (y, x), patch in zip(corners, stack, strict=True):
            total[y : y + 8, x : x + 8] += patch * kaiser / np.sum(gain**2)
            weights[y : y + 8, x : x + 8] += kaiser / np.sum(gain**2)
    return total / weights


DCT = dctn(np.eye(8), axes=0, norm="ortho")


@pytest.mark.filterwarnings("ignore:Level value")
@pytest.mark.parametrize("as_pilot", [False, True])
@pytest.mark.parametrize("shape", [(8, 8), (26, 23), (143, 44)])
def test_the_filter_is_the_first_stage_of_bm3d(shape, as_pilot):
    image, spline = (
        photo(shape),
        np.vstack(wavedec(np.eye(8), "bior1.5", "periodization", 3, axis=0)),
    )
    matrix = spline / np.linalg.norm(spline, axis=1, keepdims=True) if as_pilot else DCT
    frame = BM3DFrame(image, max_distance=600)
    expected = filtered(frame, image, lambda of: 1.0 * (abs(of(image)) >= 2.7 * 10), matrix)
    assert_allclose(frame.denoise(image, 10, as_pilot=as_pilot), expected, atol=1e-8)


@pytest.mark.parametrize("shape", [(8, 8), (26, 23), (143, 44)])
def test_the_second_stage_is_a_wiener_filter(shape):
    image, pilot = photo(shape), photo(shape, noise=1)
    frame = BM3DFrame(pilot, max_distance=400)
    expected = filtered(frame, image, lambda of: of(pilot) ** 2 / (of(pilot) ** 2 + 10**2), DCT)
    assert_allclose(frame.wiener(image, pilot, 10), expected, atol=1e-8)


def test_threads_change_no_bit(monkeypatch):
    results = []
    for threads in (1, 2, 5):
        monkeypatch.setattr(numba.config, "NUMBA_NUM_THREADS", threads)
        results.append(ib.bm3d_denoise(photo((290, 300)), 10, wiener=True))
    assert_array_equal(results[0], results[1])
    assert_array_equal(results[0], results[2])


@pytest.mark.parametrize("wiener", [False, True])
def test_it_denoises_as_well_as_the_package(wiener):
    clean, noisy = photo((96, 96), noise=0), photo((96, 96), noise=25)
    try:
        theirs = package_denoise(noisy, 25, both_stages=wiener)
    except ib.Declined as reason:
        pytest.skip(str(reason))
    ours = ib.bm3d_denoise(noisy, 25, 255, wiener=wiener)
    assert psnr(clean, ours) > psnr(clean, theirs) - 0.15


@pytest.mark.parametrize(
    ("dtype", "gain"), [(np.uint8, 1), (np.uint16, 257), (np.float32, 1 / 255)]
)
def test_sigma_is_in_the_images_units(dtype, gain):
    noisy = photo((40, 41), noise=15).clip(0, 255).round()
    result = ib.bm3d_denoise((noisy * gain).astype(dtype), 15 * gain)
    assert result.dtype == dtype
    assert (
        psnr(ib.bm3d_denoise(noisy, 15, 255).clip(0, 255), result.clip(0, 255 * gain) / gain) > 50
    )


@pytest.mark.parametrize("wiener", [False, True])
@pytest.mark.parametrize("grey", [0, 1])
@pytest.mark.parametrize("shape", [(1, 1), (8, 8), (50, 9)])
def test_a_dark_flat_image_stays_flat(shape, grey, wiener):
    assert_array_equal(ib.bm3d_denoise(np.full(shape, grey, np.uint8), 50, wiener=wiener), grey)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ib.bm3d_denoise(np.ones((9, 9)), -1), "sigma"),
        (lambda: ib.bm3d_denoise(np.full((9, 9), np.nan), 1), "NaN"),
        (lambda: BM3DFrame(np.ones((9, 9))).denoise(np.ones((9, 10)), 1), "shape"),
        (lambda: BM3DFrame(np.ones((9, 9))).wiener(np.ones((9, 9)), np.ones((8, 9)), 1), "shape"),
        (lambda: BM3DFrame(np.ones((9, 9))).adjoint(np.ones((1, 16, 8, 8))), "shape"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ib.InpaintbenchError, match=message):
        call()
