"""Image inpainting methods from the literature, and a suite that checks them against their papers.

The names in `__all__` are the public interface. They load on first use, which keeps the start of
every workflow job short.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from inpaintbench.files.locations import SNAKEFILE
from inpaintbench.files.moved import OldNames
from inpaintbench.files.version import __version__

if TYPE_CHECKING:
    from inpaintbench.api import (
        bm3d_denoise,
        degrade,
        dejpeg,
        inpaint,
        load_results,
        remove_impulses,
        solve,
    )
    from inpaintbench.contract import WithParts, degradation, method, metric
    from inpaintbench.errors import Declined, InpaintbenchError
    from inpaintbench.kernels.bm3d import BM3DFrame
    from inpaintbench.kernels.framelet import Framelet
    from inpaintbench.metrics import psnr, psnr_b, snr, ssim
    from inpaintbench.problems import (
        ImpulseNoise,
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
# From light to heavy.
_HOMES = (
    *("errors", "transforms", "problems", "contract", "metrics", "api"),
    *("kernels.framelet", "kernels.bm3d"),
)

sys.meta_path.insert(0, OldNames())


def __getattr__(name: str) -> Any:
    if name in __all__:
        for home in _HOMES:
            if (found := getattr(import_module(f"{__name__}.{home}"), name, None)) is not None:
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
