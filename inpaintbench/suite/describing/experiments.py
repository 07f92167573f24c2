"""Define the classes in which a study describes its experiments, figures and tables."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from itertools import product
from typing import Any, Self

from inpaintbench.errors import require, unknown

# An experiment cannot have these names, as a study's results have such folders too.
_RESERVED = ("inputs", "report", "scenes", "tuned")
_SCORING = ("clip", "round", "channel", "border")


@dataclass(frozen=True)
class Solver:
    """Set a method up for an experiment. Its `name` is `method`, or `method-variant`.

    Parameters
    ----------
    method : str
        The name of a built-in method, or of one in `methods/`.
    parameters : dict
        Values that replace the method's defaults.
    variant : str
        A word that tells several solvers of one method apart.
    grid : dict of lists
        Values to tune. The best point fills in what `parameters` leaves open.
    label, latex, detail : str
        What tables call it, as text and as LaTeX, and what follows that in brackets.
    tuned_as : str
        The name of another solver, whose tuned values it takes.
    first_stage : str
        The name of another solver, whose result the method gets as its parameter `first_stage`
        wherever the two agree in their other parameters.
    parts_on : list of str
        The images on which the first draw stores the method's parts.
    keeps_parts : bool
        Whether every run stores them.
    checkpoints : list of int
        The iterations whose iterates are stored.
    runs_per_job : int
        For a slow method, the most problems that one job solves.
    """

    method: str
    parameters: Mapping[str, Any] = field(default_factory=dict)
    variant: str = ""
    _: KW_ONLY
    grid: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    label: str = ""
    latex: str = ""
    detail: str = ""
    tuned_as: str = ""
    first_stage: str = ""
    parts_on: Sequence[str] = ()
    keeps_parts: bool = False
    checkpoints: Sequence[int] = ()
    runs_per_job: int | None = None

    def __post_init__(self) -> None:
        is_word = re.fullmatch(r"[\w.]*", self.variant, re.ASCII)
        require(is_word, f"the variant {self.variant!r} may hold letters, digits, _ and . alone")
        is_count = self.runs_per_job is None or _is_count(self.runs_per_job)
        require(is_count, f"runs_per_job must be a whole number above 0, not {self.runs_per_job!r}")
        are_counts = all(map(_is_count, self.checkpoints))
        require(are_counts, f"checkpoints must be whole numbers from 1, not {self.checkpoints!r}")

    @property
    def name(self) -> str:
        """Return the name of the method, followed by that of the variant if there is one."""
        return f"{self.method}-{self.variant}" if self.variant else self.method


@dataclass(frozen=True)
class Experiment:
    """Run every solver on every draw of every case of every image.

    Parameters
    ----------
    name : str
        The name of its folder under `results/<paper>/`.
    images : list of str
        Names of test images, or paths of picture files from the study folder.
    cases : dict
        For each case's name, a degradation as in a benchmark: `{"kind": "text", "size": 20}`.
    solvers : list of Solver
        The methods to run.
    draws : int
        How many random draws are scored. The default is the config's number.
    metrics : list of str
        The columns of its scores. Tuning goes by the first.
    scoring : dict
        Steps before scoring, as in a benchmark; `{"clip": True}` clips without rounding.
    more_draws : dict
        A larger number of draws for some of the images.
    tuning_draws : int
        How many draws a search takes the mean of.
    """

    name: str
    images: Sequence[str]
    cases: Mapping[str, Mapping[str, Any]]
    solvers: Sequence[Solver]
    draws: int | None = None
    _: KW_ONLY
    metrics: Sequence[str] = ("psnr", "snr", "ssim")
    scoring: Mapping[str, Any] = field(default_factory=dict)
    more_draws: Mapping[str, int] = field(default_factory=dict)
    tuning_draws: int = 1

    def __post_init__(self) -> None:
        is_name = re.fullmatch(r"\w+", self.name, re.ASCII) and self.name not in _RESERVED
        require(is_name, f"an experiment cannot be called {self.name!r}")
        _require_list(self.images, str, f"the images of {self.name}")
        _require_list(self.solvers, Solver, f"the solvers of {self.name}")
        _require_list(self.metrics, str, f"the metrics of {self.name}")
        require(
            isinstance(self.cases, Mapping)
            and all(isinstance(name, str) and _is_case(x) for name, x in self.cases.items()),
            f'the cases of {self.name} must be like {{"text": {{"kind": "text"}}}}',
        )
        for count in (self.draws, self.tuning_draws, *self.more_draws.values()):
            is_count = count is None or _is_count(count)
            require(is_count, f"a number of draws must be whole and above 0, not {count!r}")
        _chosen("step of scoring", _SCORING, self.scoring)

    def only(
        self,
        *,
        images: Iterable[str] | None = None,
        cases: Iterable[str] | None = None,
        solvers: Iterable[str] | None = None,
        draws: int | None = None,
    ) -> Self:
        """Narrow the experiment to some images, cases and solvers, and to its first `draws`.

        With `solvers=[]`, only the problems are left.
        """
        named = {solver.name: solver for solver in self.solvers}
        return replace(
            self,
            images=_chosen(f"{self.name} image", self.images, images),
            cases={x: self.cases[x] for x in _chosen(f"{self.name} case", self.cases, cases)},
            solvers=[named[x] for x in _chosen(f"{self.name} solver", named, solvers)],
            draws=self.draws if draws is None else draws,
            more_draws=self.more_draws if draws is None else {},
        )


class Output:
    """Declare what a figure or table reads. Only that is computed for it, and handed to it.

    Parameters
    ----------
    experiments : Experiment
        Experiments of the paper, whole or narrowed by `only`. Of one for tuning, it reads the
        trials.
    images : list of str
        Further images, of which it reads the clean pixels alone.
    shows_added : bool
        Whether it also shows the methods that the config's `add_to_papers` names.
    opens_viewer : bool
        Whether a click on it in the report opens the viewer, at its first image and case.
    """

    def __init__(
        self,
        *experiments: Experiment,
        images: Sequence[str] = (),
        shows_added: bool = False,
        opens_viewer: bool = False,
    ) -> None:
        _require_list(experiments, Experiment, "what an Output reads")
        _require_list(images, str, "the images of an Output")
        self.experiments, self.images = experiments, images
        self.shows_added, self.opens_viewer = shows_added, opens_viewer


@dataclass(frozen=True)
class Paper:
    """Gather the experiments and outputs of a paper. Its `experiments.py` calls this `PAPER`.

    Parameters
    ----------
    title : str
        Such as "Li and Zeng (2016). A new framework."
    experiments : list of Experiment
        No two of them may run a solver of one name on the same image and case.
    outputs : dict of Output
        A name such as `fig03` is a function in `figures.py`, and `table1` one in `tables.py`.
    tuning : list of Experiment
        If there are any, grids are searched on these, and one winner serves all images of a case.
        Otherwise each image has its own, found on a draw that is never scored.
    example : Experiment
        One run that opens the paper's page, and that nothing judges.
    colour : bool
        Whether picture files keep their channels.
    every_method : bool
        Whether each experiment runs every method that there is, tuned on its own grid and its
        defaults. A method's failure then holds up nothing else.
    most_viewed : int
        How many images of an experiment the report's viewer shows.
    viewer_metrics : list of str
        The scores that the viewer shows, of those that an experiment has. The first ranks.
    """

    title: str
    experiments: Sequence[Experiment]
    outputs: Mapping[str, Output] = field(default_factory=dict)
    _: KW_ONLY
    tuning: Sequence[Experiment] = ()
    example: Experiment | None = None
    colour: bool | None = None
    every_method: bool = False
    most_viewed: int = 50
    viewer_metrics: Sequence[str] = ("psnr", "ssim")

    def __post_init__(self) -> None:
        require(isinstance(self.title, str), "the title of a Paper must be text")
        _require_list(self.experiments, Experiment, "the experiments of a Paper")
        require(self.experiments, "a Paper needs an experiment")
        others = [*self.tuning, *filter(None, [self.example])]
        for name, count in Counter(each.name for each in (*self.experiments, *others)).items():
            require(count == 1, f"{count} experiments are called {name!r}")
        runs = Counter(
            (image, case, solver.name)
            for each in self.experiments
            for image, case, solver in product(each.images, each.cases, each.solvers)
        )
        for run, count in runs.items():
            require(count == 1, f"the run {' '.join(run)} is listed {count} times")
        for name, output in self.outputs.items():
            is_name = re.fullmatch(r"(fig|table)\w+", name) and not re.match(
                r"table\w*_tabular$", name
            )
            require(is_name, f"the name of an output must be like fig01 or table1, not {name!r}")
            require(isinstance(output, Output), f"{name} must be an Output, as in Output(MAIN)")


def _chosen(what: str, choices: Iterable[str], wanted: Iterable[str] | None) -> list[str]:
    """Return the `wanted` names once they are checked, or all the choices if that is None."""
    require(not isinstance(wanted, str), f"write [{wanted!r}], as a list")
    names = list(choices if wanted is None else wanted)
    for name in names if wanted else ():
        if name not in choices:
            raise unknown(what, name, choices)
    return names


def _require_list(values: Any, kind: type, what: str) -> None:
    is_list = isinstance(values, list | tuple) and all(isinstance(x, kind) for x in values)
    require(is_list, f"{what} must be a list of {'names' if kind is str else kind.__name__}")


def _is_count(value: Any) -> bool:
    return isinstance(value, int) and value > 0


def _is_case(case: Any) -> bool:
    return isinstance(case, Mapping) and isinstance(case.get("kind"), str)
