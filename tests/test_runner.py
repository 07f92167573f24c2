import sys
from contextlib import nullcontext
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
from samples import SAMPLES

import inpaintbench as ib
from inpaintbench import runner
from inpaintbench.files import store
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.suite.running.solving import solved


@pytest.fixture
def problem(picture):
    return SAMPLES["pixels"](picture)


def declared(function, **options):
    return ib.method(label="Test", **options)(function)


def count_up(problem, *, max_iterations=5):
    image = np.zeros(problem.shape)
    for _ in range(max_iterations):
        image += 1
        yield image


def test_traces_and_checkpoints_of_a_method_that_works_in_place(problem):
    result = run(declared(count_up), problem, clean=np.zeros(problem.shape), checkpoints=(2, 9))
    assert result.iterations == 5
    assert {count: image[0, 0] for count, image in result.checkpoints.items()} == {2: 2, 9: 5}
    assert result.psnr_trace == pytest.approx(20 * np.log10(255 / np.arange(1, 6)))
    assert run(declared(count_up), problem, limit=3).image[0, 0] == 3


def test_scoring_is_not_timed(problem, picture, monkeypatch):
    clock = [0.0]

    def spend(seconds):
        clock[0] += seconds
        return picture

    monkeypatch.setattr(runner.time, "perf_counter", lambda: clock[0])
    monkeypatch.setattr(runner, "psnr", lambda *_: spend(100).mean())
    method = declared(lambda problem: (spend(1) for _ in range(3)))
    assert list(run(method, problem, clean=picture).seconds_trace) == [1, 2, 3]


def test_only_an_oracle_sees_the_clean_image(problem, picture):
    oracle = declared(lambda problem, clean: clean, oracle=True)
    assert run(oracle, problem, clean=picture).psnr_trace[-1] == np.inf
    with pytest.raises(ib.InpaintbenchError, match="needs the clean image"):
        run(oracle, problem)


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda problem: problem.start() * np.nan, "NaN"),
        (lambda problem: problem.start().T, r"returned \(64, 48\), not \(48, 64\)"),
        (lambda problem: None, "returned NoneType"),
        (lambda problem: iter(()), "no image"),
    ],
)
def test_a_bad_result_is_refused(problem, function, message):
    with pytest.raises(ib.InpaintbenchError, match=message):
        run(declared(function), problem)


METHOD = """import inpaintbench as ib
{imports}

@ib.method(label="Mine")
def {name}(problem):
    return problem.start() * 0 + {value}
"""


@pytest.fixture
def add_method(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "methods" / "family").mkdir(parents=True)

    def add(file, name, value=7, imports=""):
        (tmp_path / "methods" / file).write_text(METHOD.format_map(locals()))

    return add


def test_a_users_method_is_found_by_folder(add_method, tmp_path):
    (tmp_path / "methods/family/shared.py").write_text("VALUE = 51")
    add_method("family/one.py", "mine", "VALUE", "from .shared import VALUE")
    assert ib.inpaint(np.zeros((2, 2), np.uint8), np.eye(2), "mine").tolist() == [[51, 0], [0, 51]]


@pytest.mark.parametrize(
    ("imports", "cause"), [("import absent_module", "ModuleNotFoundError"), ("if", "SyntaxError")]
)
def test_a_broken_method_is_named_and_harms_no_other(add_method, imports, cause):
    add_method("broken.py", "broken", imports=imports)
    assert Registry().load("fia").label == "FIA"
    with pytest.raises(ib.InpaintbenchError, match=f"'broken' fails to import: {cause}"):
        Registry().load("broken")


def test_a_name_used_twice_is_refused(add_method):
    for file in ("again.py", "twice.py"):
        add_method(file, "fia")
    with pytest.raises(ib.InpaintbenchError, match=r"again\.py and in .*twice\.py"):
        Registry().load("fia")


@pytest.mark.parametrize(("change", "goes_on"), [({}, True), ({"gamma": 5.0}, False)])
def test_a_longer_run_goes_on_from_a_shorter_one_and_ends_like_an_unbroken_one(
    picture, tmp_path, change, goes_on
):
    method, problem = Registry().load("idtdi_bm3d"), SAMPLES["pixels"](picture)
    solve = partial(solved, method, problem, picture, keep_parts=False, limit=None)
    settings = {"hold": 3, "regroup_every": 2}
    store.write(tmp_path / "a.npz", "results", [solve(settings | {"max_iterations": 4})])
    (first,), longer = store.read(tmp_path / "a.npz", "results"), settings | change
    (_, whole), (metadata, resumed) = (
        solve(longer | {"max_iterations": 9}, first=each) for each in (None, first)
    )
    assert metadata["iterations"] == 9
    assert all((whole[name] == resumed[name]).all() for name in ("restored", "psnr_trace"))
    assert (resumed["seconds_trace"][:3] == first.array("seconds_trace")[:3]).all() == goes_on


def test_torch_is_seeded_for_each_run_once_it_is_imported(picture, monkeypatch):
    seeds, forks = [], SimpleNamespace(fork_rng=lambda devices: nullcontext())
    problems = [ib.degrade(picture, "text", draw) for draw in (1, 1, 2)]
    monkeypatch.setitem(
        sys.modules, "torch", SimpleNamespace(manual_seed=seeds.append, random=forks)
    )
    for problem in problems:
        ib.solve(problem, lambda problem: problem.start())
    assert seeds[0] == seeds[1] != seeds[2]
