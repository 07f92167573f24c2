"""Holes anywhere and of any size, and large pictures."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from skimage import data

import inpaintbench as ib
from inpaintbench.metrics import psnr
from inpaintbench.pictures import tiles as tiling
from inpaintbench.pictures.tiles import tiles


@given(st.integers(1, 1300), st.integers(500, 1300), st.sampled_from([1e-5, 1e-3, 1]))
def test_the_weights_add_up_to_one_on_every_wanted_pixel(height, width, share):
    wanted, total = (
        np.random.default_rng(0).random((height, width)) < share,
        np.zeros((height, width)),
    )
    for tile in tiles(wanted):
        total[tile.window] += tile.weights
    assert_allclose(total[wanted], 1, atol=1e-6)


def test_work_follows_the_damage():
    wanted = np.zeros((3000, 4000), bool)
    wanted[1000:1003, 500:700] = wanted[2900:, 3990] = True
    assert sum(tile.weights.size for tile in tiles(wanted)) < 60_000


@pytest.mark.parametrize("noise", [0, 8])
def test_tiles_give_what_the_whole_picture_would(monkeypatch, rng, noise):
    clean = data.hubble_deep_field()[:520, :600, 1] / 2 + data.retina()[300:820, 300:900, 1]
    image, missing = clean + rng.normal(0, noise, clean.shape), rng.random(clean.shape) < 0.5
    missing[240:280, 280:320] = True  # where four tiles meet
    settings = {"noise": noise, "data_range": 255, "tolerance": 0, "max_iterations": 40}
    tiled = ib.inpaint(image, missing, **settings)
    monkeypatch.setattr(tiling, "WHOLE", clean.size)
    whole = ib.inpaint(image, missing, **settings)
    assert psnr(whole, tiled) > psnr(clean, whole) + 15
    steps = abs(np.diff(tiled - whole, axis=1)).mean(axis=0)
    assert steps.max() < 0.25


def test_a_hole_larger_than_a_tile_is_filled_smoothly():
    ramp = np.tile(np.linspace(40, 200, 1300), (1250, 1)).astype(np.uint8)
    missing = np.zeros(ramp.shape, bool)
    missing[100:1150, 100:1200] = True
    restored = ib.inpaint(ramp * ~missing, missing, max_iterations=5).astype(int)
    assert max(abs(np.diff(restored, axis=axis)).max() for axis in (0, 1)) <= 4
    assert 40 <= restored.min() <= restored.max() <= 200


@pytest.mark.parametrize(
    "hole", [np.s_[:60, :60], np.s_[-60:, 20:80], np.s_[:, -9:], np.s_[15:75, 20:80]]
)
def test_wide_holes_at_borders_and_corners(hole):
    y, x = np.mgrid[:91, :103]
    clean, missing = (60 + 0.5 * x + 0.4 * y).astype(np.uint8), np.zeros(y.shape, bool)
    missing[hole] = True
    assert psnr(clean[hole], ib.inpaint(clean * ~missing, missing)[hole]) > 22


@pytest.mark.parametrize("method", ["fbia", "fia", "sb", "jlisd_sb", "mdal", "tvl2", "idtdi_bm3d"])
def test_a_flat_colour_stays_flat(method):
    image, missing = np.full((70, 75, 3), (200, 90, 7), np.uint8), np.zeros((70, 75), bool)
    missing[:60, :60] = True
    assert_array_equal(
        ib.inpaint(image * ~missing[..., None], missing, method, max_iterations=20), image
    )
