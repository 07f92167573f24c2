"""From a paper's folder and its results to the rows of its scorecard and its findings."""

import yaml

from inpaintbench.files.plugins import module_in
from inpaintbench.files.rows import Row
from inpaintbench.suite.judging.outcomes import Outcomes
from inpaintbench.suite.judging.verdicts import Judge, read_published
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.results import Results


def scorecard_rows(study: Study, results: Results, outcomes: Outcomes) -> list[Row]:
    """The printed values, then the claims: the same rows in the same order under every reading."""
    checks, judge = module_in(study.folder, "claims"), _judge(study, results, outcomes)
    # The paper's code is told where a value stands, but never what it is.
    values = [
        judge.value(cell, published, list(checks.measure(results, cell)))
        for cell, published in read_published(study.file("published.csv"))
    ]
    return [*values, *map(judge.claim, checks.claims(results))]


def finding_rows(study: Study, results: Results) -> list[Row]:
    if not study.file("findings.py").exists():
        return []
    findings = module_in(study.folder, "findings").findings(results)
    return list(map(_judge(study, results, {}).finding, findings))


def _judge(study: Study, results: Results, outcomes: Outcomes) -> Judge:
    notes = yaml.safe_load(study.file("notes.yaml").read_bytes())
    return Judge(study.key, notes or (), results.stand_ins, results.is_preview, outcomes)
