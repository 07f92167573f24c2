"""Plot a figure from stored results."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.figure import Figure

from inpaintbench.jobs.options import FILES, JSON, STORED, TEXT, parse, stored_in
from inpaintbench.suite.job_settings import Style, View
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.outputs import made_by
from inpaintbench.suite.showing.saving import save
from inpaintbench.suite.showing.style import use_style
from inpaintbench.suite.stored import Stored


def main(words: list[str]) -> None:
    """Run the job `figure` with the options that its rule passes."""
    given = parse(words, name=TEXT, settings=JSON, style=JSON, output=FILES, **STORED)
    view, style = View(**given.settings), Style(**given.style)
    plot_figure(given.name, view, style, stored_in(given), given.output)


def plot_figure(
    name: str, view: View, style: Style, stored: Stored, output: Sequence[Path]
) -> None:
    """Call a figure's function, and save what it makes with its caption."""
    results = Results(stored, view)
    use_style(style, map(results.label, results.solvers))
    figure = made_by(Path(view.folder, "figures.py"), name, results, Figure)
    sentences = [view.caption, str(figure.get_label()), *view.notes, *results.caveats]
    save(figure, output, results.warnings, " ".join(filter(None, sentences)))
