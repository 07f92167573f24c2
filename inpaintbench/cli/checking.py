"""Try a method on small problems of every kind, or test a kind of problem."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from inpaintbench.cli.checking_kinds import check_kind
from inpaintbench.contract import Degradation, Method
from inpaintbench.degradations import Case, degrade
from inpaintbench.errors import Declined, in_one_line, require
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run, scale_warning
from inpaintbench.testsets.recipes import with_phase

_LIMIT = 800  # iterations
_HALF = {"kind": "random_pixels", "share": 0.5}
_FOURIER = {"kind": "fourier_coefficients", "share": 0.6, "noise": 1}
_CASES: dict[str, Case] = {
    "missing pixels": _HALF,
    "missing pixels, noise": _HALF | {"noise": 5},
    "impulses": {"kind": "salt_and_pepper", "share": 0.3},
    "wavelet coefficients": {"kind": "wavelet_coefficients", "share": 0.4},
    "Fourier coefficients": _FOURIER,
    "JPEG": {"kind": "jpeg", "quality": 10},
}


def check(name: str) -> None:
    """Try the method of this name, or else test the problems of the degradation of this name."""
    if name not in Registry().names and name in (kinds := Registry(Degradation)).names:
        check_kind(kinds.load(name))
        return
    method, faults, solved = Registry().load(name), [], 0
    for parameter, values in method.grid.items():
        for value in values:
            method.bind({parameter: value})
    for title, clean, case in _samples(method):
        try:
            said, solved = _tried(method, clean, case), solved + 1
        except Declined as reason:
            said = f"declined: {reason}"
        except (Exception, SystemExit) as error:
            said = f"FAULT: {in_one_line(error)}"
            faults.append(f"{title}: {in_one_line(error)}")
        print(f"{title:32}{said}", flush=True)
    require(not faults, f"{name} has {len(faults)} faults; the first is on {''.join(faults[:1])}")
    require(solved, f"{name} declines every problem")
    print(f"{name} passes")


def _samples(method: Method) -> Iterator[tuple[str, Array, Case]]:
    from skimage.data import astronaut, camera

    grey = camera()[100:196:2, 170:298:2].astype(np.float32)
    colour = astronaut()[60:156:2, 160:288:2].astype(np.float32)
    for title, case in _CASES.items():
        yield title, grey, case
        if "noise" not in title:
            yield f"{title}, 37x51", grey[:37, :51], case
        if method.colour:
            yield f"{title}, colour", colour, case
    complex_image = with_phase(grey, noise=0)
    if method.takes(degrade(complex_image, _FOURIER, image="check", draw=1)):
        yield "k-space", complex_image, _FOURIER


def _tried(method: Method, clean: Array, case: Case) -> str:
    problem = degrade(clean, case, image="check", draw=1)
    solve = partial(run, method, problem, clean=clean)
    image = solve(limit=_LIMIT).image
    require(not (warning := scale_warning(problem, image)), warning)
    # A GPU may sum in another order each time.
    repeats = np.allclose(solve(limit=3).image, solve(limit=3).image, rtol=0, atol=0.01)
    require(repeats, "two runs differ; draw random numbers from a keyword argument rng")
    before, after = psnr(clean, problem.degraded()), psnr(clean, image)
    warning = "; worse than the damaged image" if after < before else ""
    return f"{before:5.2f} to {after:5.2f} dB{warning}"
