"""Join the scores of a study's batches, in the order in which the study lists its runs."""

from inpaintbench.files.rows import Row, read_rows, write_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.suite.job_settings import Order


def main(words: list[str]) -> None:
    """Run the job `join_scores` with the options that its rule passes."""
    given = parse(words, settings=JSON, own=FILES, added=FILES, output=FILE)
    order = Order(**given.settings)
    rows = [*in_order(read_rows(given.own), order), *in_order(read_rows(given.added), order)]
    write_rows(given.output, rows)
    print("joined", len(rows), "rows")


def in_order(rows: list[Row], order: Order) -> list[Row]:
    """Sort rows of scores by set, picture, solver, case and draw."""
    images = dict.fromkeys((row["experiment"], row["image"]) for row in rows)
    places = {image: place for place, image in enumerate(images)}

    def rank(row: Row) -> tuple[int, str, int, int, int, int]:
        experiment = row["experiment"]
        return (
            order.sets.index(row["set"]) if order.sets else 0,
            row["picture"] if order.by_title else "",
            places[experiment, row["image"]],
            order.solvers[experiment].index(row["solver"]),
            order.cases[experiment].index(row["case"]),
            int(row["draw"]),
        )

    return sorted(rows, key=rank)
