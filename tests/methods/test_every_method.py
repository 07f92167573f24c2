"""What every method in `methods/` must do, built in or not."""

import inspect

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from samples import SAMPLES

import inpaintbench as ib
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run

REGISTRY = Registry()
pytestmark = pytest.mark.parametrize("name", REGISTRY.names)


def accepted(method, clean):
    problems = {sample: make(clean) for sample, make in SAMPLES.items()}
    for sample, problem in list(problems.items()):
        try:
            run(method, problem, clean=clean, limit=1)
        except ib.Declined:
            del problems[sample]
    return problems


def test_it_describes_itself(name):
    method = REGISTRY.load(name)
    assert method.label
    assert method.function.__doc__
    assert method.bind(method.defaults) == method.defaults


def test_it_restores_every_kind_that_it_accepts(name, picture):
    method = REGISTRY.load(name)
    problems = accepted(method, picture)
    assert problems
    for sample, problem in problems.items():
        restored = run(method, problem, clean=picture, limit=800).image
        # Quantised data decode well as they are, and a prior may cost a little there.
        allowance = 3 if sample == "quantised" else 0.01
        assert psnr(picture, restored) > psnr(picture, problem.degraded()) - allowance, sample


def test_it_is_repeatable_and_heeds_max_iterations(name, picture):
    method = REGISTRY.load(name)
    iterates = inspect.isgeneratorfunction(method.function)
    parameters = {"max_iterations": 3} if iterates else {}
    for problem in accepted(method, picture).values():
        first, second = (run(method, problem, parameters, clean=picture) for _ in range(2))
        assert_array_equal(first.image, second.image)
        assert first.iterations <= 3 * method.defaults.get("stages", 1)


def test_it_takes_odd_sizes_or_declines_the_kind(name, picture):
    method, clean = REGISTRY.load(name), picture[:17, :23]
    problem = SAMPLES["impulses"](clean)
    if isinstance(problem, method.accepts):
        assert np.isfinite(run(method, problem, clean=clean, limit=5).image).all()
    else:
        with pytest.raises(ib.Declined, match="does not accept ImpulseNoise"):
            run(method, problem, clean=clean)
