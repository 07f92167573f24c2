"""Write each method's paired difference from a benchmark's baseline, with its test."""

import math
from dataclasses import astuple

from inpaintbench.files.rows import write_rows
from inpaintbench.jobs.options import FILE, JSON, STORED, parse, stored_in
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.baseline import comparisons

_COLUMNS = ("set", "case", "metric", "solver", "difference", "low", "high", "p", "p_holm")


def main(words: list[str]) -> None:
    """Run the job `compare_with_baseline` with the options that its rule passes."""
    given = parse(words, settings=JSON, output=FILE, **STORED)
    view = View(**given.settings)
    results, rows = Results(stored_in(given), view), []
    for each in comparisons(results, view.entry["baseline"]):
        numbers = ("" if math.isnan(x) else f"{x:z.10g}" for x in astuple(each.difference))
        cells = each.set, each.case, each.metric["name"], each.solver, *numbers
        rows.append(dict(zip(_COLUMNS, cells, strict=True)))
    write_rows(given.output, rows, _COLUMNS)
    print("wrote", len(rows), "rows")
