"""Refuse to tune on a picture that is scored, in whatever type of file it was saved."""

import hashlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.lists import read_lists
from inpaintbench.jobs.options import FILE, FILES, parse


def main(words: list[str]) -> None:
    """Run the job `check_tuning` with the options that its rule passes."""
    given = parse(words, scored=FILES, tuning=FILES, output=FILE)
    titles = dict(_by_pixels(given.scored))
    for pixels, title in _by_pixels(given.tuning):
        same = f"tune_on needs other pictures, but its {title} is scored as {titles.get(pixels)}"
        require(pixels not in titles, same)
    write_atomically(given.output, "No picture is both tuned on and scored.\n")


def _by_pixels(lists: Sequence[Path]) -> Iterator[tuple[str, str]]:
    for image in (listed.read()[0] for listed in read_lists(lists)):
        if not image.why_absent:
            pixels = store.as_image(image).round().astype("int16")
            yield (
                f"{pixels.shape} {hashlib.sha256(pixels.tobytes()).hexdigest()}",
                image.metadata["title"],
            )
