"""Define how a method, a degradation or a metric is declared, by users and by us alike.

Each is a decorated function. Its name is the part's name, and its keyword arguments are its
parameters. Calling a part calls its function, so one can build on another.
"""

import inspect
import math
import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Integral, Real
from os import PathLike
from typing import Any, overload

import numpy as np

from inpaintbench.errors import require, unknown
from inpaintbench.kernels.arrays import Array, magnitude
from inpaintbench.kernels.setups import FOLDERS, set_up
from inpaintbench.problems import KSpace, Problem

Kinds = type[Problem] | tuple[type[Problem], ...]
Function = Callable[..., Any]
Files = Iterable[str | PathLike[str]]


@dataclass(frozen=True, eq=False)
class Part:
    """Wrap the function of a method, a degradation or a metric."""

    function: Function
    files: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        # This lets help() and notebooks show the function's own docstring and signature.
        vars(self).update(__doc__=self.function.__doc__, __wrapped__=self.function)

    def __call__(self, *arguments: Any, **parameters: Any) -> Any:
        """Call the part's function."""
        return self.function(*arguments, **parameters)

    @property
    def name(self) -> str:
        """Return the part's name, which is that of its function."""
        return getattr(self.function, "__name__", type(self.function).__name__)

    @property
    def is_built_in(self) -> bool:
        """Tell whether it is one of the library's own degradations or metrics."""
        module = getattr(self.function, "__module__", None) or ""
        return module.startswith("inpaintbench.") and not module.startswith("inpaintbench.plugins_")

    @property
    def arguments(self) -> Mapping[str, inspect.Parameter]:
        """Return the arguments of the part's function, by name."""
        return inspect.signature(self.function).parameters


@dataclass(frozen=True, eq=False, kw_only=True)
class Method(Part):
    """Wrap a function from a Problem to an image, or a generator of iterates. See `method`."""

    label: str = ""
    accepts: Kinds = Problem
    cite: str = ""
    oracle: bool = False
    grid: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    colour: bool | Callable[[Problem], bool] = False
    threads: int = 1
    resources: Mapping[str, int | str] = field(default_factory=dict)
    conda: str = ""
    setup: Callable[[], object] | None = None

    def __call__(self, *arguments: Any, **parameters: Any) -> Any:
        """Call the method's function on a problem."""
        self.prepare()
        return self.function(*arguments, **parameters)

    def takes(self, problem: Problem) -> bool:
        """Tell whether it accepts a problem. Code for real images gets no complex one."""
        if isinstance(problem, KSpace):
            return _names_k_space(self.accepts) and isinstance(problem, self.accepts)
        return isinstance(problem, self.accepts)

    def prepare(self) -> None:
        """Call its `setup`, if that is still to be done in this process."""
        if self.setup:
            set_up(self.setup, self.folder)

    @property
    def folder(self) -> str:
        """Return the folder that its setup or its import has changed into, if one did."""
        file = getattr(sys.modules.get(getattr(self.function, "__module__", "")), "__file__", "")
        return FOLDERS.get(self.setup) or FOLDERS.get(file, "")

    @property
    def defaults(self) -> dict[str, Any]:
        """Return the method's parameters with their default values."""
        return {name: x.default for name, x in self.arguments.items() if x.default is not x.empty}

    @property
    def takes_rng(self) -> bool:
        """Tell whether the method asks for a random generator."""
        rng = self.arguments.get("rng")
        return rng is not None and (rng.default is None or rng.default is rng.empty)

    def bind(self, parameters: Mapping[str, Any]) -> dict[str, Any]:
        """Return the defaults, with the checked `parameters` in their place."""
        return bound_to(self.defaults, parameters, self.name)


def bound_to(
    defaults: Mapping[str, Any], parameters: Mapping[str, Any], method: str
) -> dict[str, Any]:
    """Check `parameters` against the `defaults` of a method, and return the two merged."""
    bound = dict(defaults)
    for name, value in parameters.items():
        if name not in bound:
            raise unknown(f"{method} parameter", name, bound)
        bound[name] = _like(bound[name], value, name)
    for name, least in (("max_iterations", 1), ("tolerance", 0)):
        if isinstance(value := bound.get(name), Real):
            require(float(value) >= least, f"{name} must be at least {least}, not {value}")
    return bound


class Share(float):
    """Mark a degradation's parameter as lying between 0 and 1, when used as its annotation."""


@dataclass(frozen=True, eq=False)
class Degradation(Part):
    """Wrap a function from a clean image and a random generator to a Problem. See `degradation`."""

    def check(self, parameters: Mapping[str, Any]) -> None:
        """Refuse parameters that the degradation does not have, cannot take, or still lacks."""
        own = dict(list(self.arguments.items())[2:])
        for name, value in parameters.items():
            if name not in own:
                raise unknown(f"{self.name} parameter", name, own)
            wrong = f"{self.name} parameter {name!r} cannot be {value!r}"
            require(_fits(own[name], value), wrong + _right_form(value))
            if own[name].annotation in (Share, Share | None) and value is not None:
                hint = f"; for {value:g}% write {value / 100:g}" if 1 < value <= 100 else ""
                require(0 <= value <= 1, f"{wrong}: it lies between 0 and 1{hint}")
        for name, argument in own.items():
            is_given = name in parameters or argument.default is not argument.empty
            require(is_given, f"the degradation {self.name} needs {name!r}")


