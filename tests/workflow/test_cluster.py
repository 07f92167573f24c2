"""The cluster path, with a local script for a scheduler."""

import re

import pytest
import yaml
from PIL import Image
from project import ROOT
from small_study import PICTURES

pytestmark = pytest.mark.slow
SCORES = "results/mine/scores.csv"
# Like a scheduler that passes on none of our variables.
SUBMIT = """#!/bin/sh
echo "$1 $2 $3" >>submitted
env -u INPAINTBENCH_FORCED sh "$4" >/dev/null 2>&1 &
echo $!
"""


def on_cluster(study, script):
    """Arguments for the SLURM profile, with `script` in the place of SLURM."""
    study.write("submit", script)
    (study.path / "submit").chmod(0o755)
    profile = yaml.safe_load((ROOT / "workflow/profiles/slurm/profile.yaml").read_text())
    del profile["slurm-status-command"]
    submit = "./submit {threads} {resources.mem_mb} {resources.runtime}"
    profile |= {"executor": "cluster-generic", "cluster-generic-submit-cmd": submit}
    study.write("workflow/profiles/default/profile.yaml", yaml.safe_dump(profile))
    return "--seconds-between-status-checks", "1"


def test_it_gives_the_same_scores_and_heeds_forcerun_and_threads(study):
    def scores():
        return [row | {"seconds": None} for row in study.rows(SCORES)]

    study.add_second_batch()
    local, flags = scores(), on_cluster(study, SUBMIT)
    flags += "--forcerun", "restore_mine", "--set-threads", "restore_mine=64"
    assert study.solves(SCORES, *flags) == PICTURES + 1
    assert scores() == local
    # Two batches are restored, and then scored in turn by one job.
    submitted = (study.path / "submitted").read_text().splitlines()
    assert submitted == ["64 2000 60", "64 2000 60", "1 1000 20"]


@pytest.mark.parametrize("rule", ["restore_mine", "score"])
def test_a_refused_job_shows_the_schedulers_reason_and_no_old_log(study, rule):
    flags = on_cluster(study, "#!/bin/sh\nexit 7\n")
    printed = study.snakemake(SCORES, *flags, "--forcerun", rule, succeeds=False)
    assert "Error submitting jobscript (exit code 7)" in printed
    assert not re.search(r"draw 1|scored|log:", printed)


def test_the_profile_submits_the_papers_in_a_hundred_jobs_or_fewer(study):
    on_cluster(study, SUBMIT)
    printed = study.snakemake("reproduce", "--dry-run")
    groups = len(re.findall("Group job", printed))
    singles = len(re.findall("^rule restore_", printed, re.MULTILINE))
    assert groups > 10
    assert groups + singles <= 100


def test_a_job_asks_for_more_memory_for_a_large_picture(study):
    Image.new("RGB", (4000, 3000)).save(study.path / "photos/large.png", compress_level=1)
    study.configure(colour=True)
    printed = study.snakemake(SCORES, "--dry-run")
    for rule in ("degrade", "score"):
        asked = re.findall(rf"rule {rule}:.*?mem_mb=(\d+)", printed, re.DOTALL)
        assert min(map(int, asked)) > 1300


def test_the_fallback_to_sacct_is_shown_once(study):
    message = "Falling back to 'sacct' for status queries."
    # The plug-in says it once jobs have started, when mere information is no longer shown.
    with study.appended("Snakefile", f"onstart:\n    for _ in 1, 2: logger.info({message!r})\n"):
        assert study.snakemake(SCORES, "--forcerun", "score").count(message) == 1
