"""Factors, periods and logarithms, on FLINT polynomials and labels."""

import math
from typing import Any

import flint

from algebra._support import shorten
from algebra.errors import LimitError
from algebra.fields.scalars import Scalars, prime_factors

#: Logarithms take about the square root of the largest prime in the base's order.
MAX_LOGARITHM_PRIME = 1 << 40


def factors(scalars: Scalars, polynomial: Any) -> list[tuple[Any, int]]:
    """Monic irreducible factors with multiplicities, by degree and then by their labels from the top."""
    found = [(factor, int(count)) for factor, count in polynomial.factor()[1]]
    return sorted(found, key=lambda pair: (pair[0].degree(), scalars.coefficients(pair[0])[::-1]))


def is_irreducible(polynomial: Any) -> bool:
    if polynomial.degree() < 1:
        return False
    if hasattr(polynomial, "is_irreducible"):
        return bool(polynomial.is_irreducible())
    return [count for _, count in polynomial.factor()[1]] == [1]


def power_mod(scalars: Scalars, base: Any, exponent: int, modulus: Any) -> Any:
    base %= modulus
    if exponent < 1 << 62:
        return base.pow_mod(exponent, modulus) % modulus
    high = power_mod(scalars, power_mod(scalars, base, exponent >> 60, modulus), 1 << 60, modulus)
    return high * base.pow_mod(exponent & (1 << 60) - 1, modulus) % modulus


def order_mod(scalars: Scalars, base: Any, modulus: Any, multiple: int) -> int:
    """The multiplicative order of a unit, given a multiple of it."""
    for prime in prime_factors(multiple):
        while multiple % prime == 0 and power_mod(scalars, base, multiple // prime, modulus).is_one():
            multiple //= prime
    return multiple


def period(scalars: Scalars, polynomial: Any) -> int:
    """The lcm of the periods of the factors, times the least power of p that covers their multiplicities."""
    x, result, repeats = scalars.polynomial([0, 1]), 1, 1
    for factor, count in factors(scalars, polynomial):
        result = math.lcm(result, _irreducible_period(scalars, x, factor))
        while repeats < count:
            repeats *= scalars.p
    return result * repeats


def _irreducible_period(scalars: Scalars, x: Any, factor: Any) -> int:
    multiple = scalars.q ** factor.degree() - 1
    if multiple.bit_length() > 64:
        # A factor of x^n - 1 for a modest n needs only the small primes, where the rest may be out of reach.
        smooth = math.prod(int(p) ** e for p, e in flint.fmpz(multiple).factor_smooth(21) if p.bit_length() <= 32)
        if power_mod(scalars, x, smooth, factor).is_one():
            multiple = smooth
    return order_mod(scalars, x, factor, multiple)


def logarithm(scalars: Scalars, label: int, base: int) -> int | None:
    """The least e >= 0 with base^e = label, both non-zero: Pohlig-Hellman, with baby and giant steps for each prime."""
    order = scalars.order(base)
    if scalars.power(label, order) != 1:
        return None
    if max(prime_factors(order), default=1) > MAX_LOGARITHM_PRIME:
        raise LimitError(
            f"The base's order has the prime factor {shorten(max(prime_factors(order)))}; the limit is 2^40."
        )
    exponent, known = 0, 1
    for prime in prime_factors(order):
        unit, stride = scalars.power(base, order // prime), math.isqrt(prime) + 1
        babies, value = {}, 1
        for j in range(min(stride, prime)):
            babies[value], value = j, scalars.multiply(value, unit)
        giant = scalars.power(unit, -stride)
        while order % (known * prime) == 0:
            value = scalars.power(scalars.multiply(label, scalars.power(base, -exponent)), order // (known * prime))
            steps = 0
            while value not in babies:
                value, steps = scalars.multiply(value, giant), steps + 1
            exponent += (steps * stride + babies[value]) % prime * known
            known *= prime
    return exponent
