"""Where each file of a run goes. `{tier}` is empty, or `preview/`."""

import re
from functools import cache

IMAGE = "results/{tier}images/{image}.npz"
KERNELS = "results/kernels/{module}.compiled"
PROBLEMS = "results/{tier}{paper}/{experiment}/{image}/problems.npz"
RUNS = "results/{tier}{paper}/{experiment}/{image}/runs/{solver}.npz"
EXPORTED = PROBLEMS.replace(".npz", ".mat")
EXTERNAL = "results/{tier}{paper}/{experiment}/{image}/external/{solver}"
SEARCH = "results/{tier}{paper}/{experiment}/{batch}/tuning/{solver}.csv"
TUNED = "results/{paper}/tuned.csv"
OWN_TUNED = "results/{tier}{paper}/tuned/{solver}.csv"
BATCH_SCORES = "results/{tier}{paper}/{experiment}/scores/{batch}.csv"
GUEST_SCORES = "results/{tier}{paper}/{experiment}/added/{solver}/{batch}.csv"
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
PICTURE_FIGURE = [pattern.replace("{figure}", "fig_{image}") for pattern in FIGURE]
TABLE = [
    f"paper_figures/{{tier}}{{paper}}/{{table}}.{ending}" for ending in ("csv", "md", "tex", "html")
]
AGREEMENT = "results/agreement.md"
SCENES = "results/{tier}{paper}/scenes"
REPORT = "results/{tier}report/index.html"
BENCHMARK_REPORT = "results/{tier}{paper}/report/index.html"
REFERENCE = "results/reference"
GALLERY = "paper_figures/gallery"
MADE_IN_BATCHES = (IMAGE, PROBLEMS, RUNS, PICTURE_FIGURE[0])
# A folder for each, because Snakemake lists a folder once and misses what is written later.
ORDER = ".snakemake/orders/{digest}/order.json"

PREVIEW = "preview/"


def batched(pattern: str) -> str:
    return pattern.replace("{image}", "{batch}")


@cache
def log_of(output: str) -> str:
    """The log of the job that writes `output`: the same place, under `results/logs/`."""
    stem = re.sub(r"\.\w+$", "", output.removeprefix("results/"))
    return f"results/logs/{stem}.log"


@cache
def receipt_of(pattern: str) -> str:
    """Where a job records the order that it has carried out: with its study's results."""
    return re.sub(r"^\w+/((\{tier\})?(\{paper\}/)?)", r"results/\1.receipts/", pattern) + ".json"
