"""Time the target `reproduce` from nothing on two cores, and work out its time on 16."""

from collections.abc import Iterator

from benchmarks.schedule import jobs_in, seconds_on
from benchmarks.timed_copy import COPY, fresh_copy, timed
from benchmarks.timing import in_units, unit_call


def comparisons() -> Iterator[str]:
    unit = unit_call()
    fresh_copy()
    timing, jobs = timed(unit, "reproduce"), jobs_in(COPY)
    files = (x for name in ("results", "paper_figures") for x in (COPY / name).rglob("*"))
    written = sum(file.stat().st_size for file in files) / 1e9
    yield f"{timing.of('reproduce')}; {timing.megabytes:.0f} MB at most; {written:.2f} GB written"
    longest = max(jobs, key=lambda job: job.seconds)
    yield in_units(
        f"the longest of its {len(jobs)} jobs ({longest.log})", longest.seconds, timing.unit
    )
    planning = jobs[0].started - timing.started
    dispatch = (timing.own_seconds - planning) / len(jobs)
    for cores in (2, 16):
        seconds = planning + seconds_on(cores, jobs, dispatch)
        yield in_units(f"those jobs replayed on {cores} cores", seconds, timing.unit)
    yield timed(unit, "reproduce").of("reproduce, with nothing to do")
