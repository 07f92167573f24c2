"""Set one paper's published values and claims beside what was reproduced, and list our findings."""

from collections import Counter
from pathlib import Path

from inpaintbench.files.rows import write_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, STORED, TEXT, parse, stored_in
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.judging.fits import read_fits
from inpaintbench.suite.judging.outcomes import read_outcomes
from inpaintbench.suite.judging.scorecard import Scorecard
from inpaintbench.suite.judging.verdicts import CLAIM_COLUMNS, COLUMNS, FINDING_COLUMNS
from inpaintbench.suite.results import Results


def main(words: list[str]) -> None:
    """Run the job `paper_scorecard` with the options that its rule passes."""
    given = parse(
        words,
        name=TEXT,
        settings=JSON,
        outcomes=FILES,
        fits=FILES,
        scorecard=FILE,
        claims=FILE,
        findings=FILE,
        **STORED,
    )
    view = View(**given.settings)
    study = Study(given.name, Path(view.folder))
    results = Results(stored_in(given), view, study.terms)
    judged = Scorecard(study, results, read_outcomes(*given.outcomes), read_fits(*given.fits))
    write_rows(given.scorecard, judged.values() + judged.checks(), COLUMNS)
    write_rows(given.claims, rows := judged.claims(), CLAIM_COLUMNS)
    write_rows(given.findings, judged.findings(), FINDING_COLUMNS)
    print(dict(Counter(row["outcome"] for row in rows)))
