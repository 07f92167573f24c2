"""Draw one figure from stored results."""

from pathlib import Path

import matplotlib.style

from inpaintbench.suite.planning.studies import module_in
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plotting import STYLE, save


def main(
    folder: str,
    name: str,
    guests: list[str],
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: list[Path],
) -> None:
    matplotlib.style.use(["default", STYLE])
    results = Results(images, problems, runs, scores, preview, guests)
    figure = getattr(module_in(folder, "figures"), name)(results)
    save(figure, output, results.caveats)
