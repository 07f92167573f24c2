"""Running a docstring's examples, with the imports that the manual assumes."""

import doctest

import numpy as np
from skimage import data

import inpaintbench as ib


def run_examples(documented):
    names = {"ib": ib, "np": np, "data": data}
    test = doctest.DocTestParser().get_doctest(documented.__doc__, names, "example", None, None)
    failed, tried = doctest.DocTestRunner().run(test)
    assert tried
    assert not failed
