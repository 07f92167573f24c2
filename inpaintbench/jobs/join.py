"""Join CSV files: the scores of a paper's experiments, or the readings of all papers."""

from pathlib import Path

from inpaintbench.files.rows import read_rows, write_rows


def main(scores: list[Path], output: Path) -> None:
    write_rows(output, read_rows(scores))
    print("joined", *scores)
