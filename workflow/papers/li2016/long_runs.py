"""Read the runs of 3000 iterations in Figures 9 to 12, for the claims about them."""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.rankings import under

from .experiments import BARBARA, LONG_RUNS


def on_barbara(results: Results, name: str = "") -> Comparison:
    """Compare on Barbara's Fourier data.

    Figures 9, 10b, 11 and 12 all show this one case, so the evidence need not name it.
    """
    return Comparison(results, [BARBARA], ["fourier"], name=name, where="")


def trace(results: Results, solver: str) -> Array:
    """Return the PSNR in each iteration of a solver's long run on Barbara's Fourier data."""
    return results.restoration(BARBARA, "fourier", LONG_RUNS.get(solver, solver)).psnr_trace


def almost_rises(results: Results, solver: str, name: str) -> Measured:
    """Check that a solver's curve never falls far below its peak so far."""
    curve = trace(results, solver)
    fall = float((np.maximum.accumulate(curve) - curve).max())
    rise = float((curve - np.minimum.accumulate(curve)).max())
    allowed = results.terms["greatest_fall"] or results.terms["share_of_rise"] * rise
    found = f"{name} rises by {rise:.1f} dB, and falls by at most {{}} on the way"
    return under(fall, round(allowed, 2), found=found)
