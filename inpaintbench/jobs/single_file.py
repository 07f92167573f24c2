"""Provide the stored file of one image, and fail if its method did."""

from inpaintbench.jobs.check_methods import require_none
from inpaintbench.jobs.options import FILE, FILES, parse
from inpaintbench.suite.running.receipts import failure_lines


def main(words: list[str]) -> None:
    """Run the job `single_file` with the options that its rule passes."""
    given = parse(words, lists=FILES, root=FILE)
    require_none(failure_lines(given.lists, given.root))
