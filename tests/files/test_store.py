import numpy as np
import pytest
from numpy.testing import assert_array_equal
from samples import SAMPLES

from inpaintbench import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.runner import Restoration


def test_problems_come_back_whole(tmp_path, picture):
    problems, path = [make(picture) for make in SAMPLES.values()], tmp_path / "problems.npz"
    store.write(path, "problems", [store.problem_entry({}, each) for each in problems * 2])
    for problem, record in zip(problems * 2, store.read(path, "problems"), strict=True):
        again = store.as_problem(record)
        assert type(again) is type(problem)
        assert_array_equal(again.start(), problem.start())
        assert_array_equal(
            again.project(picture.T.reshape(48, 64)), problem.project(picture.T.reshape(48, 64))
        )


def test_results_come_back_whole(tmp_path, picture):
    result = Restoration(
        picture,
        2,
        np.array([1.0, 2, 3]),
        np.array([4.0, 5, 6]),
        {3: -picture},
        {"mask": picture > 9},
    )
    store.write(tmp_path / "r.npz", "results", [store.result_entry({"label": "é"}, result)])
    (record,) = store.read(tmp_path / "r.npz", "results")
    assert record.metadata["label"] == "é"
    np.testing.assert_equal(vars(store.as_restoration(record)), vars(result))
    assert store.as_restoration(record).seconds == 2


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    def entries():
        yield {}, {"a": np.ones(3)}
        raise KeyboardInterrupt

    path = tmp_path / "r.npz"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        store.write(path, "results", entries())
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_other_files_are_refused(tmp_path, monkeypatch):
    path = tmp_path / "r.npz"
    store.write(path, "results", [])
    with pytest.raises(InpaintbenchError, match="holds results, not problems"):
        store.read(path, "problems")
    with monkeypatch.context() as patch:
        patch.setattr(store, "FORMAT_VERSION", 99)
        store.write(path, "results", [])
    with pytest.raises(InpaintbenchError, match="format version 99"):
        store.read(path, "results")
    path.write_bytes(path.read_bytes()[:100])
    with pytest.raises(InpaintbenchError, match="not a readable file"):
        store.read(path, "results")
