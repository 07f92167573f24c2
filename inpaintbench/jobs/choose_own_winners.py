"""Pick the best points of a user's grid: for `tune_on`, `add_to_papers` or the leaderboard."""

from pathlib import Path

from inpaintbench.contract import Metric
from inpaintbench.errors import require
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.judging.tuning import choose, pooled
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.winners import write_winners


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    experiments = study.tuning_experiments
    solver, metric = study.solver(experiments[0].name, w.solver), experiments[0].metrics[0]
    higher = catalogue.parts(Metric, w).declared(metric, "higher_is_better")
    return Job(
        {"metric": metric, "higher_is_better": higher, "for_each_image": study.is_paper},
        {"searches": catalogue.files(layout.SEARCH, w, experiments, [solver])},
    )


RULE = Rule(plan, [layout.OWN_TUNED], is_local=True)


def main(
    metric: str, higher_is_better: bool, for_each_image: bool, searches: list[Path], output: Path
) -> None:
    rows = read_rows(searches)
    trials = [row for row in rows if not row["unusable"]]
    cases = {row["case"] for row in trials}
    for row in rows:
        require(
            row["case"] in cases, f"{row['case']} fits no picture to tune on; {row['unusable']}"
        )
    trials = trials if for_each_image else pooled(trials, metric)
    write_winners(output, winners := choose(trials, {}, metric, higher_is_better))
    print(winners)
