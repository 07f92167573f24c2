"""Remove what runs have made in this place, under this release or an earlier one.

A copy looks just like its original, so a name or a content proves nothing. But each job leaves a
log whose path mirrors that of its output, and an archive says which image and solver it is of.
"""

import re
import shutil
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, parse
from inpaintbench.suite.running.receipts import receipt_of
from inpaintbench.wording import some_of

_COMMITTED = ("results/reference", "paper_figures/gallery")
_UNFINISHED = r".+/\.[^/]+\.(partial|lock|npz\.damaged)|\.snakemake/orders/.+"
# Each declared output, and the log of the job that writes it. A log that ends in / is a folder.
_LOGS = {
    r"results/(.+)\.(csv|txt|compiled)": r"\1.log",
    r"results/(agreement|(preview/)?scorecard)\.md": r"\1.log",
    r"results/((preview/)?readings\.csv|.+/problems\.mat)": r"\1.log",
    r"results/(.+/problems)\.mat": r"\1.log",
    r"results/(.+/)?(claims|findings)\.csv": r"\1scorecard.log",
    r"results/(.+)/(outcomes|fits)\.csv": r"\1/readings.log",
    r"results/(.+)/scenes/(.+\.(png|json)|\.snakemake_timestamp)": r"\1/scenes.log",
    r"results/(.+)/inputs/(.+\.png|README\.txt|\.snakemake_timestamp)": r"\1/inputs.log",
    r"results/(.+/)?report/(index\.html|pictures/.+)": r"\1report/index.log",
    r"results/(preview/)?report/(\w+)\.html": r"\1\2/",
    r"results/(.+/)?\.receipts/.+": r"\1./",
    r"(paper_figures/(.+/fig\w+|(preview/)?overview))\.(png|pdf|tex)": r"\1.log",
    r"(paper_figures/.+/table\w+)_tabular\.tex": r"\1.log",
    r"(paper_figures/.+/table\w+)\.(csv|md|tex|html)": r"\1.log",
}
# Each kind of archive, with the folder of logs that proves that we made it. Its first record must
# also agree with the names in its path.
_IN_EXPERIMENT = r"results/(?P<logs>(preview/)?\w+/\w+)/(?P<image>\w+)"
_ARCHIVES = {
    r"results/(?P<logs>(preview/)?images)/(?P<image>\w+)\.npz": "image",
    rf"{_IN_EXPERIMENT}/problems\.npz": "problems",
    rf"{_IN_EXPERIMENT}/runs/(?P<solver>[^/]+)\.npz": "results",
    rf"{_IN_EXPERIMENT}/figure\.npz": "figure",
}
_TRIALS = rf"{_IN_EXPERIMENT}/tuning/(?P<solver>[^/]+)\.npz"
_PICTURES_FIGURE = r"paper_figures/(?P<study>(preview/)?\w+)/fig_(?P<image>\w+)\.(png|pdf|tex)"
_OF_A_STUDY = r"(results|paper_figures)/(logs/)?(paper_figures/)?(?P<study>(preview/)?\w+)/"


def main(words: list[str]) -> None:
    """Run the job `clean` with the options that its rule passes."""
    given = parse(words, root=FILE, external=FILES)
    clean(given.root, given.external)


def clean(root: Path, external: Sequence[Path]) -> None:
    """Remove the files of runs under `root`, and name those that are kept.

    `external` are the results that the user's rules have made for external methods.
    """
    folders = [root / name for name in ("results", "paper_figures", ".snakemake/orders")]
    files = [path for folder in folders for path in folder.rglob("*") if not _is_folder(path)]
    made = {*external, *(path for path in files if _was_made_here(root, path))}
    # A file of the user's that only looks like an archive has just been marked as damaged.
    made |= {mark for mark in map(store.damage_mark, files) if mark.exists()}
    size = sum(path.stat().st_size for path in made)
    for path in made:
        path.unlink()
    emptied = {folder for path in made for folder in path.parents}
    for folder in sorted(emptied, reverse=True):
        if folder != root and folder.is_relative_to(root):
            with suppress(OSError):  # it holds something else
                folder.rmdir()
    shutil.rmtree(receipt_of(root / "results/any").parent, ignore_errors=True)
    print(f"Removed {len(made)} files, {size / 1e6:.0f} MB.")
    committed = {root / name for name in _COMMITTED}
    if kept := [x for x in files if x not in made and committed.isdisjoint(x.parents)]:
        places = sorted({_outermost(path, {*emptied, root, *folders}) for path in kept})
        print(f"Kept what no run is known to have made here: {some_of(places, 12)}")


def _is_folder(path: Path) -> bool:
    return path.is_dir() and not path.is_symlink()


def _outermost(path: Path, shared: set[Path]) -> str:
    """Name a kept file, or the widest folder around it that is not among the `shared` ones."""
    return str(next((x for x in reversed(path.parents) if x not in shared), path))


def _was_made_here(root: Path, path: Path) -> bool:
    name, logs = path.relative_to(root).as_posix(), root / "results/logs"
    study = re.match(_OF_A_STUDY, name)
    if path.is_symlink() or (study and _is_copy(root / "results" / study["study"])):
        return False
    if re.fullmatch(rf"{_UNFINISHED}|results/logs/.+\.log", name):
        return True
    for pattern, log in _LOGS.items():
        if (found := re.fullmatch(pattern, name)) and (logs / found.expand(log)).exists():
            return not _was_added_later(path)
    for pattern, holds in _ARCHIVES.items():
        if (found := re.fullmatch(pattern, name)) and (logs / found["logs"]).is_dir():
            return _is_of(path, holds, found.groupdict())
    if found := re.fullmatch(_TRIALS, name):
        return any((logs / found["logs"]).glob(f"*/tuning/{found['solver']}.log"))
    if found := re.fullmatch(_PICTURES_FIGURE, name):
        problems = root / "results" / found["study"] / "images" / found["image"] / "problems.npz"
        return (logs / found["study"]).is_dir() and _is_of(problems, "problems", found.groupdict())
    return False


@cache
def _is_copy(study: Path) -> bool:
    """Tell whether the scores in a study's folder are those of a study with another name."""
    with suppress(OSError, ValueError, LookupError):
        return read_rows([study / "scores.csv"])[0]["paper"] != study.name
    return False


def _was_added_later(path: Path) -> bool:
    """Tell whether a file lies in a folder that a rule made, and is newer than its stamp."""
    stamps = (folder / ".snakemake_timestamp" for folder in path.parents)
    return any(x.exists() and x.stat().st_mtime < path.stat().st_mtime for x in stamps)


def _is_of(archive: Path, holds: str, names: dict[str, str]) -> bool:
    """Tell whether an archive is of the image and the solver that its path names."""
    with suppress(InpaintbenchError, IndexError):
        first = store.read(archive, holds)[0].metadata
        return all(first.get(key) == names[key] for key in names.keys() & {"image", "solver"})
    return False
