import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import ttest_1samp

from inpaintbench.suite.judging.rankings import MOST, SOME, Outcome, ahead, outcome_of, within

FAILS, TIE, HOLDS = Outcome
draws = st.lists(st.integers(-300, 300).map(lambda n: n / 97), min_size=2, max_size=5, unique=True)


@pytest.mark.parametrize(
    ("measure", "values"),
    [
        ("psnr", (-0.101, -0.099, 0.099, 0.101)),
        ("ssim", (-0.0021, -0.0019, 0.0019, 0.0021)),
        ("ratio", (0.79, 0.81, 1.24, 1.26)),
    ],
)
def test_a_small_margin_is_a_tie_in_either_direction(measure, values):
    assert [ahead([value], measure).holds for value in values] == [FAILS, TIE, TIE, HOLDS]


@given(draws)
def test_a_margin_under_twice_its_standard_error_is_a_tie(leads):
    is_clear = abs(ttest_1samp(leads, 0).statistic) >= 2 and abs(np.mean(leads)) >= 0.1
    assert (outcome_of(leads) != TIE) == is_clear


@given(draws)
def test_swapping_the_methods_mirrors_the_outcome(leads):
    assert outcome_of(leads) == 1 - outcome_of(np.negative(leads))


@pytest.mark.parametrize(
    ("leads", "in_all", "in_most", "in_some"),
    [
        ([1, 1, 1, 1], HOLDS, HOLDS, HOLDS),
        ([1, 1, 1, 0], TIE, HOLDS, HOLDS),
        ([1, 1, 0, -1], FAILS, TIE, HOLDS),
        ([1, 1, -1, -1], FAILS, FAILS, HOLDS),
        ([0, -1, -1, -1], FAILS, FAILS, TIE),
    ],
)
def test_a_tie_decides_only_where_the_clear_cells_do_not(leads, in_all, in_most, in_some):
    outcomes = [ahead(leads, share=share).holds for share in (1, MOST, SOME)]
    assert outcomes == [in_all, in_most, in_some]


def test_a_bar_moves_the_tie():
    assert [ahead([x], by=1).holds for x in (0, 1.05, 1.2)] == [FAILS, TIE, HOLDS]
    assert [ahead([x], "ratio", by=2).holds for x in (1.1, 2.2, 3)] == [FAILS, TIE, HOLDS]
    assert [within([x], 0.5).holds for x in (-0.7, -0.55, -0.3, 0.7)] == [FAILS, TIE, HOLDS, FAILS]


def test_the_evidence():
    assert ahead({"over A": [1, 2]}).evidence == "over A +1.50 dB"
    counted = "-1.00 to +2.00 dB; 1 yes, 1 tied, 1 no, 2 needed"
    assert ahead([2, 0, -1], share=MOST).evidence == counted
