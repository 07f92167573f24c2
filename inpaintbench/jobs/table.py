"""Write one table from stored results."""

from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.jobs.options import FILES, JSON, STORED, TEXT, parse, stored_in
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.latex import as_latex, as_tabular, label_of
from inpaintbench.suite.showing.outputs import made_by
from inpaintbench.suite.showing.tables import Table, as_csv, as_html, as_markdown

_FORMATS = {".csv": as_csv, ".md": as_markdown, ".html": as_html}


def main(words: list[str]) -> None:
    """Run the job `table` with the options that its rule passes."""
    given = parse(words, name=TEXT, settings=JSON, output=FILES, **STORED)
    view = View(**given.settings)
    results = Results(stored_in(given), view)
    table = made_by(Path(view.folder, "tables.py"), given.name, results, Table)
    shown = results.within(solvers=view.entry.get("shown"))
    notes = [*view.notes, *shown.tuning, *results.timing, *results.caveats]
    for path in given.output:
        if path.name.endswith("_tabular.tex"):
            write_atomically(path, as_tabular(table))
        elif path.suffix == ".tex":
            write_atomically(path, as_latex(table, notes, label_of(path)))
        else:
            write_atomically(path, _FORMATS[path.suffix](table, notes))
        print("wrote", path)
