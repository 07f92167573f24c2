"""Run the command `inpaintbench`. Nothing heavy is imported until a command needs it."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from inpaintbench.cli.arguments import parser
from inpaintbench.errors import NO_MEMORY, InpaintbenchError


def main(words: Sequence[str] | None = None) -> int:
    """Run the command that `words` name, and return its exit status."""
    try:
        arguments = vars(parser().parse_args(words))
        module, function = arguments.pop("command").split(".")
        getattr(import_module(f"{__name__}.{module}"), function)(**arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader of our output, such as `head`, has closed it. Without this, Python would raise
        # the same error again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (InpaintbenchError, OSError) as error:
        print(f"inpaintbench: {error}", file=sys.stderr)
        return 1
    except MemoryError:
        print(f"inpaintbench: {NO_MEMORY}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
