"""Run one method on the many pieces of a picture, on all cores."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from inpaintbench.contract import Function
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.seeding import global_state, seeded_globals
from inpaintbench.kernels.setups import working_folder
from inpaintbench.kernels.threads import in_threads
from inpaintbench.problems import Problem
from inpaintbench.registry import method_of
from inpaintbench.runner import run, scale_warning

Piece = TypeVar("Piece")
Result = TypeVar("Result")
# A function that is called with the share of the work that is done.
Progress = Callable[[float], None]


class Solver:
    """Solve problems with one method and its parameters, when called."""

    def __init__(
        self,
        method: str | Function,
        parameters: Mapping[str, Any],
        progress: Progress = lambda share: None,
    ) -> None:
        self.method, self._progress, self._is_alone = method_of(method), progress, False
        # Some papers start from black holes, which only costs time and quality on a real picture.
        warm = {"warm_start": True} if "warm_start" in self.method.defaults else {}
        self._parameters = self.method.bind({**warm, **parameters})
        self.method.prepare()

    def __call__(self, problem: Problem) -> Array:
        """Solve one problem, and return its image."""
        image = run(self.method, problem, self._parameters, seeds_globals=self._is_alone).image
        if warning := scale_warning(problem, image):
            warnings.warn(f"{self.method.name}: {warning}", stacklevel=1)
        return image

    def each(
        self,
        work: Callable[[Piece], Result],
        pieces: Sequence[Piece],
        take: Callable[[Piece, Result], None],
    ) -> None:
        """Run `work` on each piece in threads, and hand the results to `take` in order.

        A method that draws from a global generator is given one piece at a time.
        """
        done = 0
        # The folder is set here, before the threads start, as they all share it.
        with working_folder(self.method.folder), seeded_globals(0):
            untouched, results = global_state(), in_threads(work, pieces)
            for result in results:
                if global_state() != untouched:
                    break
                take(pieces[done], result)
                self._progress((done := done + 1) / len(pieces))
            results.close()
            self._is_alone = True
            for piece in pieces[done:]:
                take(piece, work(piece))
                self._progress((done := done + 1) / len(pieces))
            self._is_alone = False
