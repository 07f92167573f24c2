"""Inpaint and denoise by directional global three-part decomposition."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from inpaintbench.contract import WithParts, method
from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import MissingPixels

from .decomposition import Decomposition, Settings
from .filling import fill
from .nonlocal_means import denoised
from .segmentation import pixels_to_fill, texture_region

# The states that the paper's figures show.
SHOWN_ITERATIONS, SHOWN_ROUNDS = (20, 100), (1, 5, 20)


@method(
    label="DG3PD",
    accepts=MissingPixels,
    cite="Thai and Gottschlich, arXiv:1606.02861",
    grid={"mu1": [1.5, 6.0], "mu2": [6.0, 24.0], "restore_texture": [False, True]},
    resources={"mem_mb_per_megapixel": 700},
)
def dg3pd(
    problem: MissingPixels,
    *,
    L: int = 8,
    S: int = 4,
    beta4: float = 0.04,
    theta: float = 0.9,
    c1: float = 1.0,
    c2: float = 1.3,
    mu1: float = 0.25,
    mu2: float = 1.0,
    c_mu: float = 0.0,
    nu: float | None = None,
    nu_per_noise: float = 1.2,
    low_pass_share: float = 0.25,
    scales: int = 5,
    restore_texture: bool = True,
    patch: int = 15,
    neighbours: int = 5,
    rounds: int = 10,
    reach: int = 256,
    max_iterations: int = 200,
) -> Iterator[Array | WithParts]:
    """Split into cartoon u, texture v and residual; fill and denoise v; give u plus that.

    nu is `nu_per_noise` times the noise by default, and `low_pass_share` of that in the curvelets'
    low-pass band. At nu = 0 there is no noise to remove, and so no round of nonlocal means. Patches
    are sought within `reach` pixels. The iterates are u + v, but for the last.

    `L` and `S` count the directions of the cartoon and the texture. `mu1` and `mu2` weigh the
    texture's two norms, unless a `c_mu` above 0 sets them. `beta4`, `theta`, `c1` and `c2` give the
    solver's penalties, and `scales` are the curvelets'. With `restore_texture`, v is filled from
    patches of side `patch`, and is averaged `rounds` times over its `neighbours` nearest patches.
    """
    require_positive(beta4=beta4, c1=c1, c2=c2, patch=patch, neighbours=neighbours, reach=reach)
    require(0 < theta < 1, f"theta must lie between 0 and 1, not {theta}")
    require(patch % 2, f"patch must be odd, not {patch}")
    require(
        min(mu1, mu2, c_mu, low_pass_share, rounds) >= 0, "weights and rounds must not be negative"
    )
    require_positive(nu_per_noise=nu_per_noise)
    if nu is not None:
        require_positive(nu=nu)
    nu = nu or nu_per_noise * problem.noise
    known, rounds = ~problem.missing, rounds if nu else 0
    f = np.where(known, problem.observed, problem.observed[known].mean())
    settings = Settings(L, S, beta4, theta, c1, c2, mu1, mu2, c_mu, nu, low_pass_share * nu, scales)
    parts = Decomposition(f, known, settings)
    for k in range(1, max_iterations):
        parts.iterate()
        shown = k in SHOWN_ITERATIONS
        yield (
            WithParts(parts.u + parts.v, partial(_residuals, parts, f"_at_{k}"))
            if shown
            else parts.u + parts.v
        )
    parts.iterate()
    if not restore_texture:
        yield WithParts(parts.u + parts.v, partial(_components, parts))
        return

    region = texture_region(parts.v, known)
    to_fill = pixels_to_fill(region, problem.missing)
    filled, turns = fill(parts.v, region, to_fill, problem.missing, patch, reach)
    textures = [filled]

    def after(count: int) -> Array:
        while len(textures) <= count:
            textures.append(denoised(textures[-1], region, patch, neighbours, reach))
        return textures[count]

    def everything() -> dict[str, Array]:
        masks = {"region": region, "to_fill": to_fill, "turns": turns}
        stages = {f"round_{count}": after(count) for count in (0, *SHOWN_ROUNDS)}
        return _components(parts) | masks | stages | {"texture": after(rounds)}

    yield WithParts(parts.u + after(rounds), everything)


def _residuals(parts: Decomposition, ending: str = "") -> dict[str, Array]:
    return {name + ending: getattr(parts, name) for name in ("e1", "e2", "e")}


def _components(parts: Decomposition) -> dict[str, Array]:
    whole = {name: getattr(parts, name) for name in ("u", "v", "eps", "v_s")}
    return whole | _residuals(parts) | {f"{name}_0": getattr(parts, name)[0] for name in "rgw"}
