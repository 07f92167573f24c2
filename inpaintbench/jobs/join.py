"""Join CSV files."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.rows import read_rows, write_rows


def join(tables: Sequence[Path], output: Path, by_picture: bool) -> None:
    """Batches mix a user's pictures; `by_picture` gives them their order back."""
    rows = read_rows(tables)
    write_rows(output, sorted(rows, key=lambda x: x["picture"]) if by_picture else rows)
    print("joined", *tables)
