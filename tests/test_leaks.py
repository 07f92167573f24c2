"""A method never finds the clean image in the holes of a problem."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import inpaintbench as ib


def box(shape):
    missing = np.zeros(shape, bool)
    missing[10:22, 10:22] = True
    return missing


@pytest.mark.parametrize(
    "shown",
    [
        lambda clean, rng: clean,
        lambda clean, rng: clean + rng.normal(0, 20, clean.shape),
        lambda clean, rng: np.where(box(clean.shape), 255 - clean, clean),
    ],
    ids=["as it is", "noisy", "inverted"],
)
def test_holes_that_show_the_clean_image_are_blanked(picture, shown):
    @ib.degradation
    def leaky(clean, rng):
        return ib.MissingPixels(shown(clean, rng), box(clean.shape))

    with pytest.warns(UserWarning, match="holes showed the clean image"):
        problem = ib.degrade(picture, leaky)
    assert not problem.observed[problem.missing].any()
    assert not problem.degraded()[problem.missing].any()
    assert problem.observed[~problem.missing].all()


def test_a_guess_that_is_the_clean_image_is_dropped(picture):
    @ib.degradation
    def leaky(clean, rng):
        missing = box(clean.shape)
        return ib.MissingPixels(clean * ~missing, missing, guess=clean)

    with pytest.warns(UserWarning, match="holes showed the clean image"):
        problem = ib.degrade(picture, leaky)
    honest = ib.MissingPixels(picture * ~problem.missing, problem.missing)
    assert_array_equal(problem.start(), honest.start())


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("ink", [lambda rng: 255, lambda rng: rng.uniform(0, 255, 144)])
def test_ink_that_owes_nothing_to_the_picture_stays(picture, ink):
    painted = []

    @ib.degradation
    def inked(clean, rng):
        observed = clean.copy()
        observed[box(clean.shape)] = ink(rng)
        painted.append(observed)
        return ib.MissingPixels(observed, box(clean.shape))

    assert_array_equal(ib.degrade(picture, inked).observed, painted[0])
