"""Run Algorithms 2 and 3 of He and Wang (2014). Equation numbers are that paper's."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from inpaintbench.contract import WithParts
from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import PEAK, Array, Mask, norm
from inpaintbench.kernels.framelet import Framelet, SplitBregman
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.problems import MissingPixels

CITE = "He and Wang, doi:10.1109/TIP.2014.2362051"

# A function from a stage's result and its number, counted from 1, to the coefficients that the next
# stage spares.
Detector = Callable[[Array, int], Mask]


def stopping_rule(problem: MissingPixels, tolerance: float) -> Callable[[Array, Array], bool]:
    """Return the rule of section IV-A: the image has settled, or it fits the data."""
    close_fit = tolerance * norm(problem.observed[~problem.missing])
    return lambda u, previous: (
        has_settled(u, previous, tolerance) or norm(problem.correction(u)) < close_fit
    )


@dataclass(frozen=True)
class WeightedModel:
    """Solve model (15), with lambda = beta decay^l at level l = 0, 1, ... and mu as the penalty.

    The authors' code has a decay of 1/4, and our copy of the paper 1/2. `authors_code`
    follows that code in its smaller details too: iterates are clipped to the grey scale, and a
    stage starts from alpha = v = W u, not from v = 0.
    """

    problem: MissingPixels
    frame: Framelet
    mu: float
    beta: float
    isotropic: bool
    warm_start: bool
    tolerance: float
    max_iterations: int
    decay: float = 0.25
    authors_code: bool = False

    def start(self) -> Array:
        """Return zero, as in Algorithm 1, or with `warm_start` the problem's first estimate."""
        return self.problem.start() if self.warm_start else np.zeros_like(self.problem.observed)

    def solve(self, start: Array, support: Mask | None = None) -> Iterator[tuple[Array, bool]]:
        """Run Algorithm 2 from alpha = W `start`.

        Yield each iterate, and whether it is the last.
        """
        require_positive(mu=self.mu, beta=self.beta, decay=self.decay)
        thresholds = self.beta * self.decay ** np.arange(self.frame.levels) / self.mu
        update_alpha_and_v = SplitBregman(
            self.frame,
            start,
            thresholds,
            isotropic=self.isotropic,
            spared=support,
            charged=self.authors_code,
        )
        should_stop = stopping_rule(self.problem, self.tolerance)
        u, synthesis = start, 0 * start if self.authors_code else start  # W^T (alpha - v)
        for k in range(1, self.max_iterations + 1):
            previous, u = u, synthesis + self.problem.correction(synthesis) / (1 + self.mu)  # (8)
            if self.authors_code:
                u = u.clip(0, PEAK)
            # The first iterate has not seen the weights yet, so it cannot show convergence.
            is_last = k == self.max_iterations or (k > 1 and should_stop(u, previous))
            yield u, is_last
            if is_last:
                return
            synthesis = update_alpha_and_v(u)

    def in_stages(
        self, count: int, detect: Detector, first: Array | None = None
    ) -> Iterator[Array | WithParts]:
        """Run Algorithm 3. Its parts are `stage1`, `support1` (detected on it), `stage2`, ..."""
        require_positive(stages=count)
        fits = first is None or np.shape(first) == self.problem.shape
        require(fits, f"first_stage must be an image of shape {self.problem.shape}")
        u, support = self.start(), None
        for stage in range(1, count + 1):
            if stage == 1 and first is not None:
                iterates = iter([(first, True)])
            else:
                iterates = self.solve(u, support() if support else None)
            for iterate, is_last in iterates:
                if not is_last:
                    yield iterate
            u, support = iterate, partial(detect, iterate, stage)
            yield WithParts(u, partial(_parts, stage, u, support))


def _parts(stage: int, u: Array, support: Callable[[], Mask]) -> dict[str, Array]:
    return {f"stage{stage}": u, f"support{stage}": support()}


def large_coefficients(
    frame: Framelet, image: Array, divisor: float, with_low_pass: bool = False
) -> Mask:
    """Detect the support by (25) and (26).

    The low-pass band is never shrunk, but may count in the maximum.
    """
    sizes = abs(frame.analyse(image))
    sizes[0] = np.inf
    largest = sizes[1:].max()
    if with_low_pass:
        largest = max(largest, next(frame.low_passes(image)).max())
    return sizes > largest / divisor


def large_across_levels(
    frame: Framelet, image: Array, divisor: float, with_low_pass: bool = False
) -> Mask:
    """Detect the support by (27) and (28), which sum a band's squares over all levels."""
    high = frame.analyse(image)[1:].reshape(frame.levels, -1, *image.shape)
    theta = np.einsum("l...,l...->...", high, high)
    largest = theta.max()
    if with_low_pass:
        largest = max(largest, np.sum([low**2 for low in frame.low_passes(image)], axis=0).max())
    detected = theta > largest / divisor
    return np.concatenate([np.ones((1, *image.shape), bool), *[detected] * frame.levels])
