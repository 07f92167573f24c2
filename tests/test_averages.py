"""Paired differences and their tests, against plain statements of them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from inpaintbench import averages
from inpaintbench.suite.cells import places, with_best


def test_the_bootstrap_is_that_of_scipy(rng):
    gaps = rng.exponential(size=12)
    expected = stats.bootstrap([gaps], np.mean, method="percentile", random_state=rng)
    assert averages.bootstrap_interval(gaps) == pytest.approx(
        tuple(expected.confidence_interval), abs=0.04
    )


@given(st.integers(0, 10**6), st.integers(1, 5), st.floats(0.001, 0.2))
def test_holms_p_values_reject_what_his_stepwise_procedure_does(seed, count, level):
    rng = np.random.default_rng(seed)
    samples = {str(n): rng.normal(0.4 * n, 1, 15) for n in range(count + 1)}
    found = averages.tested_differences(samples, "0")
    p = {name: stats.wilcoxon(samples[name], samples["0"]).pvalue for name in found}
    rejected = set()
    for name in sorted(p, key=p.get):
        if p[name] > level / (count - len(rejected)):
            break
        rejected.add(name)
    assert {name: each.p for name, each in found.items()} == pytest.approx(p)
    assert {name for name, each in found.items() if each.p_holm <= level} == rejected


def test_a_test_is_made_from_the_fewest_pairs_that_can_pass_it():
    def lead(count):
        samples = {"a": np.arange(1.0, count + 1), "b": np.zeros(count)}
        return averages.tested_differences(samples, "b")["a"]

    few = averages.LEAST_PAIRS - 1
    assert stats.wilcoxon(np.arange(1, few + 1)).pvalue > 0.05 > lead(few + 1).p
    assert np.isnan(lead(few).p)
    assert [averages.can_be_significant(few + 1, rivals) for rivals in (1, 2)] == [True, False]


def test_an_equal_method_is_no_different_and_a_failed_one_is_not_counted():
    samples = {"a": np.ones(8), "same": np.ones(8), "failed": np.full(8, np.nan)}
    (same,) = averages.tested_differences(samples, "a").values()
    assert (same.mean, same.p, same.p_holm) == (0, 1, 1)


def test_no_zero_has_a_minus_and_ties_share_their_place():
    assert with_best([-0.001, np.nan]) == ["0.00", ""]
    assert averages.Difference(-0.001, -0.004, 0.1).texts(2) == ("+0.00", "[+0.00, +0.10]")
    cells, ranked = ["3.0", "9.0", "3.0", "", "2.0", "1.0"], [True, False, *[True] * 4]
    assert places(cells, max, ranked) == [1, 0, 1, 0, 2, 0]
    assert places(cells, None, ranked) == [0] * 6
