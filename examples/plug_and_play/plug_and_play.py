"""Plug-and-play ADMM with a trained denoiser. Copy this file into `methods/`.

`denoiser.npz` holds a DnCNN with its batch norms folded in: for layer k from 0, `weight_k` of
outputs x inputs x height x width, and `bias_k`. It takes an image from 0 to 1 and gives its noise.
"""

from collections.abc import Callable, Iterator
from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

import inpaintbench as ib


@ib.method(
    label="PnP-ADMM",
    cite="Venkatakrishnan, Bouman and Wohlberg, GlobalSIP 2013",
    files=["denoiser.npz"],
    grid={"strength": [0.25, 0.5, 1.0]},
    threads=2,
    resources={"mem_mb": 4000},
)
def plug_and_play(
    problem: ib.Problem, *, strength: float = 0.5, max_iterations: int = 30
) -> Iterator[np.ndarray]:
    """ADMM between the data and a denoiser, of whose change `strength` is applied."""
    noise_in = network("denoiser.npz")
    image = problem.start()
    multiplier = np.zeros_like(image)
    for _ in range(max_iterations):
        noisy = image + multiplier
        denoised = noisy - strength * 255 * noise_in(noisy / 255)
        image = problem.project(denoised - multiplier)
        multiplier += image - denoised
        yield image


# A job solves many problems in one process, so this reads the weights once for all of them.
@cache
def network(file: str) -> Callable[[np.ndarray], np.ndarray]:
    with np.load(file) as weights:
        layers = [(weights[f"weight_{k}"], weights[f"bias_{k}"]) for k in range(len(weights) // 2)]

    def noise_in(image: np.ndarray) -> np.ndarray:
        features = image[..., None]
        for k, (weight, bias) in enumerate(layers):
            margins = [(side // 2, side // 2) for side in weight.shape[2:]]
            padded = np.pad(np.maximum(features, 0) if k else features, [*margins, (0, 0)], "edge")
            windows = sliding_window_view(padded, weight.shape[2:], axis=(0, 1))
            features = np.tensordot(windows, weight, ((2, 3, 4), (1, 2, 3))) + bias
        return features[..., 0].astype(image.dtype)

    return noise_in
