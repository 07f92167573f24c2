"""The leaderboard at a glance, and in full. Methods go by the names that select them."""

from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.tables import Best, Table

from .ranking import ranking


def table1(results: Results) -> Table:
    rankings = {task: ranking(results, task) for task in results.cases}
    cells = {
        (each.solver, task): (str if place else Best)(f"{each.psnr:.2f}")
        for task, standings in rankings.items()
        for place, each in enumerate(standings)
    }
    behind: dict[str, list[float]] = {}
    for each in (each for standings in rankings.values() for each in standings):
        behind.setdefault(each.solver, []).append(each.behind)
    solvers = sorted(behind, key=lambda solver: -sum(behind[solver]) / len(behind[solver]))
    return Table(
        f"Mean PSNR in dB over {len(results.images)} images, the best in bold. A blank is a task "
        "that the method does not accept. Methods are sorted by their mean distance from the best.",
        [("", heading) for heading in ("Method", *rankings)],
        [[[solver, *(cells.get((solver, task), "") for task in rankings)] for solver in solvers]],
    )


def table2(results: Results) -> Table:
    headings = "Task", "Rank", "Method", "PSNR", "SSIM", "Time (s)", "Behind", "95% interval"
    blocks = [
        [
            [
                *(task, str(rank), each.solver),
                (Best if rank == 1 else str)(f"{each.psnr:.2f}"),
                *(f"{each.ssim:.4f}", f"{each.seconds:.3f}"),
                *(
                    [f"{each.behind:+.2f}", "[{:+.2f}, {:+.2f}]".format(*each.interval)]
                    if rank > 1
                    else ["", ""]
                ),
            ]
            for rank, each in enumerate(ranking(results, task), 1)
        ]
        for task in results.cases
    ]
    return Table(
        f"Means over {len(results.images)} images, with PSNR in dB and time on one thread. Behind "
        "is the paired difference in PSNR from the leader, with a bootstrap interval over the "
        "images. Methods that see the clean image are left out.",
        [("", heading) for heading in headings],
        blocks,
    )
