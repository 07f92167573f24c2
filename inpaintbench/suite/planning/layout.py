"""Where each file of a run goes. `{tier}` is empty, or `preview/`."""

import re

IMAGE = "results/{tier}images/{image}.npz"
KERNELS = "results/kernels/{module}.compiled"
PROBLEMS = "results/{tier}{paper}/{experiment}/{image}/problems.npz"
RUNS = "results/{tier}{paper}/{experiment}/{image}/runs/{solver}.npz"
EXPORTED = PROBLEMS.replace(".npz", ".mat")
EXTERNAL = "results/{tier}{paper}/{experiment}/{image}/external/{solver}"
SEARCH = "results/{paper}/{experiment}/{image}/tuning/{solver}.csv"
TUNED = "results/{paper}/tuned.csv"
EXPERIMENT_SCORES = "results/{tier}{paper}/{experiment}/scores.csv"
GUEST_SCORES = "results/{tier}{paper}/{experiment}/added/{solver}.csv"
SCORES = "results/{tier}{paper}/scores.csv"
CHECKED = "results/{tier}{paper}/checked.txt"
PAPER_SCORECARD = "results/{tier}{paper}/scorecard.csv"
PAPER_FINDINGS = "results/{tier}{paper}/findings.csv"
PAPER_READINGS = "results/{tier}{paper}/readings.csv"
SCORECARD = ["results/{tier}scorecard.csv", "results/{tier}scorecard.md"]
FINDINGS = "results/{tier}findings.csv"
READINGS = "results/{tier}readings.csv"
OVERVIEW = [f"paper_figures/{{tier}}overview.{ending}" for ending in ("png", "pdf")]
FIGURE = [f"paper_figures/{{tier}}{{paper}}/{{figure}}.{ending}" for ending in ("png", "pdf")]
TABLE = [
    f"paper_figures/{{tier}}{{paper}}/{{table}}.{ending}" for ending in ("csv", "md", "tex", "html")
]
AGREEMENT = "results/agreement.md"
SCENES = "results/{tier}{paper}/scenes"
REPORT = "results/{tier}report/index.html"
REFERENCE = "results/reference"
GALLERY = "paper_figures/gallery"

PREVIEW = "preview/"


def log_of(output: str | list[str]) -> str:
    """The log of the job that writes `output`: the same place, under `results/logs/`."""
    first = output if isinstance(output, str) else output[0]
    stem = re.sub(r"\.\w+$", "", first.removeprefix("results/"))
    return f"results/logs/{stem}.log"
