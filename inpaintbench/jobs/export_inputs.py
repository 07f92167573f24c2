"""Write a benchmark's damaged pictures and their masks as PNG files, for other code to read."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.lists import read_lists
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.kernels.arrays import PEAK, Array, in_any_channel
from inpaintbench.problems import MissingPixels
from inpaintbench.suite.running import saved

_CONVENTION = """\
<case>/<picture>.png is a damaged picture. In <picture>_mask.png, white (255) marks what is missing.
Further draws are <picture>_draw2.png and so on. Save each result under its damaged picture's name.
Save them in another folder, since this one is replaced whenever the problems change.
"""


def main(words: list[str]) -> None:
    """Run the job `export_inputs` with the options that its rule passes."""
    given = parse(words, images=FILES, problems=FILES, sets=JSON, output=FILE)
    export_inputs(given.images, given.problems, given.sets, given.output)


def export_inputs(
    clean: Sequence[Path], drawn: Sequence[Path], sets: Mapping[str, str], output: Path
) -> None:
    """Export the problems. Those of a pool that `sets` names go into the subfolder of that set."""
    images, notes = {x.image: x.read()[0].metadata for x in read_lists(clean)}, dict[str, None]()

    def write(path: Path, pixels: Array) -> None:
        require(not path.exists(), f"two files would be called {path}; rename a picture or a case")
        saved.write_png(path, pixels)

    if sets:
        notes["Each set has a subfolder of its own, and needs one among the results too."] = None
    for pool, listed in ((x.parent.name, each) for x in drawn for each in read_lists([x])):
        folder, problems = saved.subfolder(output, sets.get(pool, "")), listed.read()
        for record in problems:
            case, draw = record.metadata["case"], record.metadata["draw"]
            image = images[record.metadata["image"]]
            if record.why_absent:
                notes[f"{case}: {image['title']} is left out ({record.why_absent})."] = None
            elif saved.draw_of(record, problems) == draw:
                (path,), pixels = (
                    saved.places(folder, case, image["stem"], draw),
                    store.as_degraded(record),
                )
                require(
                    pixels.shape[2:] in ((), (3,)), f"PNG cannot hold the bands of {image['title']}"
                )
                write(path, pixels)
                if store.is_stored(record) and isinstance(
                    x := store.as_problem(record), MissingPixels
                ):
                    missing = in_any_channel(x.missing) if x.missing.ndim == 3 else x.missing
                    write(path.with_stem(f"{path.stem}_mask"), missing * PEAK)
                notes |= dict.fromkeys(f"{case}: {loss}." for loss in saved.losses(record))
    write_atomically(output / "README.txt", _CONVENTION + "".join(f"{note}\n" for note in notes))
