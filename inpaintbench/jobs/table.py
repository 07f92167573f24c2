"""Write one table from stored results."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.plugins import module_in
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.latex import as_latex
from inpaintbench.suite.showing.tables import as_csv, as_html, as_markdown

_FORMATS = {".csv": as_csv, ".md": as_markdown, ".tex": as_latex, ".html": as_html}


def write_table(name: str, view: View, stored: Sequence[Path], output: Sequence[Path]) -> None:
    results = Results.viewed(view, stored)
    table = getattr(module_in(view.folder, "tables"), name)(results)
    notes = [*view.notes, *results.tuning, *results.caveats]
    for path in output:
        write_atomically(path, _FORMATS[path.suffix](table, notes))
        print("wrote", path)
