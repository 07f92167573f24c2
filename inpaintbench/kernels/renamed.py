"""Keep the old keywords of renamed arguments working, since users' copies of methods pass them."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)


def with_old_keywords(**new_names: str) -> Callable[[Class], Class]:
    """Make a class decorator under which the constructor also takes each old keyword."""

    def decorate(decorated: Any) -> Any:
        construct = decorated.__init__

        @wraps(construct)
        def translated(self: Any, *arguments: Any, **keywords: Any) -> None:
            old = {new_names[x]: keywords.pop(x) for x in new_names.keys() & keywords.keys()}
            construct(self, *arguments, **keywords | old)

        decorated.__init__ = translated
        return decorated

    return decorate
