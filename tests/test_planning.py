"""Batches, fingerprints and the reuse of records, each by itself."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from inpaintbench import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import fingerprint, imports
from inpaintbench.suite.planning.batches import MOST_BATCHES, batches_of, of_other_divisions


def divided(count, side):
    return batches_of(Path("photos"), {f"picture_{n}": side**2 for n in range(count)})


@given(st.integers(1, 1500), st.sampled_from([16, 64, 256, 4000]))
def test_each_picture_is_in_one_batch_and_a_new_one_mixes_none(count, side):
    before, after = divided(count, side), divided(count + 1, side)
    assert sorted(int(name[8:]) for each in before.values() for name in each) == list(range(count))
    assert len(before) <= MOST_BATCHES
    for batch in after.values():
        old = set(batch) - {f"picture_{count}"}
        assert any(old <= set(each) for each in before.values())


def test_small_pictures_share_jobs_and_large_ones_spread():
    assert (len(divided(30, 64)), len(divided(1000, 512))) == (2, MOST_BATCHES)


def test_receipts_of_another_division_are_told_apart(tmp_path):
    names = ["batch1of2_aa", "batch2of2_aa", "batch2of32_aa", "batch1of4_bb", "house"]
    paths = [tmp_path / f"{name}.npz.json" for name in names]
    for path in paths:
        path.touch()
    assert of_other_divisions(paths[0]) == [paths[2]]
    assert of_other_divisions(paths[-1]) == []


METHOD = "import inpaintbench as ib\n{}\n@ib.method(label='A', cite='B'{})\ndef mine(p): ...\n"


@pytest.fixture
def digest(tmp_path, monkeypatch):
    """Writes files into a study folder, and gives the fingerprint of its method."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "elsewhere"))

    def forget():
        for each in (*vars(fingerprint).values(), *vars(imports).values()):
            getattr(each, "cache_clear", lambda: None)()

    def written(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(text.encode())
        forget()
        return fingerprint.fingerprint_without_labels(tmp_path / "methods/mine.py")

    yield written
    forget()


@pytest.mark.parametrize(
    ("line", "argument", "file"),
    [
        ("import helper", "", "helper.py"),
        ("from helper import *", "", "helper.py"),
        ("import first", "", "second.py"),
        ("from tools.deep import net", "", "tools/deep/net.py"),
        ("import tools.deep.net", "", "tools/__init__.py"),
        ("from methods.helper import x", "", "methods/helper.py"),
        ("from . import helper", "", "methods/helper.py"),
        ("import helper", "", "methods/helper.py"),
        ("import helper", "", "elsewhere/helper.py"),
        ("import importlib; importlib.import_module('helper')", "", "helper.py"),
        ("", ", files=['w.npy']", "w.npy"),
        ("", ", files='w.npy'", "methods/w.npy"),
        ("", ", files=['model']", "model/layers/1.bin"),
        ("import pathlib", ", files=[pathlib.Path(__file__).with_name('w')]", "methods/w"),
    ],
)
def test_a_fingerprint_follows(digest, line, argument, file):
    others = {"first.py": "import second", "tools/deep/__init__.py": "", "tools/deep/net.py": ""}
    before = digest(others | {"methods/mine.py": METHOD.format(line, argument), file: "x = 1"})
    assert digest({"unused.py": "x = 1"}) == before
    assert digest({file: "x = 2"}) != before


def test_a_fingerprint_follows_the_old_names_of_kernels(digest, tmp_path):
    digest({"methods/mine.py": METHOD.format("from inpaintbench.bm3d import denoise", "")})
    assert "filtering.py" in {file.name for file in imports.closure([tmp_path / "methods/mine.py"])}


@pytest.mark.parametrize("start", ["", "\ufeff"])
def test_a_fingerprint_overlooks_labels_and_nothing_else(digest, start):
    source = start + METHOD.format("# é", ", oracle=False").replace("\n", "\r\n")
    before = digest({"methods/mine.py": source})
    assert digest({"methods/mine.py": source.replace("'A'", "'Été'\r\n ' 2'")}) == before
    assert digest({"methods/mine.py": source.replace("False", "True")}) != before


def test_a_missing_file_of_a_method_is_named(digest):
    digest({"methods/mine.py": METHOD.format("", ", files=['wieghts.npy']")})
    with pytest.raises(InpaintbenchError, match=r"method 'mine' needs wieghts\.npy"):
        Registry().load("mine")


def test_only_records_that_gave_no_image_or_are_new_are_made(tmp_path):
    path, made = tmp_path / "runs.npz", []

    def recipe(number):
        def make():
            made.append(number)
            return ({"failed": "no luck"}, {}) if number == 0 else ({}, {"x": np.array(number)})

        return Recipe({"number": number}, [number], make)

    store.write(path, "results", [({"number": 1}, {"x": np.array(-1)})])  # of format 1, with no key
    renew(path, "results", [recipe(n) for n in (0, 1, 2)], afresh=False)
    renew(path, "results", [recipe(n) for n in (3, 2, 0)], afresh=False)
    assert made == [0, 1, 2, 3, 0]
    assert [record.arrays() for record in store.read(path, "results")] == [{"x": 3}, {"x": 2}, {}]
