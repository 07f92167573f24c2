"""Join the readings of all papers."""

from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.jobs.options import FILE, FILES, parse


def main(words: list[str]) -> None:
    """Run the job `join_readings` with the options that its rule passes."""
    given = parse(words, readings=FILES, output=FILE)
    write_rows(given.output, read_rows(given.readings))
    print("joined", *given.readings)
