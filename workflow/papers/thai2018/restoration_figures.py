"""The figures on texture restoration and on the baselines."""

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.kernels.arrays import PEAK
from inpaintbench.metrics import psnr
from inpaintbench.study import (
    Panel,
    Results,
    image_grid,
    image_table,
)

from .experiments import BASELINES, BM3D, ENDS, FAIRER, NOISES, SHOWN, case_name
from .shown import problem_of, shown_parts


def fig04(results: Results) -> Figure:
    """From the texture's signs to the pixels that are filled."""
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
    """The cartoon plus the texture, as that is filled and then denoised."""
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


def _restored(results: Results, noise: int, solver: str) -> Panel:
    return Panel.restored(results, SHOWN, case_name(noise), solver)


def fig06(results: Results) -> Figure:
    """DG3PD beside the inpainting baselines."""
    solvers = (*BASELINES[:-1], "dg3pd", *results.added)
    rows = {
        f"Noise {noise}": [_restored(results, noise, each) for each in solvers] for noise in NOISES
    }
    return image_table(rows, list(map(results.label, solvers)))


def fig07(results: Results) -> Figure:
    """The data."""
    clean = results.clean(SHOWN)
    problems = [problem_of(results, case_name(noise)) for noise in ENDS]
    rows = [
        [
            Panel(clean, "Clean"),
            Panel(
                np.where(problem.missing, PEAK, clean),
                f"{problem.missing.mean():.0%} missing, in white",
            ),
            Panel(
                np.where(problem.missing, PEAK, problem.observed), f"With noise {problem.noise:g}"
            ),
        ]
        for problem in problems
    ]
    return image_grid(rows)


def fig08(results: Results) -> Figure:
    """BM3D on randomly filled holes, and the fairer baseline."""
    rows = {}
    for noise in ENDS:
        run = SHOWN, case_name(noise), BM3D
        outputs = [_restored(results, noise, solver) for solver in (BM3D, FAIRER)]
        filled = (
            outputs[0]
            if results.why_absent(*run)
            else Panel(results.restoration(*run).parts["filled"])
        )
        rows[f"Noise {noise}"] = [filled, *outputs]
    return image_table(rows, ["Input, filled at random", "BM3D of that", results.label(FAIRER)])
