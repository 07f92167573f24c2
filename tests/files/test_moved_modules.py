"""A method that was copied from the release still imports what it did then."""

from importlib import import_module

import pytest

RELEASED = {
    "arrays": "PEAK Array Mask norm",
    "bm3d": "BM3DFrame denoise",
    "bm3d.package": "package_denoise",
    "contract": "WithParts method",
    "curvelet": "Curvelets",
    "directional": "Directions cartoon_bank texture_bank",
    "dyadic_wavelet": "DyadicWavelet",
    "errors": "OtherKind require require_positive",
    "filling": "smooth_fill",
    "framelet": "DampedSplitBregman Framelet ProximalHardBregman SplitBregman",
    "gradient": "gradient gradient_adjoint screened_poisson shrink_gradient",
    "impulses": "MAX_WINDOW adaptive_median",
    "kernels.compiled_wavelet": "compiled_if_wavelet",
    "kernels.compression": "CODECS compress threshold_for",
    "nonlocal_tv": "NonlocalTV",
    "patch_groups": "PatchGroups Shrinkage",
    "patch_search": "PatchDictionary nearest_centres",
    "problems": "ImpulseNoise MissingCoefficients MissingPixels Problem QuantisedCoefficients",
    "stopping": "has_settled",
    "transforms": "BlockDCT Fourier Wavelet",
}


@pytest.mark.parametrize(("name", "members"), RELEASED.items())
def test_an_old_name_gives_the_module_itself(name, members):
    module = import_module(f"inpaintbench.{name}")
    assert set(members.split()) <= set(vars(module))
    assert module.__name__.endswith(name.removeprefix("kernels"))
    assert import_module(module.__name__) is module
