"""How a paper's folder describes its experiments."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any, Literal

from inpaintbench.errors import require


@dataclass(frozen=True)
class Solver:
    """A method as one experiment sets it up.

    `variant` and `label` tell several set-ups of one method apart. `tune` searches `grid`; the
    winners, or those of the solver named by `tuned_as`, fill in what `parameters` leaves open.
    With `tries_defaults`, the method's defaults are one more point of the search.
    The result of the solver named by `first_stage` goes to the method's parameter of that name,
    wherever the two agree in their other parameters.

    Two fields concern the first draw, which figures show. `extend_to` maps images to a count of
    iterations that it runs on to; it is scored where it would have stopped. On the images in
    `parts_on`, the method's parts are stored. On those in `extend_all_on`, every draw runs on.
    """

    method: str
    parameters: Mapping[str, Any] = field(default_factory=dict)
    variant: str = ""
    grid: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    label: str = ""
    latex: str = ""  # the label in LaTeX tables
    detail: str = ""  # follows the label, in brackets
    tuned_as: str = ""
    first_stage: str = ""
    extend_to: Mapping[str, int] = field(default_factory=dict)
    parts_on: Sequence[str] = ()
    extend_all_on: Sequence[str] = ()
    tries_defaults: bool = False

    @property
    def name(self) -> str:
        return f"{self.method}-{self.variant}" if self.variant else self.method


@dataclass(frozen=True)
class Experiment:
    """Every solver on every draw of every case of every image.

    `cases` maps a name to a degradation. `draws` is the configured number unless it is set.
    `metrics` are the columns of its scores, and tuning goes by the first. Where a protocol asks for
    it, restorations are `scored_as` "clipped" to the grey scale, or as "bytes", which rounds too.

    A case with a `file` of the manifest has another degradation as its `stand_in`.

    Three fields belong to an experiment that reruns another under a `reading`: the solvers that are
    `retuned` for it, and for each image that it swaps in, the one that this `stands_for`.

    `more_draws` has the count for images on which the usual draws leave a large margin undecided.
    A search goes by the mean over `tuning_draws`.
    """

    name: str
    images: Sequence[str]
    cases: Mapping[str, Mapping[str, Any]]
    solvers: Sequence[Solver]
    draws: int | None = None
    metrics: Sequence[str] = ("psnr", "snr", "ssim")
    scored_as: Literal["", "clipped", "bytes"] = ""
    reading: str = ""
    retuned: Sequence[str] = ()
    stands_for: Mapping[str, str] = field(default_factory=dict)
    more_draws: Mapping[str, int] = field(default_factory=dict)
    tuning_draws: int = 1

    @property
    def searched(self) -> list[Solver]:
        """The solvers whose grids `tune` searches on this experiment."""
        return [s for s in self.solvers if s.grid and (not self.reading or s.name in self.retuned)]

    def tuning_key(self, image: str, case: str, solver: str) -> tuple[str, str, str]:
        """Where `tuned.csv` has the winner of a run."""
        if solver in self.retuned:
            return image, f"{case}@{self.reading}", solver
        return self.stands_for.get(image, image), case, solver


@dataclass(frozen=True)
class Paper:
    """`outputs` maps each figure or table, such as `fig03`, to the experiments that it reads.

    Those named in `shows_added` also show the methods that the user's config adds.
    `main_claim` is the statement of the claim that the report opens with, or those of several. If
    there are experiments for `tuning`, grids are searched on those, and one winner serves all
    images of a case.

    Where an iteration of each method costs about the same, a printed time over that of the method
    `timed_against` is a ratio of iterations, and so is evidence between readings.

    The `example` shows the paper's own method on a free image, and is judged by nothing. `scenes`
    has the (image, case) pairs of each figure that opens the report's viewer.
    """

    title: str
    experiments: Sequence[Experiment]
    outputs: Mapping[str, Sequence[Experiment]]
    shows_added: Sequence[str] = ()
    main_claim: str | Sequence[str] = ()
    tuning: Sequence[Experiment] = ()
    timed_against: str = ""
    example: Experiment | None = None
    scenes: Mapping[str, Sequence[tuple[str, str]]] = field(default_factory=dict)

    @property
    def authors(self) -> str:
        """With the year, from a title such as "Li and Zeng (2016). A new framework."."""
        return self.title.partition(". ")[0]

    @property
    def topic(self) -> str:
        return self.title.partition(". ")[2].rstrip(".")

    @property
    def main_claims(self) -> Sequence[str]:
        return [self.main_claim] if isinstance(self.main_claim, str) else self.main_claim

    def __post_init__(self) -> None:
        runs = Counter(
            (image, case, solver.name)
            for each in self.experiments
            for image, case, solver in product(each.images, each.cases, each.solvers)
        )
        for run, count in runs.items():
            require(count == 1, f"{self.title}: the run {' '.join(run)} is listed {count} times")


def example(image: str, case: str, degradation: Mapping[str, Any], solver: Solver) -> Experiment:
    """A paper's example. The report gives `case` as its caption."""
    return Experiment("example", [image], {case: degradation}, [solver], draws=1)
