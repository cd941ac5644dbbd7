"""Numbers the ideals of a ring, and groups them into classes of equivalent codes."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from algebra import CyclicRing, Ideal, Polynomial
from algebra.fields.towers import product, tower


@dataclass(frozen=True)
class Symmetry:
    """The map c(x) -> c(scale x^multiplier), which keeps weights. It takes factor j to factor `images[j]`."""

    multiplier: int
    scale: int
    images: tuple[int, ...]

    @property
    def is_identity(self) -> bool:
        return self.multiplier == self.scale == 1

    def moved(self, ring: CyclicRing, word: np.ndarray) -> np.ndarray:
        arrays, n = ring.field._arrays, ring.n
        turns, places = np.divmod(np.arange(n) * self.multiplier, n)
        image = np.empty_like(word)
        if ring.q > 2:
            twists = arrays.powers(ring.twist.label, self.multiplier)[turns]
            word = arrays.multiply(word, arrays.multiply(arrays.powers(self.scale, n), twists))
        image[places] = word
        return image

    def described(self, ring: CyclicRing) -> str:
        image = Polynomial([0, self.scale], ring.field)
        return f"x -> {image}" + f"^{self.multiplier}" * (self.multiplier > 1)


class Numbering:
    """An ideal's number has the multiplicities of the factors as its digits, the first factor's lowest."""

    def __init__(self, ring: CyclicRing) -> None:
        self.ring, self.base = ring, ring._splitting.repeats + 1
        self.has_roots = ring._splitting.has_roots
        degrees = map(len, ring.cosets) if self.has_roots else (factor.degree() for factor in ring._splitting.factors)
        self.degrees = tuple(degrees)
        self.places = tuple(self.base**j for j in range(len(self.degrees)))
        self._chunk = max(1, int(math.log(512, self.base)))
        self._products: dict[tuple[int, int], Any] = {}

    def __reduce__(self) -> tuple[type, tuple[CyclicRing]]:
        return Numbering, (self.ring,)

    def digits(self, number: int) -> tuple[int, ...]:
        return tuple([number // place % self.base for place in self.places])

    def generator(self, number: int) -> Polynomial:
        """A product of remembered products, one for each few digits."""
        result, scalars = None, self.ring.field._scalars
        for start in range(0, len(self.places), self._chunk):
            number, part = divmod(number, self.base**self._chunk)
            known = self._products.get((start, part))
            if known is None:
                factors = zip(self.ring._splitting.factors[start:], self.digits(part), strict=False)
                known = product((factor._flint**e for factor, e in factors if e), scalars.polynomial([1]))
                self._products[start, part] = known
            result = known if result is None else result * known
        return Polynomial._make(scalars, result)

    def ideal(self, number: int) -> Ideal:
        ideal = Ideal(self.ring, self.generator(number))
        ideal.__dict__["multiplicities"] = self.digits(number)
        return ideal

    def images(self, multiplier: int, shift: int = 0) -> tuple[int, ...]:
        """Where each factor goes when the zero i becomes (i - shift)/multiplier."""
        splitting = self.ring._splitting
        inverse = pow(multiplier, -1, splitting.root_order)
        return tuple(
            splitting.coset_of[(coset[0] - shift) * inverse % splitting.root_order] for coset in splitting.cosets
        )

    def symmetries(self, scalings: bool) -> list[Symmetry]:
        """The identity first, then one map for each other way that multipliers, and perhaps scalings, permute factors.

        A scaling x -> wx, for a root of unity w in GF(q) with w^n = 1, is a monomial equivalence.
        """
        ring, splitting = self.ring, self.ring._splitting
        if not self.has_roots:
            return [Symmetry(1, 1, tuple(range(len(self.places))))]
        count = math.gcd(splitting.simple_length, ring.q - 1) if scalings else 1
        down = tower(ring.field._scalars, ring.splitting_field._scalars).down
        found: dict[tuple[int, ...], Symmetry] = {}
        for shift in range(0, splitting.root_order, splitting.root_order // count):
            scale = down((ring.root**shift).label) or 1
            for multiplier in ring.multipliers():
                if (images := self.images(multiplier, shift)) not in found:
                    found[images] = Symmetry(multiplier, scale, images)
        return list(found.values())

    @cached_property
    def multipliers(self) -> list[Symmetry]:
        return self.symmetries(scalings=False)

    def image(self, number: int, symmetry: Symmetry) -> int:
        return sum(digit * self.places[j] for digit, j in zip(self.digits(number), symmetry.images, strict=True))

    def tabulated(self, weights: Iterator[int] | tuple[int, ...]) -> np.ndarray:
        """The sum of digit * weight, for every ideal in order."""
        table = np.zeros(1, dtype=np.int64)
        for weight in weights:
            table = (np.arange(self.base)[:, None] * weight + table).ravel()
        return table


class Classes:
    """Every ideal of a ring, each tied to the least number in its class by a symmetry."""

    def __init__(self, numbering: Numbering, scalings: bool = True) -> None:
        self.numbering, self.symmetries = numbering, numbering.symmetries(scalings)
        self.dimensions = numbering.ring.n - numbering.tabulated(numbering.degrees)
        self.leader = np.arange(len(self.dimensions))
        for table in self._tables():
            np.minimum(self.leader, table, out=self.leader)
        self.leaders = (self.leader == np.arange(len(self.leader))).nonzero()[0]

    def _tables(self) -> Iterator[np.ndarray]:
        places = self.numbering.places
        return (self.numbering.tabulated(places[j] for j in symmetry.images) for symmetry in self.symmetries)

    @cached_property
    def symmetry(self) -> np.ndarray:
        """For each ideal, the index of the first symmetry that takes its leader to it."""
        chosen = np.full(len(self.leader), -1, dtype=np.int32)
        for index, table in enumerate(self._tables()):
            members = table[self.leaders]
            chosen[members[chosen[members] < 0]] = index
        return chosen

    def layers(self, wanted: np.ndarray) -> list[list[int]]:
        """The leaders of the wanted non-zero codes, grouped so that a code comes after every code containing it."""
        leaders = np.unique(self.leader[wanted & (self.dimensions > 0)])
        depths = self.numbering.tabulated(itertools.repeat(1, len(self.numbering.places)))[leaders]
        order = depths.argsort(kind="stable")
        return [
            part.tolist() for part in np.split(leaders[order], np.diff(depths[order]).nonzero()[0] + 1) if len(part)
        ]