@dataclass(frozen=True, eq=False, kw_only=True)
class Metric(Part):
    """Wrap a function from the clean and the restored image to a number. See `metric`."""

    label: str = ""
    higher_is_better: bool = True
    decimals: int | None = None

    def __call__(self, *arguments: Any, **parameters: Any) -> float:
        """Call the metric's function."""
        images = arguments[:2]
        if images and isinstance(images[0], np.ndarray) and np.iscomplexobj(images[0]):
            images = tuple(map(magnitude, images))
        score = self.function(*map(_as_scored, images), *arguments[2:], **parameters)
        is_complex = isinstance(score, complex) or "complex" in str(getattr(score, "dtype", ""))
        require(not is_complex, f"{self.name} gave a complex number")
        return float(score)

    @cached_property
    def takes_problem(self) -> bool:
        """Tell whether the metric also asks for the problem."""
        return "problem" in list(self.arguments)[2:]


@dataclass(frozen=True)
class WithParts:
    """Give an image together with named arrays, which become the `parts` of the Restoration.

    A method may return or yield it. `parts` is called only if they are wanted, before the method
    goes on, and is not timed. Of each name, the last array is kept.

    Examples
    --------
    >>> @ib.method(label="Start")
    ... def start(problem):
    ...     return ib.WithParts(problem.start(), lambda: {"holes": problem.missing})
    >>> ib.solve(ib.degrade(data.camera(), "text"), start).parts["holes"].shape
    (512, 512)
    """

    image: Array
    parts: Callable[[], Mapping[str, Array]]


def method(
    *,
    label: str,
    accepts: Kinds = Problem,
    cite: str = "",
    oracle: bool = False,
    files: Files = (),
    grid: Mapping[str, Sequence[Any]] | None = None,
    colour: bool | Callable[[Problem], bool] = False,
    threads: int = 1,
    resources: Mapping[str, int | str] | None = None,
    conda: str = "",
    setup: Callable[[], object] | None = None,
) -> Callable[[Function], Method]:
    """Declare a method: `(problem, *, parameters)`, which returns an image or yields its iterates.

    The function's name is the method's, and its keyword arguments are its parameters. One called
    `rng` gets a generator that is seeded for the run. So are the global generators of NumPy and
    Python, and that of torch if the file imports it at the top.

    Parameters
    ----------
    label : str
        What tables and figures call it.
    accepts : kind of Problem, or tuple of kinds
        What it can solve. The default is every kind of real image, for which `start` and `project`
        are enough. For complex ones too, write `(Problem, KSpace)`.
    cite : str
        Where it was published.
    oracle : bool
        If true, it is given the clean image as a second argument and is left out of rankings.
    files : paths
        The files or folders that it reads, beside its own file or in the working folder. The
        workflow runs it again when one of them changes.
    grid : dict of lists
        For some of its parameters, the values that tuning tries.
    colour : bool or function
        If true, it gets a colour problem whole, as height x width x channels. Otherwise it is run
        on each channel. A function of the problem decides for each one.
    threads : int
        The cores that its job asks for.
    resources : dict
        What else its job asks for, such as `{"mem_mb": 8000, "gpu": 1}`. With
        `snakemake --resources gpu=1`, one such job runs at a time. Without `mem_mb`, it asks for
        `mem_mb_per_megapixel` (60) on the largest picture, each channel counted.
    conda : str
        The name or the file of the environment that it runs in under `--sdm conda`. That needs the
        dependencies of this package, so start from its `environment.yml`.
    setup : function
        It is called without arguments before the first run in a process, and is not timed. Load a
        model in it.

    Examples
    --------
    >>> from scipy.ndimage import gaussian_filter
    >>> @ib.method(label="Diffusion", grid={"width": [0.5, 1.0]})
    ... def diffusion(problem, *, width=0.5, max_iterations=20):
    ...     image = problem.start()
    ...     for _ in range(max_iterations):
    ...         image = problem.project(gaussian_filter(image, width))
    ...         yield image
    >>> ib.solve(ib.degrade(data.camera(), "text"), diffusion).iterations
    20
    """
    require(setup is None or callable(setup), "setup must be a function: write load, not load()")
    return lambda function: Method(
        function,
        _names(files),
        label=label,
        accepts=accepts,
        cite=cite,
        oracle=oracle,
        grid=grid or {},
        colour=colour,
        threads=threads,
        resources=resources or {},
        conda=conda,
        setup=setup,
    )


