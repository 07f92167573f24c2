"""Score the stored stages of a run."""

from inpaintbench.metrics import snr, ssim_range1
from inpaintbench.study import (
    Results,
)


def stage_scores(
    results: Results, image: str, case: str, solver: str, column: str = "snr"
) -> list[float]:
    parts, clean = results.restoration(image, case, solver).parts, results.clean(image)
    score = snr if column == "snr" else ssim_range1
    return [score(clean, pixels) for name, pixels in parts.items() if name.startswith("stage")]
