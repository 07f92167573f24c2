"""Plot a figure from stored results."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.figure import Figure

from inpaintbench.jobs.options import FILES, JSON, STORED, TEXT, parse, stored_in
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.outputs import made_by
from inpaintbench.suite.showing.plotting import save, use_style
from inpaintbench.suite.stored import Stored


def main(words: list[str]) -> None:
    given = parse(words, name=TEXT, settings=JSON, output=FILES, **STORED)
    plot_figure(given.name, View(**given.settings), stored_in(given), given.output)


def plot_figure(name: str, view: View, stored: Stored, output: Sequence[Path]) -> None:
    use_style()
    results = Results(stored, view)
    save(made_by(Path(view.folder, "figures.py"), name, results, Figure), output, results.caveats)
