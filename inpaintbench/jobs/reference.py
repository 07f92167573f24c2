"""The only jobs that write into the source tree. Each says which files it has changed."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import IS_CHECKOUT
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.planning.studies import Study, find_papers
from inpaintbench.suite.showing.manual.quoting import pages, requoted
from inpaintbench.suite.showing.scenes import read_scenes, scene_of
from inpaintbench.testsets.manifest import Manifest

REFERENCE, GALLERY = Path("results/reference"), Path("paper_figures/gallery")


def commit(made: Sequence[Path], committed: Sequence[Path]) -> None:
    """Put files in the place of the committed ones. An installed package is left as it is."""
    if IS_CHECKOUT:
        for source, copy in zip(made, committed, strict=True):
            _update(copy, source.read_bytes())


def make_reference(made: Sequence[Path]) -> None:
    """Keep this run's verdicts, tables and free pictures, and quote them in the docs."""
    images = Manifest().images
    runs = read_rows(path for path in made if path.name == "scores.csv")
    lacking = ", ".join(
        sorted({x["image"] for x in runs if x["stand_in"] and images[x["image"]].file})
    )
    require(not lacking, f"a reference needs the real images, and {lacking} are stand-ins")
    for path in made:
        if path.name in ("outcomes.csv", "fits.csv"):
            commit([path], [Study(path.parent.name).file(path.name)])
        elif path.name == "scenes":
            _keep_example(path)
        elif path.parent == REFERENCE.parent:
            _update(REFERENCE / path.name, path.read_bytes())
        elif path.name == "overview.png":
            _update(GALLERY / path.name, path.read_bytes())
        elif path.stem.startswith("table") and path.suffix != ".html":
            _update(REFERENCE / path.parent.name / path.name, path.read_bytes())
        elif path.parent.name == "leaderboard" and path.suffix == ".png":
            # Its images are the only ones that may be shown.
            _update(GALLERY / f"leaderboard_{path.name}", path.read_bytes())
    requote_docs()


def requote_docs() -> None:
    for page in pages(Path()):
        _update(page, requoted(page.read_text("utf-8"), REFERENCE).encode())


def _keep_example(scenes: Path) -> None:
    key = scenes.parent.name
    for example in Study(key).examples if key in find_papers() else ():
        (image,) = example.images
        require(not Manifest().images[image].file, f"the example of {key} needs a free image")
        if scene := scene_of(read_scenes(scenes)[0], [image, *example.cases]):
            for name, layer in zip(("degraded", "restored", "clean"), scene["layers"], strict=True):
                _update(GALLERY / f"{key}_{name}.png", (scenes / layer["file"]).read_bytes())


def _update(path: Path, content: bytes) -> None:
    if not path.exists() or path.read_bytes() != content:
        write_atomically(path, content)
        print("Updated", path)
