import numpy as np
import pytest
from scipy.signal import convolve2d
from skimage.metrics import peak_signal_noise_ratio, structural_similarity

from inpaintbench import InpaintbenchError, perceptual
from inpaintbench.metrics import psnr, psnr_b, snr, ssim
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest


@pytest.fixture
def pair(picture, rng):
    return picture.astype(float), picture + rng.normal(0, 12, picture.shape)


def test_psnr_agrees_with_scikit_image(pair):
    assert psnr(*pair) == pytest.approx(peak_signal_noise_ratio(*pair, data_range=255))


def test_snr_is_variance_over_mean_squared_error(pair):
    x, y = pair
    assert snr(x, y) == pytest.approx(10 * np.log10(x.var() / np.mean((x - y) ** 2)))


def test_ssim_is_the_formula_of_wang_et_al(pair):
    x, y = pair
    bell = np.exp(-(np.arange(-5, 6) ** 2) / (2 * 1.5**2))

    def mean(z):
        return convolve2d(z, np.outer(bell, bell) / bell.sum() ** 2, "valid")

    c1, c2, mx, my = (0.01 * 255) ** 2, (0.03 * 255) ** 2, mean(x), mean(y)
    variances, covariance = mean(x * x + y * y) - mx**2 - my**2, mean(x * y) - mx * my
    index = (2 * mx * my + c1) * (2 * covariance + c2) / ((mx**2 + my**2 + c1) * (variances + c2))
    assert ssim(x, y) == pytest.approx(index.mean())


@pytest.mark.parametrize("shape", [(11, 11), (40, 23), (12, 31, 3), (15, 15, 1)])
@pytest.mark.parametrize("data_range", [1, 255])
def test_ssim_agrees_with_scikit_image(rng, shape, data_range):
    x = rng.integers(0, 256, shape, np.uint8)
    y = np.asfortranarray(x + rng.normal(0, 30, shape), np.float32)
    expected = structural_similarity(
        x.astype(float),
        y.astype(float),
        data_range=data_range,
        channel_axis=2 if x.ndim == 3 else None,
        gaussian_weights=True,
        use_sample_covariance=False,
    )
    assert ssim(x, y, data_range) == pytest.approx(expected, abs=1e-10)


def test_integers_do_not_wrap_and_equal_images_are_perfect():
    black, grey = np.zeros((4, 4), np.uint8), np.full((4, 4), 51, np.uint8)
    assert psnr(grey, black) == pytest.approx(20 * np.log10(5))
    assert psnr(grey, grey) == np.inf


@pytest.mark.parametrize("metric", [psnr, snr, ssim])
def test_shapes_must_agree(metric, picture):
    with pytest.raises(InpaintbenchError, match="cannot score"):
        metric(picture, picture[:1])


@pytest.mark.parametrize("shape", [(48, 64), (50, 50), (23, 41), (50, 37, 3)])
def test_psnr_b_follows_the_counts_of_yim_and_bovik(rng, shape):
    clean = rng.normal(128, 3, shape)
    blocks = rng.normal(0, 9, (8, 8, *shape[2:])).repeat(8, 0).repeat(8, 1)
    restored, (height, width) = clean + blocks[: shape[0], : shape[1]], shape[:2]
    scores = []
    for channel in range(np.atleast_3d(clean).shape[2]):
        x, y = np.atleast_3d(clean)[..., channel], np.atleast_3d(restored)[..., channel]
        sums = {True: 0, False: 0}
        for i, j in np.ndindex(height, width):
            sums[j % 8 == 7] += (y[i, j] - y[i, j + 1]) ** 2 if j + 1 < width else 0
            sums[i % 8 == 7] += (y[i, j] - y[i + 1, j]) ** 2 if i + 1 < height else 0
        on = height * (width // 8 - 1) + width * (height // 8 - 1)
        off = height * (width - 1) + width * (height - 1) - on
        effect = np.log2(8) / np.log2(min(height, width)) * (sums[True] / on - sums[False] / off)
        assert effect > 0
        scores.append(10 * np.log10(255**2 / (np.mean((x - y) ** 2) + effect)))
    assert psnr_b(clean, restored) == pytest.approx(np.mean(scores))


def test_lpips_says_where_its_weights_are_to_be_had(monkeypatch):
    monkeypatch.setattr(perceptual, "find_spec", bool)
    with pytest.raises(
        InpaintbenchError, match=r"AlexNet's weights .*; get https://\S+\.pth, and put"
    ):
        perceptual.backbone(ImageFinder(Manifest()))
