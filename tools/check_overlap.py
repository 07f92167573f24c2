"""Look for a picture on which settings were chosen inside a scored one, at any likely scale.

It needs the real images, and prints each pair that correlates above 0.8.
"""

from collections.abc import Iterator
from itertools import product

import cv2
import numpy as np
from skimage.data import stereo_motorcycle

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.opponent import brightness
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.testsets.recipes import prepare

# Beside those that the targets tune on; docs/leaderboard.md says which method used which.
CHOSEN_ON = [f"set12_{number:02}" for number in (4, 5, 6, 7, 11, 12)]
SIDE, ALIKE = 32, 0.8
SCALES = np.geomspace(0.25, 4, 41)


def likeness(chosen: Array, scored: Array) -> float:
    """Return the best correlation of the middle of one picture with any square of the other."""
    return max(_correlations(chosen, scored), default=0.0)


def _correlations(chosen: Array, scored: Array) -> Iterator[float]:
    side = min(chosen.shape) * 2 // 3
    top, left = ((length - side) // 2 for length in chosen.shape)
    middle = _detail(chosen[top : top + side, left : left + side], SIDE / side)
    for factor in SIDE / side * SCALES:
        if factor * min(scored.shape) >= SIDE + 1:
            yield cv2.matchTemplate(_detail(scored, factor), middle, cv2.TM_CCOEFF_NORMED).max()


def _detail(image: Array, factor: float) -> Array:
    small = cv2.resize(image, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA)
    return small - cv2.GaussianBlur(small, (0, 0), 4)


def main() -> None:
    catalogue = Catalogue(merge_config({}, None))
    papers, finder = (
        [catalogue.studies[key].paper for key in catalogue.comparisons],
        catalogue.finder,
    )

    def pixels(name: str) -> Array:
        entry = finder.resolve(name)
        return brightness(prepare(entry, finder.local_file(entry)).astype(np.float32))

    tuning = [name for paper in papers for each in paper.tuning for name in each.images]
    chosen = {name: pixels(name) for name in (*tuning, *CHOSEN_ON)}
    chosen["motorcycle"] = brightness(stereo_motorcycle()[0].astype(np.float32))
    scored = {x: pixels(x) for paper in papers for each in paper.experiments for x in each.images}
    found = {(a, b): likeness(chosen[a], scored[b]) for a, b in product(chosen, scored)}
    for (first, second), value in found.items():
        if value > ALIKE:
            print(f"{first} is in {second}: correlation {value:.2f}")
    rest = max(value for value in found.values() if value <= ALIKE)
    print(f"The other pairs of {len(chosen)} and {len(scored)} pictures reach {rest:.2f}.")


if __name__ == "__main__":
    main()
