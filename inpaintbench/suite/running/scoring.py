"""Prepare images for a metric, as the key `scoring` of an experiment asks."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from inpaintbench import metrics
from inpaintbench.contract import Metric
from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array, in_any_channel, magnitude
from inpaintbench.kernels.colours import LUMA
from inpaintbench.problems import MissingPixels, Problem
from inpaintbench.wording import listed


def described(scoring: Mapping[str, Any]) -> str:
    """Describe the steps before scoring in a sentence, for a caption."""
    steps = {
        "round": "clipping and rounding to 8 bits",
        "channel": "taking MATLAB's Y (16 to 235) of colour pictures",
        "border": f"dropping a border of {scoring.get('border')} pixels",
    }
    taken = [words for step, words in steps.items() if scoring.get(step)]
    return f"Scored after {listed(taken)}." if taken else "Scored as the methods return them."


def scored(
    metric: Metric,
    clean: Array,
    restored: Array,
    problem: Problem | None,
    scoring: Mapping[str, Any],
    was_rgb: bool,
) -> float:
    """Score a restoration against the clean image, both of which have been `prepared`."""
    if metric is metrics.psnr_b:
        return metric(clean, restored, border=int(scoring.get("border", 0)))
    if not metric.is_built_in:
        # Copies take memory, but other code may change its arguments, which the next metric sees.
        clean, restored = clean.copy(), restored.copy()
    if problem is None or not metric.takes_problem:
        return metric(clean, restored)
    return metric(clean, restored, problem=_alike(problem, scoring, was_rgb))


def prepared(pixels: Array, scoring: Mapping[str, Any], was_rgb: bool) -> Array:
    """Apply the steps before scoring to an image.

    A grey image that `was_rgb` is turned into that picture's Y, and one that always was grey stays
    as it is.
    """
    pixels = magnitude(pixels)
    if scoring.get("round"):
        # Flat JPEG blocks often decode to a half, give or take float32's error. Decoders round up.
        pixels = pixels + 0.501
        np.floor(pixels, out=pixels).clip(0, PEAK, out=pixels)
    elif scoring.get("clip"):
        pixels = pixels.clip(0, PEAK)
    if scoring.get("channel") and (was_rgb or pixels.ndim == 3):
        require(pixels.shape[2:] in ((), (3,)), "only an RGB picture has a Y channel")
        pixels = 16 + 219 / PEAK * (pixels @ LUMA if pixels.ndim == 3 else pixels)
    return _cropped(pixels, scoring)


def _alike(problem: Problem, scoring: Mapping[str, Any], was_rgb: bool) -> Problem:
    """Crop a problem of missing pixels as its images are. Coefficients cannot be cropped."""
    if not (
        isinstance(problem, MissingPixels) and (scoring.get("border") or scoring.get("channel"))
    ):
        return problem
    observed, missing = prepared(problem.observed, scoring, was_rgb), problem.missing
    missing = in_any_channel(missing) if observed.ndim < missing.ndim else missing
    guess = None if problem.guess is None else prepared(problem.guess, scoring, was_rgb)
    return replace(problem, observed=observed, missing=_cropped(missing, scoring), guess=guess)


def _cropped(pixels: Array, scoring: Mapping[str, Any]) -> Array:
    inner = np.s_[border:-border] if (border := int(scoring.get("border", 0))) else np.s_[:]
    return pixels[inner, inner]
