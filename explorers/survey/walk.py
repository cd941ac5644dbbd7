"""Walks the ideals of one dimension, one from each class, without visiting the rest.

Digits are chosen from the last factor to the first, smallest first. So numbers come in increasing order, the leader of
a class is the one visited, and narrow-sense BCH codes come early.
"""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from explorers.survey.numbering import Numbering, Symmetry
from explorers.survey.targets import Shape

#: A subcode is tried for a light word only if at least this many codes lie above it.
_WORTH_A_LOOK = 24

#: With e and f the multiplicities of a factor and its reciprocal, and `full` that in x^n - c.
_PAIR_RULES: dict[str, Callable[[int, int, int], bool]] = {
    "self_dual": lambda e, f, full: e + f == full,
    "self_orthogonal": lambda e, f, full: e + f >= full,
    "dual_containing": lambda e, f, full: e + f <= full,
    "reversible": lambda e, f, full: e == f,
    "lcd": lambda e, f, full: e == f and e in (0, full),
}


class Walk:
    def __init__(self, numbering: Numbering, shape: Shape, structure: dict[str, bool]) -> None:
        self.numbering, self.degree = numbering, shape.ring.n - shape.cyclic_k
        # Shortening singles out positions, so multipliers no longer give equivalent codes. Nor do they keep the sum
        # of a twisted word, which extension appends, nor reversibility about an extra position.
        equivalent = shape.change == 0 or (shape.change > 0 and shape.ring.twist == 1 and "reversible" not in structure)
        self.symmetries = numbering.multipliers if equivalent else numbering.multipliers[:1]
        # The multipliers form a group, so reading each as its inverse covers the same maps.
        self._sources = [symmetry.images for symmetry in self.symmetries[1:]]
        paired = shape.change == 0 and numbering.has_roots and shape.ring.twist**2 == 1
        self._rules = [_PAIR_RULES[name] for name, wanted in structure.items() if wanted and paired]
        self._reciprocal = numbering.images(-1) if self._rules else ()

    @cached_property
    def _counts(self) -> list[tuple[int, bytes]]:
        """For each j: the degree of the first j factors in full, and how many products of them have each degree.

        Counts stop at `_WORTH_A_LOOK`. A product and its cofactor pair off, so only the smaller degrees are kept.
        """
        full, size = self.numbering.base - 1, min(self.degree, self.numbering.ring.n - self.degree) + 1
        counts, total, tables = np.eye(1, size, dtype=np.int64)[0], 0, []
        for degree in self.numbering.degrees:
            tables.append((total, counts.astype(np.uint8).tobytes()))
            before, total = counts.copy(), total + full * degree
            for shift in range(degree, min(full * degree + 1, size), degree):
                counts[shift:] += before[:-shift]
            counts = np.minimum(counts, _WORTH_A_LOOK)
        return tables

    def _ways(self, j: int, degree: int) -> int:
        total, counts = self._counts[j]
        smaller = min(degree, total - degree)
        return counts[smaller] if 0 <= smaller < len(counts) else 0

    def _may_lead(self, digits: list[int], decided: int) -> bool:
        """False if some multiplier gives a smaller number whatever the digits below `decided` turn out to be."""
        for sources in self._sources:
            for j in range(len(digits) - 1, decided - 1, -1):
                if sources[j] < decided or digits[sources[j]] > digits[j]:
                    break
                if digits[sources[j]] < digits[j]:
                    return False
        return True

    def _obeys_rules(self, digits: list[int], j: int) -> bool:
        if not self._rules or self._reciprocal[j] < j:
            return True
        return all(rule(digits[j], digits[self._reciprocal[j]], self.numbering.base - 1) for rule in self._rules)

    def leaders(self, too_light: Callable[[int], bool]) -> Iterator[int | None]:
        """Their numbers, with None now and then so that the caller can look at the clock.

        `too_light` is asked about the code with every undecided digit at its greatest. That one lies in all the codes
        below this point of the walk, so a light word in it rules them all out. The first branch, where the likeliest
        codes are, is entered without asking.
        """
        numbering, stride = self.numbering, 1 + 20_000 // len(self.symmetries)
        size, full = len(numbering.degrees), numbering.base - 1
        digits, visited = [0] * size, 0
        stack = [(size - 1, digit, self.degree, 0) for digit in range(full, -1, -1)]
        while stack:
            j, digits[j], left, number = stack.pop()
            left, number = left - digits[j] * numbering.degrees[j], number + digits[j] * numbering.places[j]
            if (visited := visited + 1) % stride == 0:
                yield None
            ways = self._ways(j, left)
            if not ways or not self._obeys_rules(digits, j) or (number and not self._may_lead(digits, j)):
                continue
            if j == 0:
                yield number
            elif digits[j] < full and ways >= _WORTH_A_LOOK and number and too_light(number + numbering.places[j] - 1):
                yield None
            else:
                most = min(full, left // numbering.degrees[j - 1])
                stack += [(j - 1, digit, left, number) for digit in range(most, -1, -1)]

    def members(self, leader: int) -> dict[int, Symmetry]:
        """The class of a leader, which comes first."""
        found: dict[int, Symmetry] = {}
        for number, symmetry in zip(self.numbering.images_of(leader, self.symmetries), self.symmetries, strict=True):
            found.setdefault(number, symmetry)
        return found
