"""Results that other code has saved are scored on their own problems, and on the right scale."""

import numpy as np
import pytest
import yaml
from PIL import Image
from project import Project

pytestmark = pytest.mark.slow


def test_one_file_answers_one_problem_and_is_read_as_its_picture_is(tmp_path, picture):
    project = Project(tmp_path / "my suite")
    for folder, pixels in (("photos", picture * 4), ("out", picture * 4 + 8)):
        (project.path / folder).mkdir()
        Image.fromarray(pixels.astype(np.uint16)).save(project.path / folder / "a.png")

    def configure(**shares):
        entry = {"images": "photos", "data_range": 1023, "methods": ["theirs"]}
        benchmarks = {
            name: entry | {"degradations": {"lost": {"kind": "random_pixels", "share": share}}}
            for name, share in shares.items()
        }
        config = {"draws": 1, "seed": 0, "external_methods": {"theirs": {"folder": "out"}}}
        text = yaml.safe_dump(config | {"benchmarks": benchmarks})
        (project.path / "config/config.yaml").write_text(text)

    configure(easy=0.1)
    project.snakemake(scores := "results/easy/scores.csv")
    assert float(project.rows(scores)[0]["psnr"]) == pytest.approx(
        20 * np.log10(1023 / 8), abs=1e-3
    )
    configure(easy=0.2)
    assert "was scored on another problem" in project.snakemake(scores, succeeds=False)
    configure(easy=0.1, hard=0.9)
    printed = project.snakemake(scores := "results/hard/scores.csv", succeeds=False)
    assert "one file cannot answer two problems" in printed
    assert not project.rows(scores)[0]["psnr"]
