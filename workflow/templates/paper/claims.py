"""List the sentences of the paper, each with the function that checks it."""

from collections.abc import Iterator
from typing import Any

from inpaintbench.study import Claims, Comparison, Results

from .experiments import IMAGES

claims = Claims()


@claims.add(
    section="4",
    words="a few words of the sentence",
    statement="With half of the pixels missing, Framelet SB beats Telea",
    item="table1",
    main=True,
)
def framelet_beats_telea(results: Results) -> Iterator[Any]:
    yield Comparison(results, IMAGES, ["half"]).beats("framelet_sb", rival="telea")
