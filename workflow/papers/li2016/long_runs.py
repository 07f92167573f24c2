"""The runs of 3000 iterations in Figures 9 to 12, as claims read them."""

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
    """Figures 9, 10b, 11 and 12 all show this one case, so the evidence need not name it."""
    return Comparison(results, [BARBARA], ["fourier"], name=name, where="")


def trace(results: Results, solver: str) -> Array:
    """Return the PSNR in each iteration of a solver's long run on Barbara's Fourier data."""
    return results.restoration(BARBARA, "fourier", LONG_RUNS.get(solver, solver)).psnr_trace


def almost_rises(results: Results, solver: str, name: str) -> Measured:
    """The curve never falls far below its peak so far, as seen in means over `trend` iterations."""
    curve = trace(results, solver)
    blocks = np.array_split(curve, max(len(curve) // results.terms["trend"], 1))
    trend = np.array([block.mean() for block in blocks])
    fall = float((np.maximum.accumulate(trend) - trend).max())
    found = f"{name} falls by at most {{}} from its peak"
    if (count := results.terms["trend"]) > 1:
        found = f"in means over {count} iterations, {found}"
    return under(fall, results.terms["similar"], found=found)
