"""Test compressed sensing MRI as ISTA-Net and its successors do: 50 slices, radial masks."""

from dataclasses import replace

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)

PLAIN = "back_projection"
BRAIN = Experiment(
    "brain",
    [f"brain_{number:02}" for number in range(1, 51)],
    {
        f"{known}%": {
            "kind": "fourier_mask",
            "file": f"brain_mri/mask_{known}.mat",
            "stand_in": {"kind": "fourier_radial", "share": 1 - known / 100},
        }
        for known in (10, 20, 30)
    },
    [
        Solver(PLAIN, label="Zero-filling"),
        Solver("framelet_sb", label="framelet_sb"),
        Solver("low_rank_fast", label="low_rank_fast"),
        Solver("low_rank", label="low_rank"),
        Solver("ffdnet_pnp", label="ffdnet_pnp"),
    ],
    draws=1,
    metrics=("psnr", "ssim"),
    scoring={"clip": True},
)
PAPER = Paper(
    "Fifty brain slices from 10 to 30% of their Fourier coefficients, beside trained networks.",
    [BRAIN],
    dict.fromkeys(["table1", "table2"], Output(BRAIN, shows_added=True)),
    most_viewed=2,
    tuning=[replace(BRAIN, name="tuning", images=["head"])],
)
