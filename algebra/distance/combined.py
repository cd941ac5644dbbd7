"""Distances that a theorem gives in terms of the distances of other codes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from algebra.distance.effort import Effort, Goal, exactly
from algebra.distance.search import Bracket


@dataclass(frozen=True)
class Part:
    """One of the other codes. `weight` is increasing, and `lift` turns its words into ours, no heavier than that."""

    search: Bracket
    weight: Callable[[int], int]
    lift: Callable[[np.ndarray], np.ndarray]
    name: str


class Least(Bracket):
    """d is the least of weight(distance of the part) over the parts."""

    def __init__(self, parts: Sequence[Part], theorem: str) -> None:
        super().__init__(parts[0].lift(parts[0].search.witness))
        self.parts, self.theorem = parts, theorem
        self._gather()

    def _gather(self) -> None:
        for part in self.parts:
            if part.weight(part.search.upper) <= self.upper:
                self.found(part.lift(part.search.witness))
        weakest = min(self.parts, key=lambda part: part.weight(part.search.lower))
        search = weakest.search
        reason = f"{self.theorem}; {weakest.name} has d >= {search.lower} ({search.reason})"
        self.proved(weakest.weight(search.lower), reason, any(part.search.enumerated for part in self.parts))

    def _goal_of(self, part: Part, goal: Goal, upper: int) -> int:
        needed = goal(min(self.upper, part.weight(upper)))
        return next((lower for lower in range(upper) if part.weight(lower) >= needed), upper)

    def apply_theorems(self) -> None:
        for part in self.parts:
            part.search.apply_theorems()
        self._gather()

    def run(self, effort: Effort, goal: Goal = exactly) -> None:
        for part in sorted(self.parts, key=lambda part: part.weight(part.search.lower)):
            if self.lower < goal(self.upper):
                try:
                    part.search.run(effort, partial(self._goal_of, part, goal))
                finally:
                    self._gather()
