"""Draw all problems of one experiment on one image."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path

from inpaintbench.degradations import Degradation, degrade, seed
from inpaintbench.files import store


def main(cases: dict[str, Degradation], draws: int, image: Path, output: Path) -> None:
    source, clean = store.read_image(image)
    name = source["image"]

    def entries() -> Iterator[store.Entry]:
        for (case, degradation), draw in product(cases.items(), range(1, draws + 1)):
            about = {
                **{key: source[key] for key in ("image", "image_sha256", "stand_in", "preview")},
                "case": case,
                "degradation": degradation,
                "draw": draw,
                "seed": seed(name, degradation, draw),
            }
            print(case, "draw", draw, "seed", about["seed"])
            yield store.problem_entry(about, degrade(clean, degradation, image=name, draw=draw))

    store.write(output, "problems", entries())
