"""Tabulate the leaderboard at a glance, and in full. Methods go by the names that select them."""

from inpaintbench.study import Cell, Results, Table

from .ranking import FLOOR, Standing, ranking

UNTUNED = "†"
_NOTE = f"{UNTUNED} marks a method that has no grid, and so ran with its defaults."


def table1(results: Results) -> Table:
    rankings = {task: ranking(results, task) for task in results.cases}
    cells = {
        (each.solver, task): Cell(f"{each.psnr:.2f}", bold=place == 0)
        for task, standings in rankings.items()
        for place, each in enumerate(standings)
    }
    behind: dict[str, list[float]] = {}
    for each in (each for standings in rankings.values() for each in standings):
        behind.setdefault(each.solver, []).append(each.behind.mean)
    solvers = sorted(behind.keys() - {FLOOR}, key=lambda x: (-sum(behind[x]) / len(behind[x]), x))
    marks = {x: "" if x == FLOOR or results.is_tuned(x) else UNTUNED for x in behind}
    return Table(
        "Mean PSNR in dB over the images, the best in bold. Methods are sorted by their mean "
        "distance from the best. The last row is the estimate that comes with each problem. A "
        "blank is a task that the method does not accept, or on which it only repeats another "
        f"row. {_NOTE}",
        ["Method", *rankings, "Untuned"],
        [
            [[x, *(cells.get((x, task), "") for task in rankings), marks[x]] for x in block]
            for block in (solvers, [FLOOR])
        ],
    )


def table2(results: Results) -> Table:
    def row(task: str, rank: int, each: Standing) -> list[str]:
        behind = each.behind.texts(2) if rank > 1 else ("", "")
        return [
            *(task, str(rank), each.solver),
            *(Cell(f"{each.psnr:.2f}", bold=rank == 1), f"{each.ssim:.4f}"),
            "" if each.solver == FLOOR else f"{each.seconds:.3f}",
            *(Cell(text, order=abs(each.behind.mean)) for text in behind),
            "" if each.solver == FLOOR else _winner(results, task, each.solver),
        ]

    headings = "Task", "Rank", "Method", "PSNR", "SSIM", "Time (s)", "Behind", "95% interval"
    return Table(
        "Means over the images, with PSNR in dB and time on one thread. Behind is the paired "
        "difference in PSNR from the leader, with a bootstrap interval over the images. Tuned is "
        f"the best of the method's grid and its defaults, on other images; {_NOTE} Methods that "
        "see the clean image are left out.",
        [*headings, "Tuned"],
        [
            [row(task, rank, each) for rank, each in enumerate(ranking(results, task), 1)]
            for task in results.cases
        ],
    )


def _winner(results: Results, task: str, solver: str) -> str:
    point = results.winner(results.usable(task)[0], task, solver)
    return ", ".join(f"{name}={value}" for name, value in point.items()) or UNTUNED
