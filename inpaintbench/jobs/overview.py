"""Plot every published value against its reproduction. It shows no test image."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, TEXT, parse
from inpaintbench.suite.job_settings import Style
from inpaintbench.suite.judging.verdicts import VALUE_VERDICTS
from inpaintbench.suite.showing.overview import overview
from inpaintbench.suite.showing.saving import save
from inpaintbench.suite.showing.style import use_style


def main(words: list[str]) -> None:
    """Run the job `overview` with the options that its rule passes."""
    given = parse(words, prefix=TEXT, scorecard=FILE, style=JSON, output=FILES)
    use_style(Style(**given.style))
    plot_overview(bool(given.prefix), given.scorecard, given.output)


def plot_overview(preview: bool, scorecard: Path, output: Sequence[Path]) -> None:
    """Plot the values that can be compared. If there are none, plot all values with a warning."""
    values = [row for row in read_rows([scorecard]) if row["metric"] != "claim"]
    if shown := [row for row in values if row["verdict"] in VALUE_VERDICTS]:
        left_out = len(values) - len(shown)
        note = f"{len(shown)} values. The other {left_out} are calibrated or not comparable."
        save(overview(shown, note), output)
    else:
        caveat = "PREVIEW: small crops and short runs" if preview else "These are stand-ins"
        shown = [row for row in values if row["reproduced"]]
        save(overview(shown, ""), output, [f"{caveat}, so no value is comparable."])
