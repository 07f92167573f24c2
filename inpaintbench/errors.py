"""Define the error that bad input raises, and keep its message to one clear line."""

import difflib
import math
from collections.abc import Iterable
from numbers import Real

NO_MEMORY = "there is not enough memory"
_MOST_CHOICES = 60


class InpaintbenchError(ValueError):
    """Report bad input, in one line that names the cause. It is a `ValueError`.

    Examples
    --------
    >>> ib.inpaint(data.camera(), np.ones((512, 512)))
    Traceback (most recent call last):
    inpaintbench.errors.InpaintbenchError: the mask marks every pixel as missing
    """


class Declined(InpaintbenchError):
    """Raise it to turn a problem or a picture down. Tables then say why, and the run goes on.

    Examples
    --------
    >>> def noiseless(problem):
    ...     if problem.noise:
    ...         raise ib.Declined("it removes no noise")
    ...     return problem.start()
    >>> ib.solve(ib.degrade(data.camera(), "text", noise=5), noiseless)
    Traceback (most recent call last):
    inpaintbench.errors.Declined: it removes no noise
    """


class OtherKind(Declined):
    """Signal that a method is meant for another kind of problem."""


class Crashed(InpaintbenchError):
    """Signal that a method, degradation or metric ended the process, or ran out of time."""


class Damaged(InpaintbenchError):
    """Signal that a stored file cannot be read, which is no fault of the part that reads it."""


class Caution(UserWarning):
    """Warn of input that can be used, but is probably not what was meant."""


def require(condition: object, message: str) -> None:
    """Raise `message` unless `condition` holds."""
    if not condition:
        raise InpaintbenchError(message)


def require_positive(**values: float) -> None:
    """Raise for the first named value that is not above zero."""
    for name, value in values.items():
        is_positive = isinstance(value, Real) and 0 < value < math.inf
        require(is_positive, f"{name} must be above 0, not {value!r}")


def in_one_line(error: BaseException) -> str:
    """Describe an error in one short line, with its type unless it is one of ours."""
    kind = "" if isinstance(error, InpaintbenchError) else f"{type(error).__name__}: "
    return kind + " ".join(str(error).split())[:200]


def unknown(what: str, name: object, choices: Iterable[str]) -> InpaintbenchError:
    """Make the error for a name that is not among `choices`, which suggests the nearest one."""
    choices = sorted(choices)
    if nearest := difflib.get_close_matches(str(name), choices, n=1):
        hint = f"did you mean {nearest[0]!r}?"
    else:
        first = [*choices[:_MOST_CHOICES], "..."] if len(choices) > _MOST_CHOICES else choices
        hint = f"choose from {', '.join(first)}" if choices else "there are none"
    return InpaintbenchError(f"unknown {what} {name!r}; {hint}")
