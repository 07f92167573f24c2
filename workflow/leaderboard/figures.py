"""Quality against time, and what the leaders make of each task."""

from matplotlib.figure import Figure

from inpaintbench.study import (
    Panel,
    Results,
    image_table,
    line_styles,
    plot_grid,
    shared_legend,
)

from .ranking import ranking, unbeaten, without_floor

SHOWN_DB = 8.0
SHOWN_IMAGES = ("astronaut", "camera", "coffee", "cat")
SHOWN_IN_COLOUR = "coffee_rgb"


def fig01(results: Results) -> Figure:
    figure, grid = plot_grid(-(-len(results.cases) // 3), 3, height=2.0, sharex=True)
    rankings = [
        [each for each in without_floor(ranking(results, task)) if each.behind > -SHOWN_DB]
        for task in results.cases
    ]
    notable = [dict.fromkeys(x.solver for x in (*each[:2], *unbeaten(each))) for each in rankings]
    styles = line_styles(dict.fromkeys(x for named in notable for x in named), markers=True)
    panels = zip(results.cases, rankings, notable, grid.flat, strict=False)
    for task, standings, named, axes in panels:
        front = unbeaten(standings)
        rest = [each for each in standings if each.solver not in named]
        axes.step([e.seconds for e in front], [e.psnr for e in front], color="0.75", linewidth=1)
        axes.plot(
            [e.seconds for e in rest], [e.psnr for e in rest], ".", color="0.65", label="others"
        )
        for each in standings:
            if each.solver in named:
                look = styles[each.solver] | {"linestyle": "none", "markersize": 6}
                axes.plot(each.seconds, each.psnr, label=each.solver, **look)
        axes.set(title=task, xscale="log", ymargin=0.1)
    for axes in grid[:, 0]:
        axes.set_ylabel("PSNR (dB)")
    for axes in grid[-1]:
        axes.set_xlabel("Time (s)")
    shared_legend(figure, columns=4)
    return figure


def fig02(results: Results) -> Figure:
    rows: dict[str, list[Panel]] = {"Degraded": [], "Restored": []}
    for place, task in enumerate(results.cases):
        is_grey = SHOWN_IN_COLOUR not in results.usable(task)
        image = SHOWN_IMAGES[place % len(SHOWN_IMAGES)] if is_grey else SHOWN_IN_COLOUR
        leader = without_floor(ranking(results, task))[0].solver
        caption = f"{leader}: {results.summary(image, task, leader)[1]:.2f} dB"
        rows["Degraded"].append(Panel(results.problem(image, task).degraded()))
        rows["Restored"].append(Panel(results.restoration(image, task, leader).image, caption))
    return image_table(rows, results.cases)