@overload
def degradation(function: Function, /) -> Degradation: ...
@overload
def degradation(*, files: Files = ()) -> Callable[[Function], Degradation]: ...
def degradation(function: Function | None = None, /, *, files: Files = ()) -> Any:
    """Declare a degradation: `(clean, rng, *, parameters) -> Problem`. Its name is its kind.

    The problem has the image's shape. If its holes show the clean image, they are set to 0.
    A parameter called `file` may name a folder, and then gets the file that is paired with the
    picture. For `files`, see `method`.

    Examples
    --------
    >>> @ib.degradation
    ... def dead_rows(clean, rng, *, every=8):
    ...     missing = np.zeros(clean.shape, bool)
    ...     missing[rng.integers(every) :: every] = True
    ...     return ib.MissingPixels(np.where(missing, 0, clean), missing)
    >>> float(ib.degrade(data.camera(), dead_rows).missing.mean())
    0.125
    """
    return Degradation(function) if function else lambda each: Degradation(each, _names(files))


def metric(
    *, label: str, higher_is_better: bool = True, decimals: int | None = None, files: Files = ()
) -> Callable[[Function], Metric]:
    """Declare a metric: `(clean, restored) -> float`, on floats from 0 to 255.

    If the clean image is complex, it gets the magnitudes of both.
    If it has a keyword argument `problem`, that is the Problem, cropped like the images.
    Tables call it `label`, rank by `higher_is_better`, and print it with `decimals`, or else with
    three digits or more. For `files`, see `method`.

    Examples
    --------
    >>> @ib.metric(label="MAE", higher_is_better=False)
    ... def mae(clean, restored):
    ...     return abs(clean - restored).mean()
    >>> mae(np.zeros(4), np.full(4, 3))
    3.0
    """
    return lambda function: Metric(
        function, _names(files), label=label, higher_is_better=higher_is_better, decimals=decimals
    )


def _names_k_space(kinds: Any) -> bool:
    members = kinds if isinstance(kinds, tuple) else getattr(kinds, "__args__", None)
    return any(map(_names_k_space, members)) if members is not None else issubclass(kinds, KSpace)


def _as_scored(image: Any) -> Any:
    """Turn an array of small numbers into floats, since its differences would wrap or overflow."""
    if isinstance(image, np.ndarray) and (image.dtype.kind in "biu" or image.dtype == np.float16):
        return image.astype(np.result_type(image.dtype, np.float32))
    return image


def _names(files: Files) -> tuple[str, ...]:
    return tuple(map(str, [files] if isinstance(files, str | PathLike) else files))


def _like(default: Any, value: Any, name: str) -> Any:
    """Check that `value` has the type of `default`, and return it as a plain Python value."""
    if isinstance(default, bool):
        require(value in (True, False), f"{name} must be true or false, not {value!r}")
        return bool(value)
    if isinstance(default, int | float):
        is_switch = isinstance(default, int) and default in (0, 1)
        is_number = isinstance(value, Real) and math.isfinite(value)
        is_number &= is_switch or not isinstance(value, bool)
        require(is_number, f"{name} must be a finite number, not {value!r}{_right_form(value)}")
        if isinstance(default, float):
            return float(value)
        is_whole = isinstance(value, Integral) or float(value).is_integer()
        require(is_whole, f"{name} must be a whole number, not {value!r}")
        return int(value)
    if isinstance(default, str):
        require(isinstance(value, str), f"{name} must be text, not {value!r}")
    return value


def _fits(argument: inspect.Parameter, value: Any) -> bool:
    """Tell whether `value` fits an argument's annotation or, if it has none, its default."""
    wanted = argument.annotation
    if value is None and argument.default is None:
        return True
    if isinstance(value, bool) and _takes_amount(argument):
        return False
    if wanted in (str, bool, int):
        return isinstance(value, Integral if wanted is int else wanted)
    if wanted in (float, float | None, Share, Share | None) or isinstance(argument.default, Real):
        return isinstance(value, Real)
    return isinstance(argument.default, str) or isinstance(value, bool) or not _right_form(value)


def _takes_amount(argument: inspect.Parameter) -> bool:
    """Tell whether a parameter is a number, and no switch that is written as 0 or 1."""
    default = argument.default
    if argument.annotation in (int, float, float | None, Share, Share | None):
        return True
    return isinstance(default, float) or (isinstance(default, int) and default not in (0, 1))


def _right_form(value: Any) -> str:
    """Suggest how to write a value that was meant as a number, such as 50% or 0,5."""
    if isinstance(value, bool):
        return "; it takes a number, and YAML reads yes, no, on and off as true or false"
    if isinstance(value, str) and (found := re.fullmatch(r"(-?\d*[.,]?\d+) ?(%?)", value.strip())):
        return f"; write {float(found[1].replace(',', '.')) / (100 if found[2] else 1):g}"
    return ""
