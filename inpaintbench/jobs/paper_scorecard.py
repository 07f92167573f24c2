"""Set one paper's published values and claims beside what was reproduced, and list our findings."""

from collections import Counter
from pathlib import Path

from inpaintbench.files.rows import write_rows
from inpaintbench.suite.judging.outcomes import read_outcomes
from inpaintbench.suite.judging.scorecard import JUDGED_BY, finding_rows, scorecard_rows
from inpaintbench.suite.judging.verdicts import FINDING_COLUMNS
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.results import Results


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    # If this call also weighs the readings, their outcomes come first.
    weighing = {"readings", "reference", layout.READINGS.format(tier="")} - catalogue.studies.keys()
    waits = catalogue.targets & weighing and not w.tier
    return Job(
        {"paper": w.paper, "preview": bool(w.tier)},
        catalogue.results(w, study.paper.experiments),
        study.existing(*JUDGED_BY, "findings.py", "outcomes.csv"),
        after=[layout.PAPER_READINGS.format(tier="", paper=w.paper)] if waits else [],
    )


RULE = Rule(plan, [layout.PAPER_SCORECARD, layout.PAPER_FINDINGS])


def main(
    paper: str,
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: list[Path],
) -> None:
    study, (scorecard, findings) = Study(paper), output
    results = Results(images, problems, runs, scores, preview, terms=study.terms)
    rows = scorecard_rows(study, results, read_outcomes(study.file("outcomes.csv")))
    write_rows(scorecard, rows)
    write_rows(findings, finding_rows(study, results), FINDING_COLUMNS)
    print(dict(Counter(row["verdict"] for row in rows)))
