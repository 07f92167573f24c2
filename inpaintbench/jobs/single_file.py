"""Hand over the stored file of one image. That fails if its method did."""

from inpaintbench.jobs.check_methods import require_no_failure
from inpaintbench.jobs.options import FILE, FILES, parse


def main(words: list[str]) -> None:
    given = parse(words, lists=FILES, root=FILE)
    require_no_failure(given.lists, given.root)
