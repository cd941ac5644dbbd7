"""The MacWilliams transform on plain integers."""

from collections.abc import Iterator, Sequence

import flint

#: With at most this many non-zero counts, a recurrence for each beats two Taylor shifts.
_SPARSE = 48


def krawtchouk_column(n: int, q: int, weight: int) -> Iterator[int]:
    """K_0(weight), ..., K_n(weight): the coefficients of (1 - z)^weight (1 + (q - 1)z)^(n - weight)."""
    previous, current = 0, 1
    for j in range(n + 1):
        yield current
        following = ((q - 1) * (n - j) + j - q * weight) * current - (q - 1) * (n - j + 1) * previous
        previous, current = current, following // (j + 1)


def transformed(counts: Sequence[int], q: int) -> list[int]:
    """The coefficients of W(x + (q - 1)y, x - y), not yet divided by the size of the code."""
    n = len(counts) - 1
    present = [(weight, count) for weight, count in enumerate(counts) if count]
    if len(present) <= _SPARSE:
        columns = zip(*(krawtchouk_column(n, q, weight) for weight, _ in present), strict=True)
        return [sum(count * value for (_, count), value in zip(present, row, strict=True)) for row in columns]
    # With s = x - y, first expand W(s + qy, s), and then put x - y back for s.
    result = list(counts)
    for substitution in ([1, q], [-1, 1]):
        result = flint.fmpz_poly(result[::-1])(flint.fmpz_poly(substitution)).coeffs()
        result += [0] * (n + 1 - len(result))
    return [int(value) for value in reversed(result)]


def dual_distribution(counts: Sequence[int], q: int) -> tuple[int, ...]:
    """The weight distribution of the dual of a linear code."""
    size = sum(counts)
    return tuple(value // size for value in transformed(counts, q))
