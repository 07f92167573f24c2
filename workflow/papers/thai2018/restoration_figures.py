"""Draw the figures on texture restoration and on the baselines."""

from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.kernels.arrays import PEAK
from inpaintbench.metrics import psnr
from inpaintbench.study import (
    Panel,
    Results,
    image_grid,
)

from .experiments import BASELINES, BM3D, FAIRER, OURS, SHOWN
from .shown import CASE, problem_of, shown_parts


def fig04(results: Results) -> Figure:
    """Show the steps from the texture's signs to the pixels that are filled."""
    parts, missing = shown_parts(results), problem_of(results).missing
    return image_grid(
        [
            [
                Panel(PEAK / 2 * (1 + np.sign(parts["v"])), "Sign of v; zero is grey"),
                Panel(PEAK * parts["region"], "Texture region R"),
            ],
            [
                Panel(PEAK * missing, "Missing pixels D"),
                Panel(PEAK * parts["to_fill"], "Pixels to fill, I"),
            ],
        ]
    )


def fig05(results: Results) -> Figure:
    """Show the cartoon plus the texture, while that is filled and then denoised."""
    parts, clean = shown_parts(results), results.clean(SHOWN)
    turns = parts["turns"]
    textures = {
        **{
            f"{p}% filled": parts["round_0"] * (100 * turns <= p * turns.max())
            for p in range(0, 101, 25)
        },
        **{f"Round {count}": parts[f"round_{count}"] for count in (1, 5, 20)},
    }
    images = {name: parts["u"] + texture for name, texture in textures.items()}
    panels = [Panel(x, f"{name}: {psnr(clean, x):.2f} dB") for name, x in images.items()]
    return image_grid([panels], columns=3)


def _restored(results: Results, solver: str, label: str = "") -> Panel:
    panel = Panel.restored(results, SHOWN, CASE, solver)
    return replace(panel, caption=f"{label or results.label(solver)}: {panel.caption}")


def _damaged(results: Results) -> Panel:
    problem = problem_of(results)
    return Panel(np.where(problem.missing, PEAK, problem.observed), f"With noise {problem.noise:g}")


def fig06(results: Results) -> Figure:
    """Show DG3PD beside the inpainting baselines, and then their common input."""
    panels = [_restored(results, each) for each in (*BASELINES[:-1], OURS, *results.added)]
    return image_grid([[*panels, replace(_damaged(results), caption="Their input")]], columns=3)


def fig07(results: Results) -> Figure:
    """Show the clean image, its holes, and the data."""
    clean, missing = results.clean(SHOWN), problem_of(results).missing
    holes = Panel(np.where(missing, PEAK, clean), f"{missing.mean():.0%} missing, in white")
    return image_grid([[Panel(clean, "Clean"), holes, _damaged(results)]])


def fig08(results: Results) -> Figure:
    """Show BM3D on randomly filled holes, and the fairer baseline."""
    if results.why_absent(SHOWN, CASE, BM3D):
        filled = Panel.blank(results.clean(SHOWN), "Not run")
    else:
        filled = Panel(results.restoration(SHOWN, CASE, BM3D).parts["filled"], "Filled at random")
    outputs = [_restored(results, BM3D, "BM3D of (a)"), _restored(results, FAIRER)]
    return image_grid([[filled, *outputs]])
