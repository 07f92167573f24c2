"""Data on another scale, or complex, is named wherever it enters."""

import numpy as np
import pytest
from PIL import Image

import inpaintbench as ib


@pytest.mark.parametrize(
    ("metric", "argument"), [(ib.psnr, "peak"), (ib.psnr_b, "peak"), (ib.ssim, "data_range")]
)
@pytest.mark.parametrize(("factor", "dtype"), [(1 / 255, float), (257, np.uint16)])
def test_a_metric_names_the_argument_to_pass(picture, metric, argument, factor, dtype, recwarn):
    clean, restored = ((x * factor).astype(dtype) for x in (picture, picture[::-1]))
    as_released = metric(clean, restored, **{argument: 255})
    scaled = metric(clean, restored, **{argument: 255 * factor})
    assert scaled == pytest.approx(metric(picture, picture[::-1]), abs=1e-4)
    assert not recwarn
    with pytest.warns(UserWarning, match=f"pass {argument}"):
        assert metric(clean, restored) == as_released


def test_a_spectrum_with_a_phase_is_named_and_a_noisy_one_is_not(picture, rng, recwarn):
    missing, noise = (
        rng.random(picture.shape) < 0.5,
        rng.normal(0, 5, (*picture.shape, 2)) @ [1, 1j],
    )
    ib.MissingCoefficients("fourier", np.fft.fft2(picture, norm="ortho") + noise, missing, noise=5)
    assert not recwarn
    with pytest.warns(UserWarning, match="only real images are handled"):
        ib.MissingCoefficients("fourier", np.fft.fft2(picture * 1j, norm="ortho"), missing)


@pytest.mark.parametrize(
    "call",
    [
        lambda x: ib.psnr(x.real, x),
        lambda x: ib.ssim(x.real, x),
        lambda x: ib.MissingPixels(x, x.real < 9),
        lambda x: ib.MissingCoefficients("dct", x, x.real < 9),
        lambda x: ib.QuantisedCoefficients("dct", x, x),
        lambda x: ib.solve(ib.MissingPixels(x.real, x.real < 9), lambda problem: x),
        lambda x: ib.metric(label="")(lambda a, b: x.mean())(x.real, x.real),
    ],
)
def test_complex_data_is_refused(picture, call):
    with pytest.raises(ib.InpaintbenchError, match="complex"):
        call(picture + 1j)


def test_deep_pixels_and_an_inverted_mask_are_named(picture, tmp_path):
    with pytest.warns(UserWarning, match="the image reaches"):
        ib.degrade(picture * 257, "text")
    Image.fromarray(~np.eye(*picture.shape, dtype=bool)).save(tmp_path / "mask.png")
    with pytest.warns(UserWarning, match="looks inverted; if so, add invert: true"):
        ib.degrade(picture, "mask", file=tmp_path / "mask.png")
