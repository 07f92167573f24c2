"""Keep a run's verdicts, tables and free pictures as the reference, and quote them in the docs."""

from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.locations import METHODS
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.commit import commit, update
from inpaintbench.jobs.options import FILE, FILES, parse
from inpaintbench.registry import BUILT_IN_METHODS, built_in_methods
from inpaintbench.suite.describing.study import Study, built_in_papers
from inpaintbench.suite.showing.manual.quoting import pages, requoted
from inpaintbench.suite.showing.scenes import read_scenes, scene_of
from inpaintbench.testsets.manifest import Manifest

REFERENCE, GALLERY = Path("results/reference"), Path("paper_figures/gallery")


def main(words: list[str]) -> None:
    """Run the job `reference` with the options that its rule passes."""
    given = parse(
        words,
        scores=FILES,
        verdicts=FILES,
        tables=FILES,
        scenes=FILES,
        overview=FILE,
        free_figures=FILES,
        of_readings=FILES,
        committed=FILES,
    )
    images = Manifest().images
    stand_ins = {row["image"] for row in read_rows(given.scores) if row["stand_in"]}
    lacking = ", ".join(sorted(name for name in stand_ins & images.keys() if images[name].file))
    require(not lacking, f"a reference needs the real images, and {lacking} are stand-ins")
    commit(given.of_readings, given.committed)
    for path in given.verdicts:
        update(REFERENCE / path.name, path.read_bytes())
    for path in given.tables:
        update(REFERENCE / path.parent.name / path.name, path.read_bytes())
    for path in given.scenes:
        if study := built_in_papers().get(path.parent.name):
            _keep_example(study, path)
    update(GALLERY / given.overview.name, given.overview.read_bytes())
    for path in given.free_figures:
        update(GALLERY / f"{path.parent.name}_{path.name}", path.read_bytes())
    requote_docs()


def requote_docs() -> None:
    """Renew the generated parts of the docs, and the list of the built-in methods."""
    if Path("methods").resolve() == METHODS:
        update(BUILT_IN_METHODS, built_in_methods().encode())
    for page in pages(Path()):
        update(page, requoted(page.read_text("utf-8"), REFERENCE).encode())


def _keep_example(study: Study, scenes: Path) -> None:
    for example in study.examples:
        (image,) = example.images
        is_free = not Manifest().images[image].file
        require(is_free, f"the example of {study.key} needs a free image")
        if scene := scene_of(read_scenes(scenes)[0], [image, *example.cases]):
            for name, layer in zip(("degraded", "restored", "clean"), scene["layers"], strict=True):
                update(GALLERY / f"{study.key}_{name}.png", (scenes / layer["file"]).read_bytes())
