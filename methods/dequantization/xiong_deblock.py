"""Remove blocking in an overcomplete wavelet representation."""

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.dyadic_wavelet import DyadicWavelet
from inpaintbench.problems import QuantisedCoefficients
from inpaintbench.transforms import BlockDCT

MARGIN = 16  # wider than the filters, so that their periodic boundary stays outside the image
# Cai, Ji, Shang and Shen's choices.
TIMES_THE_ESTIMATE, WITHOUT_BLOCKS = 3, 800.0


@method(
    label="Xiong et al.",
    accepts=QuantisedCoefficients,
    cite="Xiong, Orchard and Zhang, IEEE Trans. Circuits Syst. Video Technol. 7, 1997",
    grid={"threshold": [None, 300.0, 1000.0, 3000.0, 10000.0], "project": [False, True]},
    resources={"mem_mb_per_megapixel": 320},
)
def xiong_deblock(
    problem: QuantisedCoefficients, *, threshold: float | None = None, project: bool = True
) -> Array:
    """Keep the edges, where two scales correlate by more than `threshold`, and smooth all else.

    By default the threshold is three times the estimate 40 sigma^2 for the block DCT, with sigma^2
    the variance of the blocking, and 800 for other transforms. `project` ends by returning to the
    intervals of the data.
    """
    decoded = problem.start()
    if threshold is not None:
        require_positive(threshold=threshold)
    elif isinstance(problem.transform, BlockDCT):
        threshold = TIMES_THE_ESTIMATE * 40 * _blocking_variance(decoded, problem.transform.size)
    else:
        threshold = WITHOUT_BLOCKS
    padded = np.pad(decoded, MARGIN, mode="symmetric")
    wavelet = DyadicWavelet(padded.shape)
    fine, coarse, low = wavelet.analyse(padded)
    edges = (fine * coarse).sum(axis=0) >= threshold
    averaged = np.stack(
        [(np.roll(w, 1, k) + w + np.roll(w, -1, k)) / 3 for k, w in enumerate(coarse)]
    )
    smoothed = wavelet.synthesise(fine * edges, np.where(edges, coarse, averaged), low)
    image = smoothed[MARGIN:-MARGIN, MARGIN:-MARGIN].astype(decoded.dtype)
    return problem.project(image) if project else image


def _blocking_variance(image: Array, size: int) -> float:
    """Measure how much more neighbours differ across block boundaries than inside blocks."""
    excess = []
    for lines in (image, image.T):
        squares = np.diff(lines, axis=0) ** 2
        if len(across := squares[size - 1 :: size]):
            excess.append(across.mean() - squares[size // 2 - 1 :: size].mean())
    return max(float(np.mean(excess or 0)) / 2, 0.0)
