"""Split f into u + v + eps by an augmented Lagrangian, with seven subproblems and five multipliers.

    min  sum_l |d_l u|_1 + mu1 sum_s |g_s|_1 + mu2 |v|_1
    s.t. f = u + v + eps,  v = sum_s d_s g_s,  max |C(K eps)| <= nu

K is 1 on the known pixels. The splittings are r_l = d_l u, w_s = g_s and e = K eps. Each multiplier
is kept divided by its penalty beta.
"""

from dataclasses import dataclass

import numpy as np
from scipy import fft

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.curvelet import Curvelets
from inpaintbench.kernels.directional import Directions, cartoon_bank, texture_bank


@dataclass(frozen=True)
class Settings:
    L: int
    S: int
    beta4: float
    theta: float
    c1: float
    c2: float
    mu1: float
    mu2: float
    c_mu: float  # above 0, it replaces mu1 and mu2 by this share of the largest value shrunk
    nu: float
    low_pass_nu: float
    scales: int


def shrink(x: Array, threshold: float | Array) -> Array:
    return x - x.clip(-threshold, threshold)


class Decomposition:
    def __init__(self, f: Array, known: Mask, settings: Settings) -> None:
        self.f, self.K, self.settings = f, known.astype(f.dtype), settings
        self.beta1 = settings.c1 * settings.beta4
        self.beta3 = settings.beta4 * settings.theta / (1 - settings.theta)
        self.beta2 = settings.c2 * self.beta3
        self.beta4 = self.beta5 = settings.beta4
        self.d_l, self.d_s = Directions(settings.L), Directions(settings.S)
        self.curvelets = Curvelets(f.shape, settings.scales)
        half = np.s_[..., : f.shape[1] // 2 + 1]
        self.Phi = cartoon_bank(f.shape, settings.L, settings.c1).low[half].astype(f.dtype)
        self.Xi = texture_bank(f.shape, settings.S, 1 / settings.c2).low[half].astype(f.dtype)

        self.u, self.slopes = f.copy(), self.d_l.forward(f)  # slopes_l = d_l u
        self.r, self.lam1 = np.zeros((2, settings.L, *f.shape), f.dtype)
        # v_s = d_s g_s
        self.g, self.w, self.v_s, self.lam2 = np.zeros((4, settings.S, *f.shape), f.dtype)
        self.v, self.eps, self.e, self.e1, self.e2 = np.zeros((5, *f.shape), f.dtype)
        self.lam3, self.lam4, self.lam5 = np.zeros((3, *f.shape), f.dtype)

    def iterate(self) -> None:
        self.solve_r()
        self.solve_w()
        for s in range(self.settings.S):
            self.solve_g(s)
        self.solve_v()
        self.solve_u()
        self.solve_e()
        self.solve_eps()
        self.update_multipliers()

    def solve_r(self) -> None:
        self.r = shrink(self.slopes - self.lam1, 1 / self.beta1)

    def solve_w(self) -> None:
        target, c_mu = self.g - self.lam2, self.settings.c_mu
        largest = abs(target).max(axis=(1, 2), keepdims=True) if c_mu else 0
        self.w = shrink(target, c_mu * largest if c_mu else self.settings.mu1 / self.beta2)

    def solve_g(self, s: int) -> None:
        """Solve for g in one direction, given the newest values of the others."""
        q = self.v + self.lam3 - (self.v_s.sum(axis=0) - self.v_s[s])
        pull = self.beta3 / self.beta2 * self.d_s.adjoint_along(s, q)
        self.g[s] = self._filtered(self.w[s] + self.lam2[s] + pull, self.Xi[s])
        self.v_s[s] = self.d_s.along(s, self.g[s])

    def solve_v(self) -> None:
        total, c_mu = self.beta3 + self.beta4, self.settings.c_mu
        target = self.beta3 / total * (self.v_s.sum(axis=0) - self.lam3)
        target += self.beta4 / total * (self.f - self.u - self.eps + self.lam4)
        self.v = shrink(target, c_mu * abs(target).max() if c_mu else self.settings.mu2 / total)

    def solve_u(self) -> None:
        pull = self.beta1 / self.beta4 * self.d_l.adjoint(self.r + self.lam1)
        self.u = self._filtered(self.f - self.v - self.eps + self.lam4 + pull, self.Phi)
        self.slopes = self.d_l.forward(self.u)

    def solve_e(self) -> None:
        """Project onto max |C e| <= nu, as if C were a basis."""
        self.e1 = self.K * self.eps - self.lam5
        self.e2 = self.curvelets.shrink(self.e1, self.settings.nu, self.settings.low_pass_nu)
        self.e = self.e1 - self.e2

    def solve_eps(self) -> None:
        rest = self.beta4 * (self.f - self.u - self.v + self.lam4)
        weight = self.beta5 * self.K
        self.eps = (rest + weight * (self.e + self.lam5)) / (self.beta4 + weight)

    def update_multipliers(self) -> None:
        self.lam1 += self.r - self.slopes
        self.lam2 += self.w - self.g
        self.lam3 += self.v - self.v_s.sum(axis=0)
        self.lam4 += self.f - self.u - self.v - self.eps
        self.lam5 += self.e - self.K * self.eps

    @staticmethod
    def _filtered(image: Array, response: Array) -> Array:
        return fft.irfft2(fft.rfft2(image) * response, image.shape)
