"""Set one paper's published values and claims beside what was reproduced, and list our findings."""

from collections import Counter
from pathlib import Path

from inpaintbench.files.rows import write_rows
from inpaintbench.suite.judging.outcomes import read_outcomes
from inpaintbench.suite.judging.scorecard import finding_rows, scorecard_rows
from inpaintbench.suite.judging.verdicts import FINDING_COLUMNS
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.results import Results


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
