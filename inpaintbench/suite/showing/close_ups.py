"""Draw the usual figure of one picture: its restorations, with close-ups and errors."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.panels import Panel, Region, titled_table
from inpaintbench.wording import printed

_LEAST_SIDE = 256


@dataclass(frozen=True)
class _Crop(Region):
    """Name a square to enlarge, in the pixels of the picture itself."""

    def within(self, pixels: Array) -> tuple[slice, slice]:
        return slice(self.top, self.top + self.side), slice(self.left, self.left + self.side)


@dataclass(frozen=True, kw_only=True)
class Panels:
    """Describe a figure of restorations. Call it with the `Results` of one image and one case.

    Parameters
    ----------
    crop : dict
        The `top`, `left` and `size` of a square to enlarge, in pixels.
    error : bool
        Whether a last row shows the absolute errors, all on one scale.
    metric : str
        The score below each restoration. The default is the first.
    """

    crop: Mapping[str, int] | None = None
    error: bool = False
    metric: str = ""

    def __call__(self, results: Results) -> Figure:
        """Draw the figure from the results."""
        is_one = len(results.images) == len(results.cases) == 1
        require(is_one, "the Output of Panels must declare one image and one case")
        (image,), (case,), metric = results.images, results.cases, results.metric(self.metric)
        if not results.usable(case):
            return titled_table(
                [[Panel.blank(np.zeros((1, 1)), "Left out")]], [results.title(image)]
            )
        clean, solvers = results.clean(image), results.present(image, case, results.solvers)
        shown = [clean, results.degraded(image, case)]
        shown += [results.restoration(image, case, solver).image for solver in solvers]
        unit, decimals = " dB" if metric["label"].endswith("(dB)") else "", results.decimals(metric)
        scores = (results.by_draw(image, case, x, metric["name"])[1] for x in solvers)
        captions = ["", "", *(printed(score, decimals) + unit for score in scores)]
        crop = _Crop(self.crop["top"], self.crop["left"], self.crop["size"]) if self.crop else None
        name = results.full_title(image)
        sentences = [f"Restorations of {name} ({case}, first draw), with their {metric['label']}."]
        rows = [shown]
        if crop:
            rows.append([_enlarged(pixels[crop.within(pixels)]) for pixels in shown])
            sentences.append(
                "The second row enlarges the marked square; the scores are of the whole."
            )
        if self.error:
            errors, white = _errors(rows[-1])
            rows.append(errors)
            sentences.append(
                f"The last row has the absolute error{' there' if crop else ''}, from black at 0 "
                f"to white at {white} grey levels or more."
            )
        last = len(rows) - 1
        panels = [
            [
                Panel(pixels, caption if n == last else "", crop if n == 0 else None)
                for pixels, caption in zip(row, captions, strict=True)
            ]
            for n, row in enumerate(rows)
        ]
        figure = titled_table(panels, ["Clean", "Degraded", *map(results.label, solvers)])
        figure.set_label(" ".join(sentences))
        return figure


def _enlarged(pixels: Array) -> Array:
    """Repeat each pixel of a close-up, since viewers of PDF files blur a small image."""
    factor = math.ceil(_LEAST_SIDE / len(pixels))
    return pixels.repeat(factor, axis=0).repeat(factor, axis=1)


def _errors(shown: list[Array]) -> tuple[list[Array], int]:
    """Scale the errors of a clean image, a degraded one and their restorations. Name the white."""
    errors = [np.abs(pixels - shown[0]) for pixels in shown]
    errors = [each.mean(axis=2) if each.ndim == 3 else each for each in errors]
    # White is a percentile and not the maximum, since a few outliers would leave all else black.
    most = max((np.percentile(each, 99.5) for each in errors[2:]), default=PEAK)
    white = max(5 * math.ceil(most / 5), 5)
    return [each * (PEAK / white) for each in errors], white
