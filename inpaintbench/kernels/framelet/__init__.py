"""Provide the undecimated B-spline framelet, and iterations that are fused with it."""

from inpaintbench.kernels.framelet.bregman import (
    DampedSplitBregman,
    ProximalHardBregman,
    SplitBregman,
)
from inpaintbench.kernels.framelet.frame import Framelet

__all__ = ["DampedSplitBregman", "Framelet", "ProximalHardBregman", "SplitBregman"]
