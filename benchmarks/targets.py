"""Time `preview`, `reproduce` and then `readings` on two cores."""

from collections.abc import Iterator

from benchmarks import reproduce
from benchmarks.timed_copy import fresh_copy, timed
from benchmarks.timing import unit_call


def comparisons() -> Iterator[str]:
    unit = unit_call()
    fresh_copy()
    yield timed(unit, "preview").of("preview")
    yield from reproduce.comparisons()
    yield timed(unit, "readings").of("readings")
