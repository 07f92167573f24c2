"""What a method is: a function from a Problem to an image, or a generator of iterates."""

import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from os import PathLike
from typing import Any

from inpaintbench.errors import require, unknown
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import Problem

Kinds = type[Problem] | tuple[type[Problem], ...]


@dataclass(frozen=True)
class Method:
    """A decorated function. Calling it calls the function, so one method can build on another."""

    function: Callable[..., Any]
    label: str
    accepts: Kinds
    cite: str
    oracle: bool
    files: tuple[str, ...] = ()

    def __call__(self, *arguments: Any, **parameters: Any) -> Any:
        return self.function(*arguments, **parameters)

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def defaults(self) -> dict[str, Any]:
        """The parameters, which are the keyword arguments, with their defaults."""
        arguments = inspect.signature(self.function).parameters.values()
        return {each.name: each.default for each in arguments if each.default is not each.empty}

    def bind(self, parameters: Mapping[str, Any]) -> dict[str, Any]:
        """All parameters: the defaults, overridden by `parameters` once those are checked."""
        bound = self.defaults
        for name, value in parameters.items():
            if name not in bound:
                raise unknown(f"{self.name} parameter", name, bound)
            bound[name] = _like(bound[name], value, name)
        for name, least in (("max_iterations", 1), ("tolerance", 0)):
            if (value := bound.get(name)) is not None:
                require(value >= least, f"{name} must be at least {least}, not {value}")
        return bound


@dataclass(frozen=True)
class WithParts:
    """What a method may give in place of an image, to have named arrays stored beside it.

    `parts` is called only if they are wanted, before the method goes on, and is not timed.
    """

    image: Array
    parts: Callable[[], Mapping[str, Array]]


def method(
    *,
    label: str,
    accepts: Kinds = Problem,
    cite: str = "",
    oracle: bool = False,
    files: Iterable[str | PathLike[str]] = (),
) -> Callable[[Callable[..., Any]], Method]:
    """Declare a method. The function's name is its name, its keyword arguments its parameters.

    Parameters
    ----------
    label : str
        What tables and figures call it.
    accepts : kind of Problem, or tuple of kinds
        What it can solve; by default every kind.
    cite : str
        Where it was published.
    oracle : bool
        If true, it is given the clean image as a second argument and is left out of rankings.
    files : paths
        The files or folders that it reads, beside its own file or in the working folder. The
        workflow runs it again when one of them changes.
    """
    names = tuple(map(str, [files] if isinstance(files, str | PathLike) else files))
    return lambda function: Method(function, label, accepts, cite, oracle, names)


def _like(default: Any, value: Any, name: str) -> Any:
    """`value`, checked against the type of `default`. NumPy's numbers become Python's."""
    if isinstance(default, bool):
        require(value in (True, False), f"{name} must be true or false, not {value!r}")
        return bool(value)
    if isinstance(default, int | float):
        is_number = isinstance(value, Real) and math.isfinite(value)
        require(is_number, f"{name} must be a finite number, not {value!r}")
        if isinstance(default, float):
            return float(value)
        is_whole = isinstance(value, Integral) or float(value).is_integer()
        require(is_whole, f"{name} must be a whole number, not {value!r}")
        return int(value)
    if isinstance(default, str):
        require(isinstance(value, str), f"{name} must be text, not {value!r}")
    return value
