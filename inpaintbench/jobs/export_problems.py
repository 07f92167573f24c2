"""Write a file of problems again for MATLAB and Octave."""

from pathlib import Path

import numpy as np
from scipy.io import savemat

from inpaintbench.files import store
from inpaintbench.files.atomic import atomic_file
from inpaintbench.files.lists import read_lists
from inpaintbench.jobs.options import FILE, parse


def main(words: list[str]) -> None:
    given = parse(words, problems=FILE, output=FILE)
    export_problems(given.problems, given.output)


def export_problems(problems: Path, output: Path) -> None:
    (listed,) = read_lists([problems])
    records = [record for record in listed.read() if not record.why_absent]
    cells = np.empty(len(records), object)
    for number, record in enumerate(records):
        arrays = record.arrays() | {"start": store.as_problem(record).start()}
        settings = {
            key: value for key, value in record.metadata["problem"].items() if value is not None
        }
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
