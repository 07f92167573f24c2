"""Load the results of a benchmark or a paper, for use outside the workflow."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from os import PathLike
from pathlib import Path

import pandas as pd

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.files import store
from inpaintbench.files.rows import NAMES, as_typed
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import Problem
from inpaintbench.runner import Restoration

_TEXT = (
    *("paper", "experiment", "image", "picture", "case", "method", "solver"),
    *("not_run", "parameters", "stand_in", "image_sha256", "code", "mask_file", "not_scored"),
)
_RUN = ["experiment", "image", "case", "solver", "draw"]


def load_results(name: str | PathLike[str]) -> "StoredResults":
    """Open what the workflow stored for a benchmark or a paper, given its name or its folder.

    If only a part of it has been made, such as one figure, it opens that part.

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
    is_folder = any(Path(name, file).exists() for file in ("scores.csv", "started.txt"))
    return StoredResults((Path(name) if is_folder else Path("results", name)).resolve())


class StoredResults:
    """Give access to the stored results of a study.

    `scores` is a DataFrame with a row for each scored run, and the methods open the stored images.

    The column `label` has each solver's name in tables, and `labels` maps solvers to these names.
    The methods take an `image` by its name in the column `picture` or `image`, or with its set, as
    in "Set12/01.png".

    Its column `label` has each solver's name in tables, which `labels` maps too. The methods take
    an `image` by its name in the column `picture` or `image`, or with its set: "Set12/01.png".
    """

    def __init__(self, folder: Path) -> None:
        self._folder, self._is_whole = folder, (folder / "scores.csv").is_file()
        is_begun = self._is_whole or (folder / "started.txt").is_file()
        require(
            is_begun, f"there is no {folder / 'scores.csv'}; run the target {folder.name} first"
        )
        whole = _read_scores(folder / "scores.csv") if self._is_whole else None
        self.scores: pd.DataFrame = self._scores_so_far() if whole is None else whole
        self.labels: dict[str, str] = dict(self._stored_labels())
        if "label" not in self.scores:  # a metric may have that name
            self.scores["label"] = self.scores["solver"].map(self.labels)

    def clean(self, image: str) -> Array:
        """Return the clean image."""
        file = self._folder.parent / "images" / f"{self._stored_name(image)}.npz"
        return store.as_image(_whole(*store.read(file, "image")))

    def problem(self, image: str, case: str, draw: int = 1) -> Problem:
        """Return the Problem that the methods were given."""
        return store.as_problem(self._record(image, case, draw))

    def restoration(self, image: str, case: str, solver: str, draw: int = 1) -> Restoration:
        """Return the Restoration, as `solve` gives it."""
        return store.as_restoration(self._record(image, case, draw, solver))

    def _scores_so_far(self) -> pd.DataFrame:
        """Join the scores of the batches: the latest of each run that is still stored."""
        patterns = ("*/scores/*.csv", "*/added/*/*.csv")
        files = (file for pattern in patterns for file in self._folder.glob(pattern))
        parts = [_read_scores(file) for file in sorted(files, key=lambda x: x.stat().st_mtime)]
        if not parts:
            return pd.DataFrame(columns=[*_RUN, "picture"])
        rows = pd.concat(parts).drop_duplicates(_RUN, keep="last")
        stored = {
            (
                experiment,
                image,
                *(record.metadata[key] for key in ("case", "solver", "draw", "code")),
            )
            for experiment, image in set(zip(rows.experiment, rows.image, strict=True))
            for record in _records(
                (self._folder / experiment / image).glob("runs/*.npz"), "results"
            )
            if _is_of_paper(experiment)
        }
        is_stored = [tuple(row) in stored for row in rows[[*_RUN, "code"]].to_numpy()]
        return rows[is_stored].sort_values(_RUN, ignore_index=True)

    def _stored_labels(self) -> Iterator[tuple[str, str]]:
        """Yield each solver with the label of its runs, or with its name if those are gone."""
        for run in self.scores.drop_duplicates("solver").itertuples():
            file = self._folder / f"{run.experiment}/{run.image}/runs/{run.solver}.npz"
            label = name = str(run.solver)
            with suppress(InpaintbenchError, OSError, LookupError):
                label = store.read(file, "results")[0].metadata["label"]
            yield name, label

    def _stored_name(self, image: str) -> str:
        names = dict(zip(self.scores["picture"], self.scores["image"], strict=True))
        if _has_sets(self.scores.columns):
            titles = self.scores["set"] + "/" + self.scores["picture"]
            names |= dict(zip(titles, self.scores["image"], strict=True))
            meant = sorted(set(titles[self.scores["picture"] == image]))
            require(len(meant) < 2, f"{image} stands for {' and '.join(meant)}; name one of those")
        if image not in {*names, *names.values()}:
            clean = _records(self._folder.parent.glob("images/*.npz"), "image")
            names = {x.metadata["title"]: x.metadata["image"] for x in clean} | names
        if image not in {*names, *names.values()}:
            raise unknown("picture", image, names)
        return image if image in names.values() else names[image]

    def _record(self, image: str, case: str, draw: int, solver: str = "") -> store.Record:
        """Find the record of a problem, or that of a solver's run on it."""
        name = self._stored_name(image)
        rows = self.scores[self.scores["image"] == name]
        folders = [x for x in sorted(self._folder.glob(f"*/{name}")) if _is_of_paper(x.parent.name)]
        if self._is_whole and len(rows):  # other folders may be left from an earlier config
            folders = [x for x in folders if x.parent.name in set(rows.experiment)]
        if solver:
            # The solvers are taken from the stored runs, since scores.csv is out of date if a run
            # has failed after it was written.
            solvers = {x.stem for folder in folders for x in folder.glob("runs/*.npz")}
            if solver not in solvers:
                raise unknown("solver", solver, solvers)
        file, holds = (f"runs/{solver}.npz", "results") if solver else ("problems.npz", "problems")
        records = list(_records(filter(Path.exists, (folder / file for folder in folders)), holds))
        for key, value in {"case": case, "draw": draw}.items():
            if value not in (values := {record.metadata[key] for record in records}):
                raise unknown(key, value, map(str, values))
            records = [record for record in records if record.metadata[key] == value]
        return _whole(records[0])


def _read_scores(file: Path) -> pd.DataFrame:
    columns = pd.read_csv(file, nrows=0).columns
    text = {*_TEXT, "set"} if _has_sets(columns) else {*_TEXT}
    # Only these cells count as missing. Otherwise pandas would not keep a case called 50, None or
    # NA as text.
    blanks = {name: ["", "nan"] for name in columns if name not in text}
    scores = pd.read_csv(
        file, dtype=dict.fromkeys(text, str), keep_default_na=False, na_values=blanks
    )
    scores["picture"] = scores.get("picture", scores["image"])
    for name in set(NAMES) & text & set(columns):
        scores[name] = scores[name].map(as_typed)
    return scores


def _has_sets(columns: Iterable[str]) -> bool:
    """Tell the column of a benchmark's sets from a metric called so, which precedes `picture`."""
    return [name for name in columns if name in ("picture", "set")] == ["picture", "set"]


def _is_of_paper(experiment: str) -> bool:
    """Tell a paper's own experiments from its example and from the reruns under other readings."""
    return experiment != "example" and "__" not in experiment


def _records(files: Iterable[Path], holds: str) -> Iterator[store.Record]:
    for file in sorted(files):
        yield from store.read(file, holds)


def _whole(record: store.Record) -> store.Record:
    require(not record.why_absent, f"nothing is stored in {record.path}: {record.why_absent}")
    return record
