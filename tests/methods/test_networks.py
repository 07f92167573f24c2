"""The two trained methods, on small weights of our own."""

import hashlib
from itertools import pairwise

import numpy as np
import pytest
import small_networks
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from PIL import Image
from scipy.ndimage import correlate
from skimage.data import astronaut

import inpaintbench as ib
from inpaintbench.cli import main
from inpaintbench.files.locations import METHODS
from inpaintbench.files.plugins import import_from
from inpaintbench.kernels import network
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest, SourceFile

pnp = import_from(METHODS, METHODS / "networks/ffdnet_pnp.py")


def random_layers(*channels):
    rng = np.random.default_rng(1)
    return [
        (rng.normal(0, 0.2, (after, before, 3, 3)), rng.normal(0, 0.1, after))
        for before, after in pairwise(channels)
    ]


def plainly(layers, planes):
    for k, (kernels, bias) in enumerate(layers):
        planes = np.maximum(planes, 0) if k else np.asarray(planes, float)
        sums = [
            sum(
                correlate(x, kernel, mode="constant") for x, kernel in zip(planes, own, strict=True)
            )
            for own in kernels
        ]
        planes = sums + bias[:, None, None]
    return planes


@given(st.integers(1, 40), st.integers(1, 40))
def test_a_network_is_its_convolutions_whatever_the_size_and_the_tiles(height, width):
    layers = random_layers(2, 6, 5, 3)
    planes = np.random.default_rng(0).random((2, height, width))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(network, "TILE", 13)
        assert_allclose(network.Network(layers)(planes), plainly(layers, planes), atol=1e-4)


def test_dncnn3_subtracts_what_the_network_finds_in_the_decoded_bytes(picture, tmp_path):
    layers, problem = random_layers(1, 4, 4, 1), ib.degrade(picture[:37, :51], "jpeg", quality=10)
    decoded = np.floor(problem.start() + 0.501).clip(0, 255)
    with small_networks.installed(tmp_path, dncnn=layers):
        restored = ib.solve(problem, "dncnn3").image
    assert_allclose(restored, decoded - 255 * plainly(layers, [decoded / 255])[0], atol=0.01)


def test_ffdnet_gets_its_sub_images_in_matlabs_order_and_then_sigma(picture, tmp_path):
    layers, x = random_layers(5, 6, 4), picture / 255
    planes = [x[::2, ::2], x[1::2, ::2], x[::2, 1::2], x[1::2, 1::2], np.full((24, 32), 20 / 255)]
    with small_networks.installed(tmp_path, ffdnet=layers):
        y = pnp.ffdnet(picture, 20) / 255
    parts = [y[::2, ::2], y[1::2, ::2], y[::2, 1::2], y[1::2, 1::2]]
    assert_allclose(parts, plainly(layers, planes), atol=1e-4)


def test_ffdnet_pnp_turns_each_image_back_and_takes_colour_of_an_odd_size(tmp_path):
    clean = np.float32(astronaut()[60:135:2, 160:262:2])
    problem = ib.degrade(clean, "salt_and_pepper", share=0.3)
    unchanged = [
        (np.pad(np.eye(4, 5)[..., None, None], [(0, 0), (0, 0), (1, 1), (1, 1)]), np.zeros(4))
    ]
    with small_networks.installed(tmp_path, ffdnet=unchanged):
        restored = ib.solve(problem, "ffdnet_pnp", max_iterations=8).image
    assert_allclose(restored, problem.start(), atol=0.01)


def test_without_weights_a_repair_says_so_in_one_line(picture, tmp_path, capsys):
    Image.fromarray(picture.astype("u1")).save(file := tmp_path / "a.jpg")
    assert main(["dejpeg", str(file), "-o", str(tmp_path / "b.png"), "--method", "dncnn3"]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert "weights/DnCNN3.mat is not here" in line


def test_weights_in_a_folder_of_the_config_reach_the_methods_through_the_cache(
    tmp_path, monkeypatch
):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    manifest, name = Manifest(), "weights/DnCNN3.mat"
    (tmp_path / "weights").mkdir()
    (tmp_path / name).write_bytes(b"ours")
    source = manifest.files[name].source
    manifest.files[name] = SourceFile(name, source, name, hashlib.sha256(b"ours").hexdigest(), "")
    assert ImageFinder(manifest).cached_weights() == []
    assert ImageFinder(manifest, [str(tmp_path)]).cached_weights() == [name]
    assert ImageFinder(manifest).find_or_fetch(name)[0].read_bytes() == b"ours"
