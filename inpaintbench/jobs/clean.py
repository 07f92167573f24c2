"""Remove what runs have made, by this release or an earlier one. All other files stay."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store

_ANYWHERE = r"(.+/)?(\.receipts/.+|\.[^/]+\.(partial|lock))"
_SHARED = (
    r"results/(logs/.+\.log|kernels/[\w.]+\.compiled|agreement\.md)",
    r"results/library-code/[\w.]+\.txt",
    r"results/(preview/)?((scorecard|claims|findings|readings)\.csv|scorecard\.md)",
    r"results/(preview/)?report/((index|STUDY)\.html|pictures/.+)",
    r"paper_figures/(preview/)?overview\.(png|pdf)",
    r"\.snakemake/orders/.+",
)
_OF_A_STUDY = (
    r"results/(preview/)?STUDY/((scores|scorecard|claims|findings|readings|outcomes|fits|tuned)\.csv)",
    r"results/(preview/)?STUDY/((started|checked|tuning_checked)\.txt|\w+/\w+/problems\.mat)",
    r"results/(preview/)?STUDY/(report/index\.html|(scenes|report/pictures)/.+|inputs/(README\.txt|.+\.png))",
    r"paper_figures/(preview/)?STUDY/fig(\d+|_curves|_(\w+_)?[0-9a-f]{6}(_\w+)?)\.(png|pdf)",
    r"paper_figures/(preview/)?STUDY/table\d+\.(csv|md|tex|html)",
)
# These may have any name, so their content has to show that they are ours.
_RECORDS = (
    r"results/(preview/)?(images/[^/]+|STUDY/(tuned|\w+/[\w/]+)/[^/]+|STUDY/\w+/scores)\.(npz|csv)"
)
_FIRST_COLUMNS = (b"image,holds,", b"image,case,solver,", b"paper,experiment,")


def clean(root: Path, studies: Sequence[str], external: Sequence[Path]) -> None:
    """`external` are the results that the user's rules have made for external methods."""
    folders = [root / name for name in ("results", "paper_figures", ".snakemake/orders")]
    paths = [path for folder in folders for path in folder.rglob("*")]
    # A benchmark may have left the config since it was run.
    marked = {path.parent.name for path in paths if path.name in ("started.txt", ".receipts")}
    study = f"({'|'.join(map(re.escape, {*studies, *marked}))})"
    ours = re.compile("|".join([_ANYWHERE, *_SHARED, *_OF_A_STUDY]).replace("STUDY", study))
    records = re.compile(_RECORDS.replace("STUDY", study))
    made = list(external)
    for path in filter(Path.is_file, paths):
        name = path.relative_to(root).as_posix()
        if ours.fullmatch(name) or (records.fullmatch(name) and _holds_records(path)):
            made.append(path)
    size = sum(path.stat().st_size for path in made)
    for path in made:
        path.unlink()
    for folder in sorted({each for path in made for each in path.parents}, reverse=True):
        if folder != root and folder.is_relative_to(root):
            with suppress(OSError):  # it holds something else
                folder.rmdir()
    print(f"Removed {len(made)} files, {size / 1e6:.0f} MB.")


def _holds_records(path: Path) -> bool:
    if path.suffix == ".csv":
        with path.open("rb") as file:
            return file.readline().startswith(_FIRST_COLUMNS)
    for holds in ("results", "problems", "image", "trials", "figure"):
        with suppress(InpaintbenchError):
            return bool(store.read(path, holds))
    return False
