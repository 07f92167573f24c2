from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from inpaintbench.suite.describing.pools import MOST_BATCHES, pools_of


def divided(count, side):
    return pools_of(Path("photos"), {f"picture_{n}": side**2 for n in range(count)})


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
