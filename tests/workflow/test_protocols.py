"""The targets brain_mri and jpeg_sets, on small pictures that take the place of the real ones."""

import hashlib
import io

import numpy as np
import pytest
import yaml
from PIL import Image
from project import Project
from scipy.io import savemat
from skimage import data, metrics

from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import import_from
from inpaintbench.files.rows import write_rows
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.settings import merge_config

proof = import_from(WORKFLOW, WORKFLOW / "beside_published.py").proof
METHODS = """import inpaintbench as ib
@ib.method(label="Low rank")
def low_rank(problem):
    return problem.start()
@ib.method(label="Mine & yours", grid={"shift": [0.1, 40]})
def mine(problem, *, shift=99.0):
    return problem.start() + shift
"""
FAST = """import inpaintbench as ib
@ib.method(label="Fast")
def low_rank_fast(problem):
    return problem.start()
"""
# On black, so that it matters whether results are clipped.
CLEAN = np.pad(data.camera()[100:300, 150:350], 28)


def with_own_files(tmp_path, files, images):
    """A project whose manifest vouches for `files`, and has no other test sets than `images`."""
    project = Project(tmp_path / "suite")
    (project.path / "methods/low_rank.py").write_text(METHODS)
    (project.path / "methods/low_rank_fast.py").write_text(FAST)
    entries = {}
    for name, write in files.items():
        (path := tmp_path / "data" / name).parent.mkdir(parents=True, exist_ok=True)
        write(path)
        digest = hashlib.sha256(path.read_bytes()).hexdigest()
        entries[name] = {"source": "dncnn", "member": name, "sha256": digest, "licence": "CC0"}
    images = {x: {"title": x, "file": "clean.png", "stand_in": "ramps"} for x in images}
    sets = {"sources": {}, "files": entries, "images": images}
    (project.path / "datasets/test_sets.yaml").write_text(yaml.safe_dump(sets))
    return project


def publish(project, key, *plain_rows):
    path = project.path / f"workflow/{key}/published.csv"
    rows = project.rows(path)
    for metric, *values in plain_rows:
        own = [x for x in rows if (x["method"], x["metric"]) == (rows[0]["method"], metric)]
        for row, value in zip(own, values, strict=True):
            row["value"] = value
    write_rows(path, rows)


@pytest.mark.slow
def test_brain_mri_proves_its_protocol_takes_added_methods_and_owns_up_to_a_lost_mask(
    tmp_path, rng
):
    masks = {known: rng.random(CLEAN.shape) < known / 100 for known in (10, 20, 30)}
    files = {"clean.png": Image.fromarray(CLEAN).save}
    for known, mask in masks.items():
        mask[0, 0] = True
        files[f"brain_mri/mask_{known}.mat"] = lambda x, m=mask: savemat(x, {"mask_matrix": m})
    project = with_own_files(tmp_path, files, ["brain_01"])
    experiments = project.path / "workflow/brain_mri/experiments.py"
    experiments.write_text(experiments.read_text().replace("range(1, 51)", "[1]"))
    (project.path / "config/config.yaml").write_text("add_to_papers: {brain_mri: [mine]}")
    filled = [np.fft.ifft2(np.fft.fft2(CLEAN) * x).real.clip(0, 255) for x in masks.values()]
    plain = [metrics.peak_signal_noise_ratio(CLEAN * 1.0, x, data_range=255) for x in filled]
    publish(project, "brain_mri", ["psnr", *plain])
    table = project.path / "paper_figures/brain_mri/table1.tex"

    project.snakemake("brain_mri", INPAINTBENCH_DATA=str(tmp_path / "data"))
    assert "within 0.000 dB" in table.read_text()
    assert "HiTDUN & published" in table.read_text()
    assert r"Mine \& yours & run here" in table.read_text()
    winners = project.rows("results/brain_mri/tuned/mine.csv")
    assert {(row["image"], row["parameters"]) for row in winners} == {("*", "shift=0.1")}
    assert (project.path / "results/brain_mri/tuning/head").is_dir()

    (tmp_path / "data/brain_mri/mask_20.mat").unlink()
    printed = project.snakemake("brain_mri", INPAINTBENCH_DATA=str(tmp_path / "data"))
    assert "mask_20.mat is replaced by a stand-in" in printed
    assert "nothing is compared" in table.read_text()
    assert "HiTDUN" not in table.read_text()


@pytest.mark.slow
def test_jpeg_sets_scores_what_a_decoder_gives(tmp_path):
    files = {"clean.png": Image.fromarray(CLEAN).save}
    project = with_own_files(tmp_path, files, ["classic5_a", "live1_a"])
    manifest = project.path / "datasets/manifest.yaml"
    manifest.write_text(manifest.read_text().replace("  classic5_", "  other_"))
    plain = []
    for quality in (10, 20, 30, 40):
        Image.fromarray(CLEAN).save(file := io.BytesIO(), "jpeg", quality=quality)
        plain.append(metrics.peak_signal_noise_ratio(CLEAN, np.asarray(Image.open(file))))
    publish(project, "jpeg_sets", ["psnr", *plain, *plain], ["psnr_b", *[20] * 8])
    project.snakemake("jpeg_sets", INPAINTBENCH_DATA=str(tmp_path / "data"))
    first, second = (project.path / f"paper_figures/jpeg_sets/table{n}.md" for n in (1, 2))
    assert "so the protocol is the same" in first.read_text()
    assert "SwinIR | published" in first.read_text()
    assert "the protocol is not the same" in second.read_text()
    assert "Not run: dncnn3; its trained weights cannot be had" in first.read_text()


@pytest.mark.parametrize(("gap", "is_same"), [(0.019, True), (-0.021, False), (np.nan, False)])
def test_one_column_that_is_off_undoes_the_proof(gap, is_same):
    assert proof(np.array([30, 31 + gap]), np.array([30, 31]))[0] == is_same


def test_the_sets_are_whole():
    studies = Catalogue(merge_config({}, None)).studies
    sets = [x for key in ("brain_mri", "jpeg_sets") for x in studies[key].paper.experiments]
    assert [len(each.images) for each in sets] == [50, 5, 29]


def test_a_built_in_method_is_tuned_for_a_test_set_but_joins_a_paper_as_given():
    settings = merge_config({"add_to_papers": {"li2012": ["telea"], "brain_mri": ["fia"]}}, None)
    studies = Catalogue(settings).studies
    assert not studies["li2012"].added[0].grid
    assert studies["brain_mri"].added[0].grid
