"""Time the comparisons beyond the papers on two cores, one after the other and from nothing."""

from collections.abc import Iterator

from benchmarks.timed_copy import fresh_copy, timed
from benchmarks.timing import unit_call

TARGETS = ("leaderboard", "jpeg_sets", "records", "brain_mri", "complex_mri")


def comparisons() -> Iterator[str]:
    unit = unit_call()
    fresh_copy()
    for target in TARGETS:
        yield timed(unit, target).of(target)
