"""Test compressed sensing MRI on a scanner's complex slices, as HGGDP and its rivals do."""

from dataclasses import replace

from inpaintbench.study import Experiment, Output, Paper, Solver

# Each case's mask, and the share of the coefficients that it keeps.
_MASKS = {
    "Radial 30%": ("radial_030", 0.3),
    "Radial 20%": ("radial_020", 0.2),
    "Radial 10%": ("radial_010", 0.1),
    "Random 15%": ("random_015", 0.15),
    "Cartesian 15%": ("cart_085", 0.15),
}
SLICES = Experiment(
    "slices",
    [f"slice_{number:02}" for number in range(1, 32)],
    {
        case: {
            "kind": "fourier_mask",
            "file": f"complex_mri/mask_{name}.mat",
            "centred": True,
            "stand_in": {"kind": "fourier_radial", "share": 1 - known},
        }
        for case, (name, known) in _MASKS.items()
    },
    # idtdi_bm3d solves these too, but would take several times as long as all of these together.
    [
        Solver("back_projection", label="Zero-filling"),
        *(Solver(x, label=x) for x in ("adm", "framelet_sb", "low_rank_fast", "low_rank")),
    ],
    draws=1,
    metrics=("psnr", "ssim"),
)
PAPER = Paper(
    "Thirty-one complex brain slices under five masks, beside published methods.",
    [SLICES],
    dict.fromkeys(["table1", "table2"], Output(SLICES, shows_added=True)),
    most_viewed=2,
    tuning=[replace(SLICES, name="tuning", images=["head_complex"])],
)
