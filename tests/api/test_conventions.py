"""Data in another convention than ours is read rightly, or named."""

import numpy as np
import pytest
from skimage.data import astronaut
from skimage.metrics import peak_signal_noise_ratio, structural_similarity

import inpaintbench as ib
from inpaintbench import metrics


def test_a_metric_gets_floats(picture):
    @ib.metric(label="Error")
    def error(clean, restored):
        return np.abs(clean - restored).max()

    clean = picture.clip(0, 250).astype(np.uint8)
    assert error(clean, clean + 2) == 2


@pytest.mark.parametrize(
    "call",
    [
        lambda first: ib.psnr_b(first, first + 1),
        lambda first: ib.ssim(*[np.concatenate([first] * 4)] * 2),
        lambda first: ib.degrade(first, "random_pixels", share=0.5),
    ],
)
def test_channels_first_are_named(call):
    with pytest.warns(UserWarning, match="channels"):
        call(astronaut()[:64, :64].transpose(2, 0, 1).astype(float))


def test_a_centred_mask_of_columns_is_not_read_as_an_uncentred_one(picture, tmp_path):
    clean, kept = np.resize(picture, (64, 64)), np.zeros((64, 64), bool)
    kept[:, ::4] = kept[:, 27:38] = True
    np.save(file := tmp_path / "columns.npy", kept)
    with pytest.raises(ib.InpaintbenchError, match="set centred: true"):
        ib.degrade(clean, "fourier_mask", file=str(file))
    zero_filled = np.fft.ifft2(np.fft.fft2(clean) * np.fft.ifftshift(kept)).real
    problem = ib.degrade(clean, "fourier_mask", file=str(file), centred=True)
    assert problem.start() == pytest.approx(zero_filled, abs=1e-3)


def test_holes_that_are_filled_from_0_to_1_are_named(picture):
    @ib.method(label="Unscaled")
    def unscaled(problem):
        return problem.project(problem.start() / 255)

    with pytest.warns(UserWarning, match="in the holes, its result is on another scale"):
        ib.solve(ib.degrade(picture, "random_pixels", share=0.2), unscaled)


def test_psnr_b_finds_the_blocks_of_a_cropped_picture(picture):
    decoded = ib.degrade(picture, "jpeg", quality=10).start()
    clean, decoded = (x[4:-4, 4:-4].astype(float) for x in (picture[:, :48], decoded[:, :48]))
    steps = np.concatenate([np.diff(x, axis=0) ** 2 for x in (decoded, decoded.T)], axis=1)
    is_edge = np.arange(len(steps)) % 8 == 3
    blocking = (steps[is_edge].mean() - steps[~is_edge].mean()) * 3 / np.log2(len(clean))
    assert blocking > 0
    expected = 10 * np.log10(255**2 / (np.mean((clean - decoded) ** 2) + blocking))
    assert ib.psnr_b(clean, decoded, border=4) == pytest.approx(expected)


def test_scoring_in_strips_changes_no_score(rng, monkeypatch):
    clean = astronaut()[:150, :60].astype(float)
    noisy = clean + rng.normal(0, 9, clean.shape)
    whole = [metric(clean, noisy) for metric in (ib.snr, ib.psnr_b)]
    monkeypatch.setattr(metrics, "_STRIP", 500)
    ssim = structural_similarity(
        clean,
        noisy,
        data_range=255,
        channel_axis=2,
        gaussian_weights=True,
        use_sample_covariance=False,
    )
    expected = [*whole, peak_signal_noise_ratio(clean, noisy, data_range=255), ssim]
    assert [x(clean, noisy) for x in (ib.snr, ib.psnr_b, ib.psnr, ib.ssim)] == pytest.approx(
        expected
    )
