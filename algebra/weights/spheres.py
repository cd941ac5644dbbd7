"""Hamming spheres, and the parameters that a perfect code can have."""

import itertools
import math
from collections.abc import Iterator

from algebra._support import integer
from algebra.rings.cosets import length


def _shells(n: int, q: int) -> Iterator[int]:
    count = 1
    for radius in range(n + 1):
        yield count
        count = count * (n - radius) * (q - 1) // (radius + 1)


def sphere_size(n: int, radius: int, q: int = 2) -> int:
    """The number of words of length n within `radius` of a given one.

    >>> sphere_size(n=23, radius=3)
    2048
    """
    n, q = integer("n", n, least=0), alphabet_size(q)
    return sum(itertools.islice(_shells(n and length(n), q), min(n, integer("radius", radius, least=-1)) + 1))


def alphabet_size(q: object) -> int:
    """Any size from 2, or a field's order."""
    return integer("q", getattr(q, "order", q), least=2)


def perfect_radius(n: int, k: int, q: int) -> int | None:
    """The t at which q^k spheres have exactly the volume of the space, if there is one."""
    volume = q ** (n - k)
    for radius, size in enumerate(itertools.accumulate(_shells(n, q))):
        if size >= volume:
            return radius if size == volume else None
    return None


def krawtchouk_value(j: int, x: int, n: int, q: int) -> int:
    return sum((-1) ** i * (q - 1) ** (j - i) * math.comb(x, i) * math.comb(n - x, j - i) for i in range(j + 1))


def perfect_code_name(n: int, radius: int, q: int) -> str | None:
    """The family of the perfect codes with these parameters over a prime power q, or None if there are none.

    Tietavainen and van Lint proved that there are no others, linear or not.
    """
    if radius == 0:
        return "the whole space"
    if radius == 1 and perfect_radius(n, n - round(math.log(n * (q - 1) + 1, q)), q) == 1 and n > 1:
        return "a Hamming code"
    if q == 2 and n == 2 * radius + 1:
        return "a repetition code"
    return "a Golay code" if (n, radius, q) in ((23, 3, 2), (11, 2, 3)) else None
