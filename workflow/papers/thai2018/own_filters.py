"""Compute the linear filters of a decomposition: the spectra of its parts over the image's."""

from functools import partial

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter

from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Results,
)


def components(results: Results, image: str) -> dict[str, Array]:
    """Return u, eps and the directional textures, which are zero where v is."""
    parts = results.restoration(image, "whole", "dg3pd").parts
    textures = {f"v{s}": v_s * (parts["v"] != 0) for s, v_s in enumerate(parts["v_s"])}
    return {"u": parts["u"], "ε": parts["eps"], **textures}


def filters(results: Results, image: str) -> dict[str, Array]:
    """Return the filters LP, HP and each BP, in the order of `components`.

    They are zero where the image's spectrum is near zero.
    """
    F = fft.fft2(results.clean(image).astype(float))
    inverse = np.divide(1, F, out=np.zeros_like(F), where=abs(F) > 1e-3 * np.median(abs(F)))
    parts = list(components(results, image).values())
    names = ["LP", "HP", *(f"BP{s}" for s in range(len(parts) - 2))]
    return {name: fft.fft2(part) * inverse for name, part in zip(names, parts, strict=True)}


def smoothed_gains(results: Results, image: str) -> dict[str, Array]:
    """Return the size of each filter for a figure, with the zero frequency at the centre.

    A quotient of spectra is all spikes, so this fits one gain to each neighbourhood of frequencies
    by least squares. It keeps the frequencies up to π/2. Beyond them a fingerprint has almost no
    energy, so that the faintest part has a huge gain, and every filter would look high-pass.
    """

    def spectrum(pixels: Array) -> Array:
        return fft.fftshift(fft.fft2(pixels - pixels.mean()))

    smooth, F = partial(gaussian_filter, sigma=2.5, mode="wrap"), spectrum(results.clean(image))
    middle = tuple(slice(side // 4, side - side // 4) for side in F.shape)
    power = np.maximum(smooth(abs(F) ** 2), 1e-12)
    parts = components(results, image).values()
    return {
        name: (abs(smooth(spectrum(part) * F.conj())) / power)[middle]
        for name, part in zip(filters(results, image), parts, strict=True)
    }


def unity_error(bank: dict[str, Array]) -> Array:
    """Return |sum of the filters - 1|, with zero at the frequencies that are left out."""
    total = np.sum(list(bank.values()), axis=0)
    return abs(total - 1) * (total != 0)


def transferred(results: Results, source: str, target: str) -> dict[str, Array]:
    """Return the components that the filters of `source` make of `target`."""
    F, bank = fft.fft2(results.clean(target)), filters(results, source).values()
    return {
        name: fft.ifft2(F * h).real
        for name, h in zip(components(results, source), bank, strict=True)
    }
