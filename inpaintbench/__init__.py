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
    from inpaintbench.api import bm3d_denoise, dejpeg, inpaint, remove_impulses
    from inpaintbench.contract import WithParts, method
    from inpaintbench.errors import Declined, InpaintbenchError
    from inpaintbench.problems import (
        ImpulseNoise,
        MissingCoefficients,
        MissingPixels,
        Problem,
        QuantisedCoefficients,
    )

__all__ = [
    "SNAKEFILE",
    "Declined",
    "ImpulseNoise",
    "InpaintbenchError",
    "MissingCoefficients",
    "MissingPixels",
    "Problem",
    "QuantisedCoefficients",
    "WithParts",
    "__version__",
    "bm3d_denoise",
    "dejpeg",
    "inpaint",
    "method",
    "remove_impulses",
]

sys.meta_path.insert(0, OldNames())


def __getattr__(name: str) -> Any:
    if name in __all__:
        for home in ("errors", "problems", "contract", "api"):
            if (found := getattr(import_module(f"{__name__}.{home}"), name, None)) is not None:
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
