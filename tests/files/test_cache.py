"""Records are kept by their keys, and a list shows when its files have changed."""

import os
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from inpaintbench.files import store
from inpaintbench.files.cache import CacheEntry, update
from inpaintbench.files.lists import is_intact, read_lists, write_list


def test_only_records_that_gave_no_image_or_are_new_are_made(tmp_path):
    path, made = tmp_path / "runs.npz", []

    def entry(number):
        def make():
            made.append(number)
            return ({"failed": "no luck"}, {}) if number == 0 else ({}, {"x": np.array(number)})

        return CacheEntry({"number": number}, [number], make)

    store.write(path, "results", [({"number": 1}, {"x": np.array(-1)})])  # of format 1, with no key
    update(path, "results", [entry(n) for n in (0, 1, 2)], force=False)
    update(path, "results", [entry(n) for n in (3, 2, 0)], force=False)
    assert made == [0, 1, 2, 3, 0]
    assert [record.arrays() for record in store.read(path, "results")] == [{"x": 3}, {"x": 2}, {}]


def test_two_jobs_on_one_file_make_it_once(tmp_path):
    made = []

    def make():
        made.append(time.sleep(0.2))
        return {}, {}

    entries = [CacheEntry({}, [], make)]
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: update(tmp_path / "a.npz", "results", entries, False), "ab"))
    assert len(made) == 1
    assert [path.name for path in tmp_path.iterdir()] == ["a.npz"]


@pytest.mark.parametrize(
    ("metadata", "value", "is_same"), [({}, 1, True), ({}, 2, False), ({"label": "A"}, 1, False)]
)
def test_a_list_tells_a_changed_file_from_one_that_is_only_newer(
    tmp_path, metadata, value, is_same
):
    file, listing = tmp_path / "cat/a.npz", tmp_path / "batch/a.csv"
    store.write(file, "results", [({}, {"x": np.array(1)})])
    write_list(listing, "results", {"cat": file})
    os.utime(listing, (0, 0))
    store.write(file, "results", [(metadata, {"x": np.array(value)})])
    assert [each.path for each in read_lists([listing])] == [file]
    assert is_intact(listing) == is_same
    file.unlink()
    assert not is_intact(listing)
