"""A user's benchmark, checked as far as that is possible before any job runs."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Method, Metric
from inpaintbench.errors import require
from inpaintbench.pictures.names import ENDINGS
from inpaintbench.pictures.pairing import Companions, pairing_of, parameters_of
from inpaintbench.registry import Registry
from inpaintbench.suite.planning.additions import solvers_of
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.folders import PictureFile, pictures_in
from inpaintbench.suite.planning.studies import Study

_OTHER_COLUMNS = (
    *("paper", "experiment", "image", "picture", "case", "method", "solver", "draw", "iterations"),
    *("seconds", "not_run", "parameters", "stand_in", "preview", "code"),
)


class Benchmark(Study):
    """A user's comparison. It is run like a paper, with the outputs of `workflow/benchmark/`."""

    is_users = True

    def __init__(
        self,
        key: str,
        entry: Mapping[str, Any],
        registry: Registry[Method],
        external: Collection[str] = (),
    ) -> None:
        super().__init__(key, "benchmark")
        self._entry, self.table_metrics = entry, entry.get("metrics", ("psnr", "ssim"))
        tuned = ("config", "method") if "tune_on" in entry else ()
        self._solvers = solvers_of(entry["methods"], registry, external, tuned)
        self.seed = None if entry.get("seed") is None else int(entry["seed"])
        self.timeout, self.scoring = entry.get("timeout"), entry.get("scoring", {})
        cases, kinds = entry["degradations"], Registry(Degradation)
        for name, case in cases.items():
            require(name.isprintable(), f"the name {name!r} has a line break or the like")
            _check(case, kinds.load(case["kind"]))
        for name in self.table_metrics:
            Registry(Metric).source(name)
            require(name not in _OTHER_COLUMNS, f"a metric cannot be called {name!r}")
        self.files = self._pictures("images")
        if tuned:
            self.tuning_files = self._pictures("tune_on")
            self._check_tuning()
        self._check_border()
        folders = {name: Companions(x["file"]) for name, x in cases.items() if "file" in x}
        for name, files in folders.items():
            where, kind = f"benchmark {key}, {name}", kinds.load(cases[name]["kind"])
            for pictures in filter(None, (self.files, self.tuning_files)):
                _check_pairing(where, cases[name], kind, files, list(pictures.values()))
        if not any(files.is_folder for files in folders.values()):
            self.on_request = ["table3"]

    @cached_property
    def paper(self) -> Paper:
        cases, draws = self._entry["degradations"], self._entry.get("draws")
        experiment = Experiment(
            "images",
            list(self.files),
            cases,
            self._solvers,
            draws and int(draws),
            self._entry.get("metrics", Experiment.metrics),
        )
        outputs = dict.fromkeys(["table1", "table2", "table3", "fig_curves"], (experiment,))
        outputs |= {f"fig_{name}": (replace(experiment, images=[name]),) for name in self.files}
        tuning = replace(experiment, name="tuning", images=list(self.tuning_files))
        return Paper(self.key, [experiment], outputs, tuning=[tuning])

    @property
    def allow_failure(self) -> Sequence[Solver]:
        return self._solvers

    def _pictures(self, key: str) -> dict[str, PictureFile]:
        folder, entry = Path(self._entry[key]).expanduser(), self._entry
        require(folder.is_dir(), f"benchmark {self.key}: {key} {entry[key]!r} is no folder")
        reading = entry.get("colour"), entry.get("data_range"), entry.get("subfolders", False)
        files, batches = pictures_in(folder, *reading)
        require(files, f"benchmark {self.key}: {folder} holds no picture that can be read")
        self.batches |= batches
        return files

    def _check_border(self) -> None:
        border = self.scoring.get("border", 0)
        for file in (*self.files.values(), *self.tuning_files.values()):
            too_wide = f"benchmark {self.key}: a border of {border} leaves nothing of {file.title}"
            require(2 * border < min(file.sides), too_wide)

    def _check_tuning(self) -> None:
        has_grid = any(solver.grid for solver in self._solvers)
        require(has_grid, f"benchmark {self.key} has tune_on, but none of its methods has a grid")
        scored = {file.sha256: file.path for file in self.files.values()}
        for file in self.tuning_files.values():
            require(
                file.sha256 not in scored,
                f"benchmark {self.key}: tune_on needs other pictures, but {file.path} "
                f"is scored as {scored.get(file.sha256)}",
            )


def _check(case: Mapping[str, Any], kind: Degradation) -> None:
    pairing_of(case, kind)
    kind.check({name: x for name, x in parameters_of(case, kind).items() if name != "kind"})
    if "file" in case:
        is_there = isinstance(case["file"], str) and Path(case["file"]).expanduser().exists()
        require(is_there, f"{case['kind']}: there is no file or folder {case['file']!r}")


def _check_pairing(
    where: str,
    case: Mapping[str, Any],
    kind: Degradation,
    files: Companions,
    pictures: Sequence[PictureFile],
) -> None:
    pairing, masks = pairing_of(case, kind), [files.place]
    require(files.is_folder or pairing == "name", f"{where}: to be paired, file must be a folder")
    if pairing == "order":
        counts = f"{len(pictures)} pictures, but {files.place} has {len(files.masks)} masks"
        require(
            len(files.masks) >= len(pictures), f"{where}: {counts}; pairing: random needs fewer"
        )
        masks = files.masks[: len(pictures)]
    elif pairing == "random":
        require(masks := files.masks, f"{where}: {files.place} holds no mask")
    elif files.is_folder:
        masks = [mask for picture in pictures for mask in files.named_like(picture.title)]
        remedy = "set pairing to order or random"
        require(masks, f"{where}: no file in {files.place} is named like a picture; {remedy}")
    identities = {_identity(picture.path) for picture in pictures}
    for mask in masks:
        twice = f"{where}: {mask} is both a picture and a mask; keep the masks in another folder"
        require(_identity(mask) not in identities, twice)
    if pairing != "name" and kind.name == "mask" and not case.get("resize"):
        _check_sizes(where, masks, pictures, is_any_to_any=pairing == "random")


def _check_sizes(
    where: str, masks: Sequence[Path], pictures: Sequence[PictureFile], is_any_to_any: bool
) -> None:
    from inpaintbench.pictures.reading import sides_of

    sizes = list({picture.sides: picture for picture in pictures}.values())
    for place, mask in enumerate(masks):
        if mask.suffix.lower() in ENDINGS:
            sides = tuple(sorted(sides_of(mask)))
            for picture in sizes if is_any_to_any else [pictures[place]]:
                unlike = f"{where}: {mask} has another size than {picture.title}; set resize: true"
                require(sides == picture.sides, unlike)


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino
