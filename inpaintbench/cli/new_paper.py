"""Start a paper in `papers/`, either as a small one or as a copy of another."""

import ast
import re
from pathlib import Path

from inpaintbench.errors import require, unknown
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.suite.describing.study import built_in_papers, folders_in, is_key
from inpaintbench.suite.imports import closure, parsed


def new_paper(key: str, like: str | None) -> None:
    """Write the folder of a new paper, from the template or as a copy of the paper `like`."""
    folder, ours = Path("papers", key), {name: x.folder for name, x in built_in_papers().items()}
    require(is_key(key), f"a paper cannot be called {key!r}; use letters, digits and _")
    require(
        key not in (*ours, *folders_in(WORKFLOW)), f"{key} is a built-in target; choose another key"
    )
    require(not folder.exists(), f"{folder} exists already")
    papers = ours | folders_in(Path("papers").resolve())
    if like is None:
        files = {
            x.name: x.read_bytes() for x in (WORKFLOW / "templates/paper").iterdir() if x.is_file()
        }
    elif like in papers:
        files = _without_verdicts(papers[like], like)
    else:
        raise unknown("paper", like, papers)
    # experiments.py is written last, since it is what makes the folder a paper.
    for name in sorted(files, key=lambda name: name == "experiments.py"):
        write_atomically(folder / name, files[name])
    print(f"wrote {folder}/; start at its experiments.py, and run: snakemake {key}")


def _without_verdicts(folder: Path, key: str) -> dict[str, bytes]:
    """Gather a paper's experiments, figures and tables, with their helpers and tuned values."""
    wanted = (folder / name for name in ("experiments.py", "figures.py", "tables.py"))
    paths = [*closure(filter(Path.exists, wanted)), folder / "captions.yaml", folder / "tuned.csv"]
    files = {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in paths
        if path.is_relative_to(folder) and path.exists()
    }
    files["experiments.py"] = _retitled(folder / "experiments.py", f"A variation of {key}.")
    if "tuned.csv" in files:  # a case with an @ belongs to a reading
        files["tuned.csv"] = re.sub(rb"(?m)^[^,]*,[^,]*@.*\n", b"", files["tuned.csv"])
    return files


def _retitled(file: Path, title: str) -> bytes:
    """Return the code with another title for its Paper, lest it bear the authors' names."""
    lines = file.read_bytes().splitlines(keepends=True)
    for node in ast.walk(parsed(file)):
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "Paper" and node.args:
            old = node.args[0]
            first, last = old.lineno - 1, (old.end_lineno or old.lineno) - 1
            new = lines[first][: old.col_offset] + f'"{title}"'.encode()
            lines[first : last + 1] = [new + lines[last][old.end_col_offset :]]
            break
    return b"".join(lines)
