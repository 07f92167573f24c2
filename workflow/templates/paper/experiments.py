"""Describe the experiments of this paper, and what each figure and table reads of them."""

from inpaintbench.study import Experiment, Output, Paper, Solver

# An image is a test image's name, or the path of a picture, such as "photos/cat.png".
IMAGES = ["camera", "coffee"]
# A degradation, a method or a metric is a built-in one, or one of your own.
CASES: dict[str, dict] = {
    "half": {"kind": "random_pixels", "share": 0.5},
    "text": {"kind": "text"},
}
SOLVERS = [Solver("telea"), Solver("framelet_sb", {"levels": 1})]

MAIN = Experiment("main", IMAGES, CASES, SOLVERS)

PAPER = Paper(
    "A small paper to start from.",
    [MAIN],
    {
        "table1": Output(MAIN, shows_added=True),
        "fig01": Output(MAIN.only(images=IMAGES[:1], draws=1), shows_added=True, opens_viewer=True),
    },
)
