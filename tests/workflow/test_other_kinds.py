"""Benchmarks of complex images and of a user's own kind of problem, and the metric LPIPS."""

import re
from importlib.util import find_spec

import numpy as np
import pytest
from PIL import Image
from project import ROOT
from scipy.io import loadmat, savemat
from small_study import SmallStudy

import inpaintbench as ib
from inpaintbench.cli import main
from inpaintbench.testsets.recipes import with_phase

MANUAL = (ROOT / "docs/your-problem.md").read_text()
BLUR = re.search(r"<<'END'\n(.*?)END\n", MANUAL, re.DOTALL)[1]


@pytest.mark.slow
def test_a_complex_benchmark_scores_magnitudes_and_keeps_the_phase(tmp_path, picture):
    study, clean = SmallStudy(tmp_path / "my suite"), with_phase(picture, noise=1)
    np.save(study.path / "photos/a.npy", clean * 1e-3)
    savemat(study.path / "photos/b.mat", {"Img": clean.T})
    study.configure(
        complex=True,
        seed=0,
        degradations={"radial": {"kind": "fourier_radial", "share": 0.6}},
        methods=["back_projection", "mine"],
    )
    printed = study.snakemake("mine")
    assert "Not run: Mine; mine does not accept KSpace problems" in printed
    assert "skipping photos/0.png: it is no .npy or .mat file" in printed
    results = ib.load_results(study.path / "results/mine")
    known = ~results.problem("a.npy", "radial").missing
    filled = np.fft.ifft2(np.fft.fft2(clean) * known)
    assert results.restoration("a.npy", "radial", "back_projection").image == pytest.approx(
        filled, abs=1e-3
    )
    expected = 10 * np.log10(255**2 / np.mean((abs(filled) - abs(clean)) ** 2))
    assert results.scores.psnr[0] == pytest.approx(expected, abs=1e-3)
    exported = f"results/mine/images/{results.scores.image[0]}/problems.mat"
    study.snakemake(exported)
    (cell,) = loadmat(study.path / exported, squeeze_me=True)["problems"].flat
    assert cell["kind"] == "KSpace"
    assert cell["start"] == pytest.approx(filled, abs=1e-3)


@pytest.mark.slow
def test_the_manuals_own_kind_is_solved_named_and_opened_afterwards(tmp_path, picture):
    study = SmallStudy(tmp_path / "my suite")
    (study.path / "degradations").mkdir()
    study.write("degradations/blur.py", BLUR)
    Image.fromarray(picture.astype(np.uint8)).save(study.path / "photos/0.png")
    study.configure(degradations={"blur": {"kind": "blurred_holes"}}, methods=["low_rank_fast"])
    study.snakemake("paper_figures/mine/table1.csv")
    assert (
        'no settings for BlurredHoles, and falls back on those for "pixels"'
        in study.table("Note")[0]
    )
    results = ib.load_results(study.path / "results/mine")
    problem, restored = (
        results.problem("0.png", "blur"),
        results.restoration("0.png", "blur", "low_rank_fast"),
    )
    assert (type(problem).__name__, problem.width) == ("BlurredHoles", 1.0)
    assert ib.psnr(picture, restored.image) > ib.psnr(picture, problem.start())
    with pytest.warns(UserWarning, match="falls back"):
        assert ib.solve(problem, "low_rank_fast").image == pytest.approx(restored.image, abs=0.01)


@pytest.mark.parametrize(
    ("old", "new", "law"),
    [
        ("", "", ""),
        ("return image.copy()", "return image", "project gives"),
        (
            "self.project(ib.MissingPixels(self.observed, self.missing).start())",
            "+self.observed",
            "leaves the start",
        ),
        ("return image + step", "return image + 0.5 * step", "leaves the start"),
        ("return self.adjoint(self.observed", "return -self.adjoint(self.observed", "step down"),
        (
            "return self.adjoint(self.observed",
            "return 3 * self.adjoint(self.observed",
            "overshoot",
        ),
        ("(~missing * noisy)", "(~missing * (noisy + 20))", "moves the clean image"),
    ],
)
def test_check_names_the_law_that_a_kind_breaks(tmp_path, monkeypatch, capsys, old, new, law):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "degradations").mkdir()
    (tmp_path / "degradations/blur.py").write_text(BLUR.replace(old, new))
    assert main(["check", "blurred_holes"]) == bool(law)
    assert not law or re.search(f"({law}).*FAULT", capsys.readouterr().out)


@pytest.mark.slow
@pytest.mark.skipif(bool(find_spec("lpips")), reason="its extra is installed")
def test_lpips_is_refused_without_its_extra_unless_the_user_has_their_own(study):
    study.configure(metrics=["psnr", "lpips"])
    *_, said = study.snakemake("mine", succeeds=False).splitlines()
    assert (
        said == 'inpaintbench: the metric lpips needs its extra: pip install "inpaintbench[lpips]"'
    )
    (study.path / "metrics").mkdir()
    own = "import inpaintbench as ib\n@ib.metric(label='Own')\ndef lpips(a, b): return 7"
    study.write("metrics/own.py", own)
    assert study.solves() == 0
    assert study.table("Own") == ["7.00"]
