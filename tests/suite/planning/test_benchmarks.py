"""What is refused before any job runs."""

import pytest
from PIL import Image

from inpaintbench import InpaintbenchError
from inpaintbench.registry import Registry
from inpaintbench.suite.planning.additions import solvers_of
from inpaintbench.suite.planning.benchmarks import benchmark

HALF = {"half lost": {"kind": "random_pixels", "share": 0.5}}
HUNDRED = list(range(1, 101))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"methods": ["fiaa"]}, "unknown method 'fiaa'; did you mean 'fia'"),
        ({"methods": ["fia", "fia"]}, "twice"),
        ({"degradations": {"a": {"kind": "stroke"}}}, "did you mean 'strokes'"),
        ({"degradations": {"a": {"kind": "text", "sise": 3}}}, "did you mean 'size'"),
        ({"degradations": {"a": {"kind": "random_pixels"}}}, "needs 'share'"),
        ({"degradations": {"a": {"kind": "random_pixels", "share": "50%"}}}, "'50%'; write 0.5"),
        ({"degradations": {"a": {"kind": "random_pixels", "share": "0,5"}}}, "'0,5'; write 0.5"),
        ({"degradations": {"a": {"kind": "random_pixels", "share": 50}}}, "for 50% write 0.5"),
        ({"degradations": {"a": {"kind": "text", "noise": True}}}, "YAML reads yes"),
        ({"degradations": {"a": {"kind": "mask", "file": "absent"}}}, "no file or folder"),
        ({"methods": [{"method": "telea", "parameters": {"radus": 3}}]}, "did you mean 'radius'"),
        ({"methods": [{"method": "fia", "grid": {"hold": [1, "0,5"]}}]}, "write 0.5"),
        (
            {"methods": [{"method": "fia", "grid": dict.fromkeys("abc", HUNDRED)}]},
            "1,000,000 points",
        ),
        ({"metrics": ["psnrb"]}, "did you mean 'psnr_b'"),
        ({"images": "nowhere"}, "no folder"),
        ({}, "holds no picture"),
    ],
)
def test_a_bad_benchmark_is_named(tmp_path, change, message):
    entry = {"images": str(tmp_path), "degradations": HALF, "methods": ["fia"]} | change
    with pytest.raises(InpaintbenchError, match=message):
        benchmark("mine", entry, Registry())


def test_tuning_on_a_scored_picture_is_refused(tmp_path):
    for folder in ("a", "b"):
        (tmp_path / folder).mkdir()
        Image.new("L", (16, 16)).save(tmp_path / folder / f"{folder}.png")
    entry = {"images": str(tmp_path / "a"), "tune_on": str(tmp_path / "b"), "degradations": HALF}
    with pytest.raises(InpaintbenchError, match=r"b\.png is scored as"):
        benchmark(
            "mine", entry | {"methods": [{"method": "fia", "grid": {"hold": [1]}}]}, Registry()
        )


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ({"file": "masks"}, "no file in masks is named like a picture; set pairing"),
        ({"file": "photos"}, "a.png is both a picture and a mask"),
        ({"file": "photos/b.png"}, "b.png is both a picture and a mask"),
        ({"file": "photos", "pairing": "random"}, "a.png is both a picture and a mask"),
        ({"file": "masks", "pairing": "order", "resize": True}, "2 pictures, but masks has 1"),
        ({"file": "masks", "pairing": "random"}, "0.png has another size than b.png; set resize"),
        ({"file": "masks/0.png", "pairing": "random"}, "file must be a folder"),
        ({"file": "empty", "pairing": "random"}, "holds no mask"),
        ({"file": "masks", "pairing": "ordered"}, "did you mean 'order'"),
    ],
)
def test_a_pairing_that_cannot_work_is_refused(tmp_path, monkeypatch, case, message):
    monkeypatch.chdir(tmp_path)
    for folder in ("photos", "masks", "empty"):
        (tmp_path / folder).mkdir()
    for name, side in {"photos/a": 16, "photos/b": 16, "masks/0": 32}.items():
        Image.new("L", (side, side)).save(f"{name}.png")
    entry = {
        "images": "photos",
        "degradations": {"a": {"kind": "mask", **case}},
        "methods": ["fia"],
    }
    with pytest.raises(InpaintbenchError, match=message):
        benchmark("mine", entry, Registry())


def test_any_parameters_make_distinct_file_names_that_are_short_enough(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "methods").mkdir()
    method = "import inpaintbench as ib\n@ib.method(label='A')\ndef told(p, *, prompt=''): ..."
    (tmp_path / "methods/told.py").write_text(method)
    prompts = ["街道", "海岸", "a" * 300 + "b", "a" * 300 + "c", "plain"]
    solvers = solvers_of([{"method": "told", "grid": {"prompt": prompts}}], Registry(), [])
    names = {solver.name for solver in solvers}
    assert len(names) == len(prompts)
    assert max(map(len, names)) < 240
    assert "told-prompt_plain" in names
