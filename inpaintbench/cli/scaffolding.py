"""Write starting files for a user. No existing file is overwritten."""

import keyword
import re
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import ROOT, WORKFLOW
from inpaintbench.registry import Registry

_METHOD = '''"""A method of your own. Its keyword arguments are its parameters."""

from collections.abc import Iterator

import numpy as np
from scipy.ndimage import gaussian_filter

import inpaintbench as ib


@ib.method(label="{name}", accepts=ib.Problem)
def {name}(
    problem: ib.Problem,
    *,
    width: float = 0.5,
    max_iterations: int = 20,
) -> Iterator[np.ndarray]:
    """Blur, then put back what is known. Grey levels run from 0 to 255."""
    image = problem.start()
    for _ in range(max_iterations):
        image = problem.project(gaussian_filter(image, width))
        yield image
'''

_SNAKEFILE = """import inpaintbench


include: inpaintbench.SNAKEFILE
"""


def new_method(name: str) -> None:
    """Write a small working method to `methods/<name>.py`."""
    is_valid = re.fullmatch("[a-z][a-z0-9_]*", name) and not keyword.iskeyword(name)
    require(is_valid, f"{name!r} is no name for a method; use lower-case letters, digits and _")
    require(
        name not in ("ib", "np", "gaussian_filter", "range"), f"{name!r} is taken by Python code"
    )
    require(name not in Registry().names, f"there is a method {name!r} already")
    path = Path("methods", f"{name}.py")
    require(not path.exists() and not path.with_suffix("").exists(), f"{path} exists already")
    write_atomically(path, _METHOD.format(name=name))
    print(f"wrote {path}; try it with: inpaintbench check {name}")


def init(folder: Path) -> None:
    """Write the Snakefile, the config and the profiles of a new study folder."""
    require(folder.is_dir() or not folder.exists(), f"{folder} is a file")
    files = {
        Path("Snakefile"): _SNAKEFILE.encode(),
        Path("config/config.yaml"): (ROOT / "config/config.yaml")
        .read_bytes()
        .replace(b"# seed:", b"seed:", 1),
        **{file.relative_to(WORKFLOW): file.read_bytes() for file in WORKFLOW.glob("profiles/*/*")},
    }
    for name in files:
        require(not (folder / name).exists(), f"{folder / name} exists already")
    for name, content in files.items():
        write_atomically(folder / name, content)
    for parts in ("methods", "degradations", "metrics"):
        (folder / parts).mkdir(exist_ok=True)
    print(f"made {folder}; in it, run: snakemake preview")
