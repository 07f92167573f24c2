"""Word the notes under a figure or a table, from what its stored images and runs record."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping

from inpaintbench.files.store import Record
from inpaintbench.wording import listed, some_of

_MOST_NAMED = 12


def notes_on(
    images: Mapping[str, Record], problems: Iterable[Record], runs: Iterable[Record]
) -> list[str]:
    """Give each note once, after the pictures or the methods that it is about."""
    notes: dict[str, dict[str, None]] = defaultdict(dict)
    cases = defaultdict(list)
    for image in images.values():
        for note in image.metadata.get("notes", ()):
            notes[note][image.metadata["title"]] = None
    for problem in problems:
        image, case = images[problem.metadata["image"]], problem.metadata["case"]
        cases[case].append(problem.metadata)
        if why := problem.why_absent:
            where = "" if image.why_absent else f" of {case}"
            notes[f"left out{where} ({why})"][image.metadata["title"]] = None
    for case, drawn in cases.items():
        noted = [metadata for metadata in drawn if metadata.get("notes")]
        # A set of masks may well have some that lose most pixels. It counts as inverted only if
        # most of its masks do.
        is_set = drawn[0]["degradation"].get("pairing") in ("order", "random")
        for metadata in noted if not is_set or 2 * len(noted) > len(drawn) else ():
            for note in metadata["notes"]:
                notes[f"warning for {case}: {note}"][
                    images[metadata["image"]].metadata["title"]
                ] = None
    for metadata in (run.metadata for run in runs if not run.why_absent):
        if metadata.get("warning"):
            notes[f"warning: {metadata['warning']}"][metadata["label"]] = None
    lines = [f"{some_of(list(names))}: {note}." for note, names in notes.items()]
    more = len(lines) - _MOST_NAMED
    return [*lines[:_MOST_NAMED], f"There are {more} more such notes."] if more > 1 else lines


def stand_in_note(image: Record) -> str:
    """Say in a sentence which picture stands in for an image."""
    return f"{image.metadata['title']} is a stand-in ({image.metadata['stand_in']})."


def stand_in_notes(images: Iterable[Record]) -> list[str]:
    """Name the stand-ins among some images, or count them if they are many."""
    notes = [stand_in_note(image) for image in images if image.metadata["stand_in"]]
    return [f"{len(notes)} images are stand-ins."] if len(notes) > _MOST_NAMED else notes


def not_run_note(
    label: str, why: str, absent: Iterable[Record], images: Mapping[str, Record], shown: int
) -> str:
    """Say why a solver was not run. Its pictures are named, unless it failed on all `shown`."""
    failed = [run.metadata for run in absent if "failed" in run.metadata]
    names = list({images[x["image"]].metadata["title"]: None for x in failed})
    where = f" on {some_of(names)}" if 0 < len(names) < shown else ""
    causes = list(dict.fromkeys([*(x["failed"] for x in failed), why]))
    return f"Not run: {label}{where}; {'; '.join(causes[:3])}."


def tuning_notes(runs: Iterable[Record]) -> list[str]:
    """Say on which pictures the solvers of some runs were tuned, and what their tuning lacked."""
    described = [run.metadata for run in runs]
    tuned = {run["label"]: run["tuned"] for run in described if run.get("tuned")}
    lacks = {
        f"In tuning {run['label']} for {run['case']}, {run['tuning_note']}.": None
        for run in described
        if run.get("tuning_note")
    }
    return [*(f"Tuned on {where}: {listed(tuned)}." for where in set(tuned.values())), *lacks]


def panel_caption(label: str, psnr: float, iterations: int, seconds: float) -> str:
    """Describe a restoration in two lines: its method and PSNR, and then its cost."""
    count = f"{iterations} iterations, " if iterations > 1 else ""
    decimals = 3 if seconds < 0.1 else 2 if seconds < 10 else 1
    took = "under 0.001 s" if seconds < 0.001 else f"{seconds:.{decimals}f} s"
    return f"{label}: {psnr:z.2f} dB\n{count}{'' if math.isnan(seconds) else took}"
