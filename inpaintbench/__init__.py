"""Restore images with methods from the literature, and check those against their papers.

The names in `__all__` are the public interface. They load on first use, which keeps the start of
every workflow job short.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from inpaintbench.files.locations import SNAKEFILE
from inpaintbench.files.moved import OldNames
from inpaintbench.files.plugins import PluginFolders
from inpaintbench.files.version import __version__

if TYPE_CHECKING:
    from inpaintbench.api.denoising import bm3d_denoise
    from inpaintbench.api.experiments import degrade, solve
    from inpaintbench.api.loading import load_results
    from inpaintbench.api.repairs import dejpeg, inpaint, remove_impulses
    from inpaintbench.contract import WithParts, degradation, method, metric
    from inpaintbench.errors import Declined, InpaintbenchError
    from inpaintbench.kernels.bm3d import BM3DFrame
    from inpaintbench.kernels.framelet import Framelet
    from inpaintbench.metrics import psnr, psnr_b, snr, ssim
    from inpaintbench.problems import (
        ImpulseNoise,
        KSpace,
        MissingCoefficients,
        MissingPixels,
        Problem,
        QuantisedCoefficients,
    )
    from inpaintbench.transforms import Transform, Wavelet

__all__ = [
    "SNAKEFILE",
    "BM3DFrame",
    "Declined",
    "Framelet",
    "ImpulseNoise",
    "InpaintbenchError",
    "KSpace",
    "MissingCoefficients",
    "MissingPixels",
    "Problem",
    "QuantisedCoefficients",
    "Transform",
    "Wavelet",
    "WithParts",
    "__version__",
    "bm3d_denoise",
    "degradation",
    "degrade",
    "dejpeg",
    "inpaint",
    "load_results",
    "method",
    "metric",
    "psnr",
    "psnr_b",
    "remove_impulses",
    "snr",
    "solve",
    "ssim",
]
_MODULES = {
    "api.denoising": "bm3d_denoise",
    "api.experiments": "degrade solve",
    "api.loading": "load_results",
    "api.repairs": "dejpeg inpaint remove_impulses",
    "contract": "WithParts degradation method metric",
    "errors": "Declined InpaintbenchError",
    "kernels.bm3d": "BM3DFrame",
    "kernels.framelet": "Framelet",
    "metrics": "psnr psnr_b snr ssim",
    "problems": (
        "ImpulseNoise KSpace MissingCoefficients MissingPixels Problem QuantisedCoefficients"
    ),
    "transforms": "Transform Wavelet",
}
_HOMES = {name: f"{__name__}.{home}" for home, names in _MODULES.items() for name in names.split()}

sys.meta_path[:0] = [OldNames(), PluginFolders()]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
