"""Apply BM3D's transforms to vectors. Their scale factors are left out, which saves products."""

from functools import reduce

import numpy as np
from scipy.linalg import block_diag

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import Vectors, inlined, product, transposed

PATCH, AREA, GROUP = 8, 64, 16


def _whole(factors: list[Array]) -> Array:
    return reduce(np.matmul, reversed(factors))


def _haar_factors(size: int) -> list[Array]:
    """Factor the Haar transform into matrices of sums and differences, one for each level."""
    factors = [np.eye(size)]
    for count in (count for count in (16, 8, 4, 2) if count <= size):
        pairs = np.eye(count // 2)
        level = np.vstack([np.kron(pairs, [1, 1]), np.kron(pairs, [1, -1])])
        factors.append(block_diag(level, np.eye(size - count)))
    return factors


def _dct_factors() -> list[Array]:
    """Factor the DCT into even and odd parts, and then rotations.

    The rotations are scaled so that each row needs one product.
    """

    def folded(size: int) -> Array:
        eye = np.eye(size)
        return np.vstack([(eye + eye[::-1])[: size // 2], (eye - eye[::-1])[: size // 2]])

    c, (t1, t2, t3) = np.sqrt(0.5), np.tan(np.pi / 16 * np.arange(1, 4))
    odd = np.array([[1, c, 0, 0], [0, 0, c, 1], [1, -c, 0, 0], [0, 0, -c, 1]])
    rotations = [[1, t1], [t1, -1]], [[1, -t3], [t3, 1]]
    return [
        folded(8),
        block_diag(folded(4), 1, folded(2), 1),
        block_diag(folded(2), [[1, t2], [t2, -1]], odd),
        block_diag(np.eye(4), *rotations)[[0, 4, 2, 6, 1, 7, 3, 5]],
    ]


def _spline_factors() -> tuple[list[Array], list[Array]]:
    """Factor three periodic levels of the biorthogonal wavelet 1.5, and its inverse.

    It is Haar's with a lifting step. On eight samples, that step cancels at all but one level.
    """
    _, finest, *coarser = _haar_factors(PATCH)
    # Each sum is moved by the difference of its neighbours' details; there are two such.
    eye = np.eye(PATCH)
    differences = np.vstack([eye, eye[5] - eye[7], eye[6] - eye[4]])
    moves = 22 / 128 * np.vstack([np.eye(2), -np.eye(2), np.zeros((4, 2))])
    there = [finest, differences, np.hstack([eye, moves]), *coarser]
    return there, [*transposed(coarser), differences, np.hstack([eye, -moves]), finest.T]


_HAAR = [_haar_factors(size) for size in (1, 2, 4, 8, 16)]
_DCT, _SPLINE = (_dct_factors(), transposed(_dct_factors())), _spline_factors()
haar, haar_back = product(*_HAAR), product(*map(transposed, _HAAR))
_dct, _dct_back, _spline, _spline_back = map(product, (*_DCT, *_SPLINE))


@inlined
def down(rows: Vectors, in_wavelets: bool) -> Vectors:
    """Transform a patch down its columns."""
    return _spline(rows) if in_wavelets else _dct(rows)


@inlined
def down_back(rows: Vectors, in_wavelets: bool) -> Vectors:
    """Undo `down`, apart from the scale factors."""
    return _spline_back(rows) if in_wavelets else _dct_back(rows)


def basis(in_wavelets: bool) -> tuple[Array, Array, Array]:
    """Return the matrix of the DCT or the wavelet, with rows of length one, and its scale factors.

    Multiplying the output of `haar` and `down` by the first factors gives the true coefficients.
    Multiplying those by the second gives the input of the inverse transform. In both, row size + n
    is for layer n of a group of that size.
    """
    there, back = map(_whole, _SPLINE if in_wavelets else _DCT)
    lengths = np.linalg.norm(there, axis=1)
    layers = np.concatenate([[1], *(np.linalg.norm(_whole(each), axis=1) for each in _HAAR)])
    inward = np.outer(1 / layers, 1 / lengths)
    outward = np.outer(1 / layers, lengths / np.diag(there @ back))
    return there / lengths[:, None], inward, outward
