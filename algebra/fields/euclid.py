"""The extended Euclidean algorithm on FLINT polynomials, one row at a time."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from algebra.fields.scalars import Scalars


class Row(NamedTuple):
    """remainder = s f + t g. `quotient` is that of the division which gave the remainder; None for f and g."""

    remainder: Any
    s: Any
    t: Any
    quotient: Any = None


def euclid_rows(scalars: Scalars, f: Any, g: Any) -> Iterator[Row]:
    """The rows from f and g down to the zero remainder."""
    zero, one = scalars.polynomial([]), scalars.polynomial([1])
    older, newer = Row(f, one, zero), Row(g, zero, one)
    yield older
    yield newer
    while not newer.remainder.is_zero():
        quotient, remainder = divmod(older.remainder, newer.remainder)
        older, newer = newer, Row(remainder, older.s - quotient * newer.s, older.t - quotient * newer.t, quotient)
        yield newer
