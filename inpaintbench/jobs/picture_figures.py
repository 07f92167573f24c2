"""Plot the figure of each picture in a pool, unless its results are as before."""

from collections import defaultdict
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.files.locations import STYLES
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.figure import plot_figure
from inpaintbench.jobs.options import FILE, FLAG, JSON, STORED, parse, stored_in
from inpaintbench.suite.fingerprint import fingerprint
from inpaintbench.suite.job_settings import Style, View
from inpaintbench.suite.stored import Stored


def main(words: list[str]) -> None:
    """Run the job `picture_figures` with the options that its rule passes."""
    given = parse(words, settings=JSON, style=JSON, folder=FILE, output=FILE, force=FLAG, **STORED)
    view, style = View(**given.settings), Style(**given.style)
    plot_pictures(view, style, stored_in(given), given.folder, given.output, given.force)


def plot_pictures(
    view: View, style: Style, stored: Stored, folder: Path, output: Path, force: bool
) -> None:
    """Plot the figure of each picture whose results, style or plotting code have changed."""
    code = fingerprint(Path(__file__), Path(view.folder, "figures.py"), *STYLES) + style.as_json()
    listed, files = read_lists([*stored.images, *stored.problems, *stored.runs]), {}
    figures = {
        x: [folder / f"fig_{x}.{kind}" for kind in ("png", "pdf", "tex")] for x in view.images
    }

    scores = defaultdict(list)
    for row in read_rows(stored.scores):
        scores[row["image"]].append(row.get("psnr"))

    def plotted(image: str) -> store.Entry:
        plot_figure(f"fig_{image}", replace(view, images=[image]), style, stored, figures[image])
        return {}, {}

    for image in view.images:
        key = [code, *(each.checksum for each in listed if each.image == image), scores[image]]
        # The caption shows these.
        key += [*view.notes, *view.sets]
        entry = cache.CacheEntry({"image": image}, key, partial(plotted, image))
        is_missing = not all(path.exists() for path in figures[image])
        files[image] = output.parents[1] / image / "figure.npz"
        cache.update(files[image], "figure", [entry], force or is_missing)
    write_list(output, "figure", files, chain(*figures.values()))
