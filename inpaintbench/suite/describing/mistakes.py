"""Name the file and the line of a mistake in a study's folder."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import yaml

from inpaintbench.errors import InpaintbenchError, in_one_line


class _Located(InpaintbenchError):
    """Signal an error whose message already names its file."""


@contextmanager
def mistakes_in(file: Path) -> Iterator[None]:
    """Turn any error into one line, which names `file` or the place beside it that raised it."""
    try:
        yield
    except _Located:
        raise
    except (Exception, SystemExit) as error:
        line, cause = None, in_one_line(error)
        for frame in traceback.extract_tb(error.__traceback__):
            if Path(frame.filename).parent == file.absolute().parent:
                file, line = Path(frame.filename), frame.lineno
        if isinstance(error, SyntaxError) and error.filename:
            file, line, cause = Path(error.filename), error.lineno, error.msg
        elif isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
            line, cause = error.problem_mark.line + 1, str(error.problem)
        place = str(file).removeprefix(f"{Path.cwd()}/") + (f" line {line}" if line else "")
        raise _Located(f"{place}: {cause}") from error
