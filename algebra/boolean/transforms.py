"""The two fast transforms of a truth table. In an index, v1 is the most significant bit."""

from collections.abc import Iterator

import numpy as np


def moebius_stages(values: np.ndarray) -> Iterator[np.ndarray]:
    """One array, updated in place for v1, v2, ... in turn: each half with the variable set takes in the other."""
    work = values.astype(np.uint8)
    for variable in range(len(work).bit_length() - 1):
        halves = work.reshape(1 << variable, 2, -1)
        halves[:, 1] ^= halves[:, 0]
        yield work


def moebius(values: np.ndarray) -> np.ndarray:
    """Truth table to the coefficients of the algebraic normal form, and back."""
    *_, result = values, *moebius_stages(values)
    return result


def walsh_hadamard(values: np.ndarray) -> np.ndarray:
    """For each u, the sum over v of (-1)^(f(v) + u.v)."""
    work = 1 - 2 * values.astype(np.int32)
    for variable in range(len(work).bit_length() - 1):
        halves = work.reshape(1 << variable, 2, -1)
        halves[:, 0], halves[:, 1] = halves[:, 0] + halves[:, 1], halves[:, 0] - halves[:, 1]
    return work
