"""Load the trained networks of the manifest. Their weights are found as the test images are."""

from functools import cache
from pathlib import Path

import numpy as np

from inpaintbench.errors import Declined
from inpaintbench.kernels.network import Layer, Network
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest


@cache
def network(name: str) -> Network:
    """Load the network in the manifest's file `name`. Without that file, the method declines."""
    path, reason = _found(name)
    if not path:
        raise Declined(f"its trained weights cannot be had: {reason}")
    found = Network(read_layers(path))
    found.compiled()
    return found


def read_layers(path: Path) -> list[Layer]:
    """Read the convolutions of a MatConvNet model, in MATLAB's HDF5 format."""
    import h5py

    with h5py.File(path) as file:
        layers = (file[reference] for reference in file["net/layers"][()].ravel())
        convolutions = [x for x in layers if x["type"][()].astype("u1").tobytes() == b"conv"]
        arrays = [[file[each][()] for each in x["weights"][()].ravel()] for x in convolutions]
    # MATLAB stores the axes in reverse, and leaves out a last one of length 1.
    return [
        (np.swapaxes(weights.reshape(bias.size, -1, 3, 3), 2, 3), bias.ravel())
        for weights, bias in arrays
    ]


@cache
def _found(name: str) -> tuple[Path | None, str]:
    """Find a file of weights once, so that a failed download is not tried for each problem."""
    return ImageFinder(Manifest()).find_or_fetch(name)
