"""Write one table from stored results."""

from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.suite.planning.studies import module_in
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.tables import as_csv, as_html, as_latex, as_markdown

_FORMATS = {".csv": as_csv, ".md": as_markdown, ".tex": as_latex, ".html": as_html}


def main(
    folder: str,
    name: str,
    guests: list[str],
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: list[Path],
) -> None:
    results = Results(images, problems, runs, scores, preview, guests)
    table = getattr(module_in(folder, "tables"), name)(results)
    for path in output:
        write_atomically(path, _FORMATS[path.suffix](table, results.caveats))
        print("wrote", path)
