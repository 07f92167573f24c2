"""Records are kept by their keys, and a list shows when its files have changed."""

import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

from inpaintbench.files import cache, store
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


def at_once(*calls):
    """Run calls of this file's functions, each in a process of its own."""
    code = "from pathlib import PosixPath; from test_cache import *; "
    folder = Path(__file__).parent
    jobs = [subprocess.Popen([sys.executable, "-c", code + call], cwd=folder) for call in calls]
    assert [job.wait() for job in jobs] == [0] * len(jobs)


def solve_slowly(path, calls):
    def make():
        with calls.open("a") as file:
            file.write("x")
        time.sleep(0.5)
        return {}, {}

    update(path, "results", [CacheEntry({}, [], make)], force=False)


def test_two_jobs_on_one_file_make_it_once(tmp_path, tmp_path_factory):
    calls = tmp_path_factory.mktemp("calls") / "calls"
    at_once(*[f"solve_slowly({tmp_path / 'a.npz'!r}, {calls!r})"] * 2)
    assert calls.read_text() == "x"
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


def result(case, draw, key="a"):
    def make():
        time.sleep(0.01)
        return {}, {"restored": np.full(2, draw)}

    return cache.CacheEntry({"case": case, "draw": draw}, [case, draw, key], make)


def solve_some(path, draws, key="a"):
    entries = [result("half", draw, key) for draw in range(1, 9)]
    cache.update_some(path, entries, [("half", draw) for draw in draws], force=False)


def test_jobs_that_share_a_file_at_once_lose_none_of_its_records(tmp_path):
    at_once(*(f"solve_some({tmp_path / 'a.npz'!r}, [{draw}])" for draw in range(2, 6)))
    records = store.read(tmp_path / "a.npz", "results")
    assert [x.why_absent or x.array("restored")[0] for x in records[:5]] == [
        cache.UNSOLVED,
        2,
        3,
        4,
        5,
    ]


def test_a_list_of_some_records_notices_a_change_of_those_alone(tmp_path):
    path, listing = tmp_path / "a.npz", tmp_path / "a.csv"
    solve_some(path, [1])
    write_list(listing, "results", {"cat": path}, problems=[("half", 1)])
    os.utime(listing, (0, 0))
    solve_some(path, [2, 3], key="b")
    assert is_intact(listing)
    assert [x.metadata["draw"] for x in read_lists([listing])[0].read()] == [1]
    solve_some(path, [1], key="b")
    assert not is_intact(listing)
    assert sorted(x.name for x in tmp_path.iterdir()) == ["a.csv", "a.npz"]
