"""Compare our methods with BART's `pics`, the usual tool in MRI, on the slices of complex_mri.

BART's regulariser and weight are tuned on the image that our own settings were chosen on.
"""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from benchmarks.images import free_image, real_image
from benchmarks.timing import side_by_side, unit_call
from inpaintbench.degradations import degrade
from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.metrics import psnr
from inpaintbench.problems import KSpace
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest

MASK = "complex_mri/mask_radial_020.mat"
METHODS = ("low_rank_fast", "low_rank")
# Wavelets and total variation, each with six weights: a grid of the size that our methods have.
REGULARISERS = [f"{x}:3:0:{y}" for x in "WT" for y in (0.0003, 0.001, 0.003, 0.006, 0.01, 0.03)]
# BART's default, and a count at which it has about converged.
ITERATIONS = (30, 200)


def comparisons() -> Iterator[str]:
    require(shutil.which("bart"), "this needs the program bart")
    require(mask := ImageFinder(Manifest()).resolve_file(MASK), f"this needs {MASK}")

    def problem_of(clean: Array) -> KSpace:
        case = {"kind": "fourier_mask", "file": str(mask), "centred": True}
        problem = degrade(clean, case, image="", draw=1)
        assert isinstance(problem, KSpace)
        return problem

    head = free_image("head_complex")
    tuned = {
        count: max(
            REGULARISERS, key=lambda x: psnr(head, pics(problem_of(head), x, count)[0], PEAK)
        )
        for count in ITERATIONS
    }
    methods, measured = list(map(Registry().load, METHODS)), []
    for number in range(1, 32):
        problem = problem_of(clean := real_image(f"slice_{number:02}"))
        runs = [pics(problem, regulariser, count) for count, regulariser in tuned.items()]
        runs += [(x.image, x.seconds) for x in (run(method, problem) for method in methods)]
        measured.append([(psnr(clean, image, PEAK), seconds) for image, seconds in runs])
    (unit,) = side_by_side((unit_call(), 1), rounds=3)
    names: Sequence[str] = [*(f"bart pics -R {x} -i {n}" for n, x in tuned.items()), *METHODS]
    for name, (score, seconds) in zip(names, np.mean(measured, axis=0), strict=True):
        yield f"{name}: {score:.2f} dB in {seconds:.3f} s a slice; {seconds / unit:.2f} units"


def pics(problem: KSpace, regulariser: str, iterations: int) -> tuple[Array, float]:
    """Return BART's image, and the time that it reports, which leaves out its start."""
    # Its transform has both the zero frequency and the image's origin in the middle.
    centred = np.fft.fftshift(np.fft.fft2(np.fft.ifftshift(problem.start()), norm="ortho"))
    known = np.fft.fftshift(~problem.missing)
    with tempfile.TemporaryDirectory() as folder:
        for name, array in (("samples", centred * known), ("coil", np.ones(problem.shape))):
            Path(folder, f"{name}.hdr").write_text("# Dimensions\n{} {}\n".format(*array.shape))
            array.astype(np.complex64).ravel("F").tofile(Path(folder, f"{name}.cfl"))
        command = ["bart", "pics", "-S", "-R", regulariser, "-i", str(iterations)]
        done = subprocess.run(
            [*command, "samples", "coil", "image"], cwd=folder, capture_output=True, text=True
        )
        took = re.search(r"Total Time: ([\d.]+)", done.stdout + done.stderr)
        require(took and not done.returncode, f"bart failed: {done.stderr.strip()[-200:]}")
        assert took
        image = np.fromfile(Path(folder, "image.cfl"), np.complex64)
    return image.reshape(problem.shape, order="F"), float(took[1])
