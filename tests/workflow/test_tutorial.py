"""The tutorial's commands, as they are printed."""

import csv
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from project import ROOT

pytestmark = pytest.mark.slow


def test_it_leads_from_init_to_a_latex_table(tmp_path):
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.DOTALL)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    variables = {name: x for name, x in os.environ.items() if name != "SNAKEMAKE_PROFILE"}
    done = subprocess.run(
        ["sh", "-ec", "".join(blocks)],
        cwd=tmp_path,
        env=variables | {"PATH": path},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr[-3000:]
    study = tmp_path / "study"
    latex = (study / "paper_figures/paper/table1.tex").read_text()
    assert latex.count(r"Ours, $\tau_k \to 1$") == 2
    assert latex.count(r"$\pm$") == 2 * 3 * 3
    assert "MAE" in latex
    assert "Tuned on other pictures" in latex
    with (study / "results/paper/scores.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 3 * 2 * 3 * 3
    assert all(float(row["psnr"]) > 22 for row in rows)
    page = (study / "results/paper/report/index.html").read_text()
    assert all(
        (study / "results/paper/report" / x).exists() for x in re.findall('src="(.+?)"', page)
    )
    assert not (study / "results/li2012").exists()
    if shutil.which("pdflatex"):
        command = ["pdflatex", "-halt-on-error", "-no-shell-escape", "paper.tex"]
        log = subprocess.run(command, cwd=study, check=True, capture_output=True, text=True).stdout
        assert "Overfull" not in log
