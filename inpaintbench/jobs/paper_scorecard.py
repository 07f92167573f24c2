"""Set one paper's published values and claims beside what was reproduced, and list our findings."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.rows import write_rows
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.judging.outcomes import read_outcomes
from inpaintbench.suite.judging.scorecard import finding_rows, scorecard_rows
from inpaintbench.suite.judging.verdicts import FINDING_COLUMNS
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.results import Results


def judge_paper(
    paper: str,
    is_preview: bool,
    stored: Sequence[Path],
    outcomes: Sequence[Path],
    scorecard: Path,
    findings: Path,
) -> None:
    study = Study(paper)
    results = Results.viewed(View(study.folder, is_preview), stored, study.terms)
    rows = scorecard_rows(study, results, read_outcomes(*outcomes))
    write_rows(scorecard, rows)
    write_rows(findings, finding_rows(study, results), FINDING_COLUMNS)
    print(dict(Counter(row["verdict"] for row in rows)))
