"""Take periodic differences along evenly spaced directions, and build filter banks from them."""

from dataclasses import dataclass

import numpy as np
from scipy import fft

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import gradient, gradient_adjoint


class Directions:
    """Take periodic differences along `count` directions.

    With the angle a = pi l / count, d_l x = sin(a) (x[i+1, j] - x[i, j]) + cos(a) (x[i, j+1] - x[i,
    j]).
    """

    def __init__(self, count: int) -> None:
        require(count >= 1, f"at least one direction is needed, not {count}")
        angles = np.pi * np.arange(count) / count
        self._units = np.stack([np.sin(angles), np.cos(angles)], axis=1)

    def forward(self, image: Array) -> Array:
        """Return the stack of the differences d_l x along all directions."""
        return np.tensordot(self._units.astype(image.dtype), gradient(image), 1)

    def adjoint(self, stack: Array) -> Array:
        """Apply the adjoint of `forward`: the sum over l of d_l' y_l."""
        return gradient_adjoint(np.tensordot(self._units.T.astype(stack.dtype), stack, 1))

    def along(self, direction: int, image: Array) -> Array:
        """Return the difference d_l x along one direction."""
        return np.tensordot(self._units[direction].astype(image.dtype), gradient(image), 1)

    def adjoint_along(self, direction: int, image: Array) -> Array:
        """Apply the adjoint d_l' of the difference along one direction."""
        return gradient_adjoint(self._units[direction, :, None, None].astype(image.dtype) * image)

    def symbols(self, shape: tuple[int, ...]) -> Array:
        """Return the stack of all P_l, which are the DFTs of the d_l."""
        down, across = (np.exp(2j * np.pi * fft.fftfreq(side)) - 1 for side in shape)
        return np.tensordot(self._units, np.stack(np.broadcast_arrays(down[:, None], across)), 1)


@dataclass(frozen=True)
class FilterBank:
    """Hold the spectra of a low-pass filter, of a frame, and of its dual.

    `unity` is 1 if the bank reconstructs perfectly.
    """

    low: Array
    frames: Array
    duals: Array
    unity: Array


def cartoon_bank(shape: tuple[int, ...], count: int, ratio: float) -> FilterBank:
    """Build the filter bank of DG3PD's u-problem, with `ratio` = beta1 / beta4.

    It satisfies Phi + sum_l Psi_l PsiDual_l = 1.
    """
    P = Directions(count).symbols(shape)
    low = 1 / (1 + ratio * np.sum(abs(P) ** 2, axis=0))
    duals = ratio * P.conj() * low
    return FilterBank(low, P, duals, low + np.sum(P * duals, axis=0))


def texture_bank(shape: tuple[int, ...], count: int, ratio: float) -> FilterBank:
    """Build the filter bank of DG3PD's g-problem, with `ratio` = beta3 / beta2.

    It satisfies Xi_s + Psi_s PsiPrime_s = 1 for each s.
    """
    P = Directions(count).symbols(shape)
    low = 1 / (1 + ratio * abs(P) ** 2)
    duals = ratio * P.conj() * low
    return FilterBank(low, P, duals, low + P * duals)
