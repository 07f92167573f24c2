"""Compute LPIPS with its authors' package. That needs PyTorch, and so is an optional extra."""

import warnings
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.contract import metric
from inpaintbench.errors import Declined, InpaintbenchError, require
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest

BACKBONE = "backbones/alexnet-owt-7be5be79.pth"
# On a smaller image, AlexNet's poolings would leave no pixel.
_LEAST_SIDE = 31


@metric(label="LPIPS", higher_is_better=False, decimals=4)
def lpips(clean: Array, restored: Array) -> float:
    """Measure the learned perceptual distance of Zhang et al. (2018): version 0.1, on AlexNet.

    Both images are clipped to the grey scale, and a grey one is repeated in all three channels.
    """
    if clean.shape[2:] not in ((), (3,)) or min(clean.shape[:2]) < _LEAST_SIDE:
        raise Declined(f"LPIPS needs a grey or RGB picture of {_LEAST_SIDE} pixels or more a side")
    return distance(_model(), clean, restored)


def distance(model: Any, first: Array, second: Array) -> float:
    """Apply a model of the package `lpips` to two images with grey levels from 0 to 255."""
    import torch

    def as_batch(image: Array) -> Any:
        rgb = np.broadcast_to(np.atleast_3d(image), (*image.shape[:2], 3)).clip(0, PEAK)
        return torch.tensor(np.moveaxis(2 * rgb / PEAK - 1, 2, 0)[None], dtype=torch.float32)

    with torch.no_grad():
        return float(model(as_batch(first), as_batch(second)))


def backbone(finder: ImageFinder) -> Path:
    """Return the file of AlexNet's weights where jobs find it, or say what is lacking."""
    is_installed = all(map(find_spec, ("lpips", "torch", "torchvision")))
    require(is_installed, 'the metric lpips needs its extra: pip install "inpaintbench[lpips]"')
    path, reason = finder.for_jobs(BACKBONE)
    if not path:
        source = finder.manifest.files[BACKBONE]
        remedy = (
            f"get {source.source.url}/{source.member}, and put it into one of the image_folders"
        )
        raise InpaintbenchError(f"the metric lpips needs AlexNet's weights ({reason}); {remedy}")
    return path


def model_on(weights: Path) -> Any:
    """Build the model on a file of torchvision's AlexNet. The package has the other weights."""
    import lpips as package
    import torch

    # The package calls torchvision in a deprecated way, which would warn.
    with warnings.catch_warnings(action="ignore"):
        model = package.LPIPS(net="alex", pnet_rand=True, verbose=False)
    given = torch.load(weights, weights_only=True)
    # Each of its five slices keeps the numbers that its layers have among AlexNet's features.
    names = {name: f"features.{name.partition('.')[2]}" for name in model.net.state_dict()}
    model.net.load_state_dict({name: given[theirs] for name, theirs in names.items()})
    return model.eval()


@cache
def _model() -> Any:
    return model_on(backbone(ImageFinder(Manifest())))
