"""Compile functions with Numba, and cache them wherever a cache can be written."""

from collections.abc import Callable
from typing import Any

import numba


def compiled(function: Callable[..., Any], **options: Any) -> Any:
    """Compile a function with Numba, so that it releases the GIL and is cached if possible."""
    try:
        return numba.njit(cache=True, nogil=True, **options)(function)
    except RuntimeError:
        # Neither the installation nor the home folder can be written to, so each run compiles.
        return numba.njit(nogil=True, **options)(function)
