"""Read how long the jobs of a finished run took, and work out the run's time on more cores."""

import heapq
import json
from base64 import urlsafe_b64decode
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(eq=False)
class Job:
    log: str
    started: float
    seconds: float
    inputs: set[str]
    outputs: set[str]


def jobs_in(folder: Path) -> list[Job]:
    """Read from Snakemake's records the jobs that have run in a folder, the earliest first."""
    records, jobs = folder / ".snakemake/metadata", dict[str, Job]()
    for file in filter(Path.is_file, records.rglob("*")):
        record = json.loads(file.read_bytes())
        log, started = record["log"][0], record["starttime"]
        job = jobs.setdefault(log, Job(log, started, 0, set(record["input"]), set()))
        job.seconds = max(job.seconds, record["endtime"] - started)
        # A record is named by its output, in parts that are short enough for a file's name.
        name = "".join(part.removeprefix("@") for part in file.relative_to(records).parts)
        job.outputs.add(urlsafe_b64decode(name).decode())
    return sorted(jobs.values(), key=lambda job: job.started)


def seconds_on(cores: int, jobs: Sequence[Job], dispatch: float) -> float:
    """Replay the jobs on a number of cores. Of those that are ready, the first in `jobs` starts.

    Snakemake starts one job at a time, and takes `dispatch` seconds for each.
    """
    makers = {output: job for job in jobs for output in job.outputs}
    waiting = {job: {makers[x] for x in job.inputs if x in makers} for job in jobs}
    now, running, done = 0.0, list[tuple[float, int]](), set[Job]()
    while waiting or running:
        ready = next((job for job, needed in waiting.items() if needed <= done), None)
        if ready and len(running) < cores and not (running and running[0][0] <= now):
            now += dispatch
            heapq.heappush(running, (now + ready.seconds, jobs.index(ready)))
            del waiting[ready]
        else:
            ended, number = heapq.heappop(running)
            now = max(now, ended)
            done.add(jobs[number])
    return now
