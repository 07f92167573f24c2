"""Pick the best point of each of a study's searches, for `tune` to commit."""

from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.suite.describing.winners import read_winners, write_winners
from inpaintbench.suite.job_settings import Choice
from inpaintbench.suite.judging.tuning import choose, pooled


def main(words: list[str]) -> None:
    """Run the job `choose_winners` with the options that its rule passes."""
    given = parse(words, settings=JSON, searches=FILES, committed=FILES, output=FILE)
    choice = Choice(**given.settings)
    means = pooled(read_rows(given.searches), choice.metric, choice.for_each_image)
    tuned_for = {(x["image"], x["case"], x["solver"]): x["tuned_for"] for x in means}
    # A search on a stand-in keeps the winner that is committed.
    earlier = {
        key: x for path in given.committed for key, x in read_winners(path, tuned_for).items()
    }
    winners = choose(means, earlier, choice.metric, choice.higher_is_better)
    write_winners(given.output, winners, tuned_for=tuned_for)
