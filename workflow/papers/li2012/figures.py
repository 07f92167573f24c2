"""Draw Figures 1 to 3."""

from matplotlib.figure import Figure

from inpaintbench.study import (
    Panel,
    Results,
    image_grid,
    line_styles,
    plot_grid,
    shared_legend,
)

from .experiments import CAMERAMAN, COMPARED, HISTORY_LEVELS, HOUSE, IMAGES, LEVELS, noise_case


def fig01(results: Results) -> Figure:
    """Plot PSNR and time against the noise level, with the median filter that finds the noise."""
    figure, grid = plot_grid(len(IMAGES), 2, sharex=True)
    for image, (quality, time) in zip(IMAGES, grid, strict=True):
        solvers = results.present(image, noise_case(LEVELS[0]), (*COMPARED, "amf"))
        for solver, style in line_styles(solvers, markers=True).items():
            for axes, column in ((quality, "psnr"), (time, "seconds"))[
                : 1 if solver == "amf" else 2
            ]:
                means = [results.mean(image, noise_case(level), solver, column) for level in LEVELS]
                axes.plot(LEVELS, means, label=results.label(solver), **style)
        quality.set(title=results.title(image), ylabel="PSNR (dB)")
        time.set(title=results.title(image), ylabel="Time (s)", ylim=(0, None))
    for axes in grid[-1]:
        axes.set(xlabel="Noise level (%)", xticks=LEVELS)
    shared_legend(figure)
    return figure


def fig02(results: Results) -> Figure:
    """Plot the PSNR against the iteration on House. A marker shows where each method stops."""
    figure, grid = plot_grid(-(-len(HISTORY_LEVELS) // 2), 2, height=2.7)
    for level, axes in zip(HISTORY_LEVELS, grid.flat, strict=False):
        traces = {
            solver: results.restoration(HOUSE, noise_case(level), solver).psnr_trace
            for solver in results.present(HOUSE, noise_case(level), COMPARED)
        }
        for solver, style in line_styles(traces, markers=True).items():
            trace = traces[solver]
            axes.plot(
                range(1, len(trace) + 1),
                trace,
                markevery=[-1],
                label=results.label(solver),
                **style,
            )
        axes.set_xscale("log")
        axes.set(
            title=f"{results.title(HOUSE)}, {level}% noise",
            xlabel="Iteration",
            ylabel="PSNR (dB)",
        )
    shared_legend(figure)
    return figure


def fig03(results: Results) -> Figure:
    """Show Cameraman under text, and its three restorations."""
    overlaid = results.problem(CAMERAMAN, "text").degraded()
    panels = [Panel(overlaid, f"{results.title(CAMERAMAN)} under text")]
    for solver in results.present(CAMERAMAN, "text", COMPARED):
        run = results.restoration(CAMERAMAN, "text", solver)
        panels.append(Panel(run.image, results.caption(CAMERAMAN, "text", solver)))
    return image_grid([panels], columns=2)
