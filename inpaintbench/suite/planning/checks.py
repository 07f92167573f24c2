"""Check a study for mistakes before any job runs."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Metric
from inpaintbench.errors import require, unknown
from inpaintbench.pictures.names import ENDINGS
from inpaintbench.pictures.pairing import Companions, pairing_of, parameters_of
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.experiments import Experiment, Paper
from inpaintbench.suite.describing.pictures import PictureFile, Pictures
from inpaintbench.suite.running.damage import is_of_manifest

_OTHER_COLUMNS = (
    *("paper", "experiment", "image", "picture", "case", "method", "solver", "draw", "iterations"),
    *("seconds", "not_run", "parameters", "stand_in", "preview", "code"),
)


def check_cases(
    cases: Mapping[str, Mapping[str, Any]], kinds: Registry[Degradation], files: Collection[str]
) -> None:
    """Check the name, the kind and the parameters of each case. `files` are the manifest's."""
    for name, case in cases.items():
        require(name.isprintable(), f"the name {name!r} has a line break or the like")
        if is_of_manifest(case, files):
            continue
        kind = kinds.load(case["kind"])
        pairing_of(case, kind)
        kind.check({key: x for key, x in parameters_of(case, kind).items() if key != "kind"})
        if "file" in case:
            is_there = isinstance(case["file"], str) and Path(case["file"]).expanduser().exists()
            require(is_there, f"{case['kind']}: there is no file or folder {case['file']!r}")


def check_metrics(names: Sequence[str], metrics: Registry[Metric]) -> None:
    """Refuse a metric that is unknown, or whose name is that of another column of the scores."""
    for name in names:
        metrics.source(name)
        require(name not in _OTHER_COLUMNS, f"a metric cannot be called {name!r}")


def check_outputs(paper: Paper) -> None:
    """Check that each output reads only runs of the paper's experiments."""
    wholes = {each.name: each for each in (*paper.experiments, *paper.tuning)}
    for name, output in paper.outputs.items():
        for part in output.experiments:
            require(part.name in wholes, f"{name} reads {part.name}, which the Paper does not list")
            solvers = [solver.name for solver in part.solvers]
            wholes[part.name].only(images=part.images, cases=part.cases, solvers=solvers)


def check_links(experiments: Sequence[Experiment]) -> None:
    """Check the solvers that others name, and that no solver is a first stage of itself."""
    solvers = [solver for each in experiments for solver in each.solvers]
    stages = {solver.name: solver.first_stage for solver in solvers}
    for solver in solvers:
        for other in filter(None, (solver.tuned_as, solver.first_stage)):
            if other not in stages:
                raise unknown("solver", other, stages)
    for name in stages:
        chain = [name]
        while stage := stages[chain[-1]]:
            require(stage not in chain, f"{stage} is a first stage of itself")
            chain.append(stage)


def check_pairing(
    where: str,
    case: Mapping[str, Any],
    kind: Degradation,
    files: Companions,
    found: Pictures,
) -> None:
    """Check that each picture can get a mask of `files`, as the case pairs them."""
    pairing, masks, pictures = pairing_of(case, kind), [files.place], list(found.files.values())
    require(files.is_folder or pairing == "name", f"{where}: to be paired, file must be a folder")
    if pairing == "order":
        count = len(pictures) + len(found.skipped)
        counts = f"{count} pictures, but {files.place} has {len(files.masks)} masks"
        remedy = "remove those that are skipped" if found.skipped else "pairing: random needs fewer"
        require(len(files.masks) >= count, f"{where}: {counts}; {remedy}")
        masks = [files.in_order[place] for place in found.places.values()]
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
