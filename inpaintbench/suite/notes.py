"""Gather the notes that stored images, problems and runs carry, for a caption."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from inpaintbench.files.store import Record
from inpaintbench.wording import some_of

MOST_NAMED = 12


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
    more = len(lines) - MOST_NAMED
    return [*lines[:MOST_NAMED], f"There are {more} more such notes."] if more > 1 else lines
