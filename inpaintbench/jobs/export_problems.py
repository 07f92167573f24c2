"""Write a file of problems again for MATLAB and Octave."""

from pathlib import Path

import numpy as np
from scipy.io import savemat

from inpaintbench.files import store
from inpaintbench.files.atomic import atomic_file
from inpaintbench.files.lists import read_lists
from inpaintbench.jobs.options import FILE, parse


def main(words: list[str]) -> None:
    """Run the job `export_problems` with the options that its rule passes."""
    given = parse(words, problems=FILE, output=FILE)
    export_problems(given.problems, given.output)


def export_problems(problems: Path, output: Path) -> None:
    """Write the problems of one image as a `.mat` file."""
    (listed,) = read_lists([problems])
    records = [record for record in listed.read() if not record.why_absent]
    cells = np.empty(len(records), object)
    for number, record in enumerate(records):
        problem = store.as_problem(record)
        if store.is_stored(record):
            arrays, settings = record.arrays(), record.metadata["problem"]
        else:
            own = {x: value for x, value in vars(problem).items() if x[0] != "_" and x != "seed"}
            arrays = {x: value for x, value in own.items() if isinstance(value, np.ndarray)}
            settings = {x: own[x] for x in own if x not in arrays} | {
                "kind": type(problem).__name__
            }
        arrays["start"] = problem.start()
        settings = {key: value for key, value in settings.items() if value is not None}
        cells[number] = {
            "name": record.metadata["case"],
            "draw": float(record.metadata["draw"]),
            **settings,
            **{
                key: x if x.dtype == bool else x.astype(np.result_type(x, float))
                for key, x in arrays.items()
            },
        }
    with atomic_file(output) as file:
        savemat(file, {"problems": cells, "format_version": float(store.FORMAT_VERSION)})
    print("exported", len(records), "problems")
