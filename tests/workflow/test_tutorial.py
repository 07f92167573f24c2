"""The tutorial's commands, as they are printed, with the package installed from its wheel."""

import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from articles import compiled, needs_latex, words_in
from PIL import Image
from project import ROOT
from scipy import stats

import inpaintbench as ib

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("tutorial")]


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tutorial")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.DOTALL)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    variables = {name: x for name, x in os.environ.items() if name != "SNAKEMAKE_PROFILE"}
    done = subprocess.run(
        ["sh", "-ec", "".join(blocks)],
        cwd=folder,
        env=variables | {"PATH": path, "PYTHONPATH": str(folder / "site")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr[-3000:]
    return folder / "study"


def test_it_leads_from_init_to_tables_and_a_report(study):
    latex = (study / "paper_figures/paper/table1_tabular.tex").read_text()
    assert latex.count(r"Ours, $\tau_k \to 1$") == 2
    assert latex.count(r"$\pm$") == 2 * 4 * 3
    assert "Tuned on other pictures" in (study / "paper_figures/paper/table1.tex").read_text()
    scores = ib.load_results(study / "results/paper").scores
    assert len(scores) == 8 * 2 * 4 * 2
    assert scores.psnr.min() > 22
    page = (study / "results/paper/report/index.html").read_text()
    assert all(
        (study / "results/paper/report" / x).exists() for x in re.findall('src="(.+?)"', page)
    )
    assert not (study / "results/li2012").exists()


@needs_latex
def test_its_article_compiles_and_has_the_numbers_of_numpy_and_scipy(study):
    log = compiled(study / "paper.tex")
    assert not [line for line in log.splitlines() if "Overfull" in line or "Warning" in line]
    printed = " ".join(word for word, _ in words_in(study / "paper.pdf"))
    assert {*re.findall(r"(?:Table|Figure) \d:", printed)} == {
        *("Table 1:", "Table 2:", "Figure 1:", "Figure 2:", "Figure 3:")
    }
    results = ib.load_results(study / "results/paper")
    clean = {x.name: np.asarray(Image.open(x), float) for x in sorted(study.glob("photos/*"))}
    tables = "".join(x.read_text() for x in study.glob("paper_figures/paper/table_*_tabular.tex"))

    def psnr(picture, case, solver):
        errors = (
            results.restoration(picture, case, solver, n).image - clean[picture] for n in (1, 2)
        )
        return np.mean([10 * np.log10(255**2 / np.mean(error**2)) for error in errors])

    for case in ("Scratches", "Half lost"):
        scores = {
            x: np.array([psnr(picture, case, x) for picture in clean]) for x in results.labels
        }
        rivals = [solver for solver in scores if solver != "falling"]
        p = {solver: stats.wilcoxon(scores[solver], scores["falling"]).pvalue for solver in rivals}
        is_significant = True
        for place, solver in enumerate([*sorted(rivals, key=p.get), "falling"]):
            is_significant &= solver in p and p[solver] < 0.05 / (len(rivals) - place)
            mean, spread = (f"{x:.2f}" for x in (scores[solver].mean(), scores[solver].std(ddof=1)))
            (cell,) = {
                x
                for x in re.split(r"&|\\\\", tables)
                if mean in x and (spread in x or "-" in solver)
            }
            assert ("*" in cell) == is_significant
            assert mean in printed
