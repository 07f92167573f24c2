"""The results of a benchmark or a paper, for use outside the workflow."""

from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from inpaintbench.errors import require, unknown
from inpaintbench.files import store
from inpaintbench.files.rows import NAMES, as_typed
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import Problem
from inpaintbench.runner import Restoration

_TEXT = (
    *("paper", "experiment", "image", "picture", "case", "method", "solver"),
    *("not_run", "parameters", "stand_in", "image_sha256", "code", "mask_file", "not_scored"),
)


def load_results(name: str | PathLike[str]) -> "StoredResults":
    """Open what the workflow stored for a benchmark or a paper, given its name or its folder.

    Returns
    -------
    StoredResults
        The scores, and the images behind them.

    Examples
    --------
    >>> results = ib.load_results("li2012")
    >>> sorted(set(results.scores.solver))
    ['amf', 'fbia', 'fia', 'framelet_sb']
    >>> run = results.restoration("cameraman", "text", "fia")
    >>> run.image.shape == results.clean("cameraman").shape
    True
    """
    is_folder = Path(name, "scores.csv").exists()
    return StoredResults((Path(name) if is_folder else Path("results", name)).resolve())


class StoredResults:
    """`scores` is a DataFrame with a row for each run. The methods open what is behind a row.

    They take an `image` by its name in either of the columns `picture` and `image`.
    """

    def __init__(self, folder: Path) -> None:
        self._folder, file = folder, folder / "scores.csv"
        require(file.is_file(), f"there is no {file}; run the target {folder.name} first")
        columns = pd.read_csv(file, nrows=0).columns
        # Or a case called 50, None or NA would not stay text.
        blanks = {name: ["", "nan"] for name in columns if name not in _TEXT}
        self.scores: pd.DataFrame = pd.read_csv(
            file, dtype=dict.fromkeys(_TEXT, str), keep_default_na=False, na_values=blanks
        )
        self.scores["picture"] = self.scores.get("picture", self.scores["image"])
        for name in set(NAMES) & set(_TEXT) & set(columns):
            self.scores[name] = self.scores[name].map(as_typed)

    def clean(self, image: str) -> Array:
        """The clean image."""
        file = self._folder.parent / "images" / f"{self._row(image).image}.npz"
        return store.as_image(_whole(*store.read(file, "image")))

    def problem(self, image: str, case: str, draw: int = 1) -> Problem:
        """The Problem that the methods were given."""
        row = self._row(image, case=case, draw=draw)
        return store.as_problem(self._record(row, "problems.npz", "problems"))

    def restoration(self, image: str, case: str, solver: str, draw: int = 1) -> Restoration:
        """The Restoration, as `solve` gives it."""
        row = self._row(image, case=case, solver=solver, draw=draw)
        return store.as_restoration(self._record(row, f"runs/{solver}.npz", "results"))

    def _row(self, image: str, **wanted: Any) -> Any:
        rows = self.scores
        named = "image" if image in set(rows["image"]) else "picture"
        for column, value in {named: image, **wanted}.items():
            if value not in set(rows[column]):
                raise unknown(column, value, map(str, set(rows[column])))
            rows = rows[rows[column] == value]
        return next(rows.itertuples())

    def _record(self, row: Any, name: str, holds: str) -> store.Record:
        file = self._folder / row.experiment / row.image / name
        records = {(x.metadata["case"], x.metadata["draw"]): x for x in store.read(file, holds)}
        require((row.case, row.draw) in records, f"{file} is newer than the scores; run again")
        return _whole(records[row.case, row.draw])


def _whole(record: store.Record) -> store.Record:
    require(not record.why_absent, f"nothing is stored in {record.path}: {record.why_absent}")
    return record
