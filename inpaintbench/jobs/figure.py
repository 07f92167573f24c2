"""Plot figures from stored results."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from inpaintbench.files import cache, store
from inpaintbench.files.lists import is_list, read_lists, write_list
from inpaintbench.files.locations import STYLES, WORKFLOW
from inpaintbench.files.plugins import module_in
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.fingerprint import fingerprint
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plotting import save, use_style


def plot_figure(name: str, view: View, stored: Sequence[Path], output: Sequence[Path]) -> None:
    use_style()
    results = Results.viewed(view, stored)
    save(getattr(module_in(view.folder, "figures"), name)(results), output, results.caveats)


def plot_pictures(
    view: View, stored: Sequence[Path], folder: Path, output: Path, force: bool
) -> None:
    """The figure of each of the view's pictures, unless its results are as before."""
    code = fingerprint(Path(__file__), WORKFLOW / view.folder / "figures.py", *STYLES)
    listed, files = read_lists(filter(is_list, stored)), {}
    figures = {x: [folder / f"fig_{x}.png", folder / f"fig_{x}.pdf"] for x in view.images}

    scores = defaultdict(list)
    for row in read_rows(path for path in stored if not is_list(path)):
        scores[row["image"]].append(row.get("psnr"))

    def plotted(image: str) -> store.Entry:
        plot_figure(f"fig_{image}", replace(view, images=[image]), stored, figures[image])
        return {}, {}

    for image in view.images:
        key = [code, *(each.checksum for each in listed if each.image == image), scores[image]]
        entry = cache.CacheEntry({"image": image}, key, partial(plotted, image))
        is_missing = not all(path.exists() for path in figures[image])
        files[image] = output.parents[1] / image / "figure.npz"
        cache.update(files[image], "figure", [entry], force or is_missing)
    write_list(output, "figure", files, chain(*figures.values()))
