"""Plot quality against time, and show the leaders' restorations on each task."""

from matplotlib.figure import Figure

from inpaintbench.study import Panel, QualityTime, Results, image_table

from .ranking import ranking, without_floor

SHOWN_DB = 8.0
SHOWN_IMAGES = ("astronaut", "camera", "coffee", "cat")
SHOWN_IN_COLOUR = "coffee_rgb"


def fig01(results: Results) -> Figure:
    entrants = {
        task: [x.solver for x in without_floor(ranking(results, task)) if x.behind.mean > -SHOWN_DB]
        for task in results.cases
    }
    return QualityTime(entrants=entrants, by_name=True, only_leaders=True)(results)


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
