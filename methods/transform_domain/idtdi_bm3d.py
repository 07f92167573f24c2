"""Run the decoupled algorithm, IDTDI, with BM3D or any other denoiser."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import InpaintbenchError, require, require_positive
from inpaintbench.kernels.arrays import Array, by_channel
from inpaintbench.kernels.bm3d import WIENER_MAX_DISTANCE, BM3DFrame
from inpaintbench.kernels.bm3d.package import package_denoise
from inpaintbench.kernels.opponent import components, image_of
from inpaintbench.problems import KSpace, Problem

from .common import CITE, data_step, sped_up
from .schedule import Taus, schedule, warm_start

Denoiser = Callable[[Array, float], Array]


@method(
    label="IDTDI-BM3D",
    accepts=(Problem, KSpace),
    cite=CITE,
    colour=True,
    grid={"tau": [None, 5.0], "gamma": [0.1, 1000.0], "wiener": [False, True]},
)
def idtdi_bm3d(
    problem: Problem,
    *,
    tau: Taus = None,
    hold: int = 60,
    gamma: float = 1000.0,
    regroup_every: int = 20,
    denoiser: Denoiser | str | None = None,
    wiener: bool = True,
    max_iterations: int = 500,
    first_stage: Array | None = None,
    first_iterations: int = 0,
) -> Iterator[Array]:
    """Denoise and step toward the data in turn: Algorithm 2, in the form (2.18).

    tau is the noise level that the denoiser is told.

    `tau` may be a list, each of whose values is held for `hold` iterations. By default it is the
    paper's falling schedule. `gamma` weighs the data.

    `denoiser` is a function of (image, tau), or "package" for the `bm3d` package. By default it is
    our BM3D filter, which keeps its groups for `regroup_every` iterations. Either BM3D runs both
    stages, as the code that the paper used does, or without `wiener` only the first. Ours
    takes a colour image whole; the other denoisers get each channel by itself.

    A run can go on from `first_stage`, its image after `first_iterations`. If that number is a
    multiple of `regroup_every`, it ends just as an unbroken run would.
    """
    denoise = _chosen(denoiser, regroup_every, wiener)
    if first_stage is None:
        u, first_iterations = warm_start(problem), 0
    else:
        fits = np.shape(first_stage) == problem.shape
        require(fits, f"first_stage must be an image of shape {problem.shape}")
        yield (u := first_stage)
    problem = sped_up(problem)
    for level in schedule(problem, tau, hold, max_iterations)[first_iterations:]:
        u = (denoise(u, level) + data_step(problem, u, gamma)) / 2
        yield u


def _chosen(denoiser: Denoiser | str | None, regroup_every: int, wiener: bool) -> Denoiser:
    if denoiser is not None:
        grey = partial(package_denoise, both_stages=wiener) if denoiser == "package" else denoiser
        if not callable(grey):
            raise InpaintbenchError(f"denoiser must be 'package' or a function, not {denoiser!r}")
        return partial(_plane_by_plane, grey)
    require_positive(regroup_every=regroup_every)
    calls, first, second = count(), None, None

    def denoise(image: Array, sigma: float) -> Array:
        nonlocal first, second
        if next(calls) % regroup_every == 0 or first is None:
            first, second = BM3DFrame(image), None
        pilot = first.denoise(image, sigma, as_pilot=wiener)
        if not wiener:
            return pilot
        second = second or BM3DFrame(pilot, WIENER_MAX_DISTANCE)
        return second.wiener(image, pilot, sigma)

    return denoise


def _plane_by_plane(grey: Denoiser, image: Array, sigma: float) -> Array:
    """Denoise each channel of an image by itself, or each of a complex one's two parts."""
    if np.iscomplexobj(image):
        return image_of((grey(part, sigma) for part in components(image)), image)
    return by_channel(lambda plane: grey(plane, sigma), image)
