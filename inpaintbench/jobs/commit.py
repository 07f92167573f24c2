"""Put what `tune` or `readings` has found into the studies' folders."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import PACKAGE
from inpaintbench.jobs.options import FILES, parse


def main(words: list[str]) -> None:
    """Run the job `commit` with the options that its rule passes."""
    given = parse(words, made=FILES, committed=FILES)
    commit(given.made, given.committed)


def commit(made: Sequence[Path], committed: Sequence[Path]) -> None:
    """Put files in the place of the committed ones. An installed package is left as it is."""
    for source, copy in zip(made, committed, strict=True):
        if not copy.is_relative_to(PACKAGE):
            update(copy, source.read_bytes())


def update(path: Path, content: bytes) -> None:
    """Write a committed file if its content is new, and say so."""
    if not path.exists() or path.read_bytes() != content:
        write_atomically(path, content)
        print("Updated", path)
