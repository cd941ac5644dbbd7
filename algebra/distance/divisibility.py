"""Theorems that rule out residues of the minimum distance."""

import math

import numpy as np

from algebra.distance.search import Congruence, Search
from algebra.rings.zero_sets import ZeroSet, rotated, unit_classes


def _multiples(modulus: int, why: str) -> Congruence:
    return Congruence(
        modulus, frozenset({0}), f"every weight is {'even' if modulus == 2 else f'a multiple of {modulus}'} ({why})"
    )


EVEN = _multiples(2, "x + 1 divides every codeword")


def from_generator_matrix(search: Search) -> None:
    """The weight of c is c.c modulo p over GF(2) and GF(3), and its Hermitian square over GF(4).

    Over GF(2), wt(a + b) = wt(a) + wt(b) - 2 a.b, so orthogonal rows with weights divisible by 4 span no other.
    """
    arrays, checks, k = search.code.arrays, search.code.checks, search.code.k
    weights = np.count_nonzero(checks, axis=1) + 1
    if arrays.q > 4 or (weights % arrays.p).any():
        return
    conjugate = arrays.power(checks, 2) if arrays.q == 4 else checks
    orthogonal = 2 * k <= search.code.n and not arrays.add(arrays.matmul(checks, conjugate.T), arrays.identity(k)).any()
    if arrays.q == 2 and orthogonal and not (weights % 4).any():
        search.restrict(_multiples(4, "the rows are orthogonal and doubly even"))
    elif arrays.q == 2:
        search.restrict(_multiples(2, "the rows are"))
    elif orthogonal:
        search.restrict(_multiples(arrays.p, f"the code is {'Hermitian ' * (arrays.q == 4)}self-orthogonal"))


def from_zeros(zeros: ZeroSet, search: Search) -> None:
    """For a cyclic code without repeated roots."""
    n, q, p = zeros.n, zeros.q, search.code.arrays.p
    others = [i for i in range(1, n) if not zeros.mask >> i & 1]
    has_ones = not zeros.mask & 1
    if not others:
        return
    if q == 4 and not has_ones and all(zeros.mask >> (-2 * i % n) & 1 for i in others):
        search.restrict(_multiples(2, "the code is Hermitian self-orthogonal"))
    divisor = _mceliece_divisor(n, p, others) if q == p <= 7 else 1
    if divisor > 2 and not has_ones:
        search.restrict(_multiples(divisor, "McEliece's theorem"))
    elif (p == 2 and divisor > 2) or (p == 3 and divisor > 1):
        # A word is c + t(1, ..., 1) with c in the zero-sum subcode. Over GF(2) its weight is wt(c) or n - wt(c), and
        # over GF(3) it is c.c + n t^2 modulo 3.
        modulus = divisor if p == 2 else 3
        reason = f"every weight is 0 or {n % modulus} modulo {modulus} (McEliece's theorem on the zero-sum subcode)"
        search.restrict(Congruence(modulus, frozenset({0, n % modulus}), reason))


def from_extended_group(zeros: ZeroSet, search: Search) -> None:
    """If the extended binary code is transitive, a lightest word covers the new position, and is odd without it."""
    if zeros.q == 2 and not zeros.mask & 1 and (why := _transitive_extension(zeros)):
        search.restrict(
            Congruence(2, frozenset({1}), f"d is odd, since the extended code has a transitive group ({why})")
        )


def _mceliece_divisor(n: int, p: int, nonzeros: list[int]) -> int:
    """p^(j - 1) for the least j such that j(p - 1) non-zeros, with repetition, sum to 0 modulo n."""
    negatives = sum(1 << -i % n for i in nonzeros)
    sums = 1
    for count in range(1, 64):
        if count % (p - 1) == 0 and sums & negatives:
            return int(p ** (count // (p - 1) - 1))
        following = 0
        for i in nonzeros:
            following |= rotated(sums, -i, n)
        sums = following
    return 1


def _transitive_extension(zeros: ZeroSet) -> str | None:
    n, members = zeros.n, zeros.members
    if n & n + 1 == 0:
        # Kasami, Lin and Peterson: the extension is affine-invariant if clearing a bit of a zero leaves a zero, or 0.
        for unit in unit_classes(n, 2, signed=False):
            scaled = {0, *(unit * i % n for i in members)}
            if all(i & ~(1 << bit) in scaled for i in scaled for bit in range(n.bit_length())):
                return "it is affine-invariant"
    if n > 2 and len(members) == (n - 1) // 2 and all(n % i for i in range(2, math.isqrt(n) + 1)):
        characters = {pow(i, (n - 1) // 2, n) for i in members}
        if len(characters) == 1:
            return "it is a quadratic-residue code"
    return None
