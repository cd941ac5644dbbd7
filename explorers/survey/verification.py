"""Checks a store again, trusting none of it."""

import math
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any

from algebra import AlgebraError, CyclicRing, Progress
from algebra._support import counted, shorten
from algebra.distance.effort import AtLeast, Effort
from algebra.progress import Listener, ignore
from explorers.display import listening
from explorers.survey.candidates import Candidate
from explorers.survey.settling import EASY
from explorers.survey.store import Store, ideal_of, outcome_of

_SHOWN = 20


@dataclass(frozen=True, repr=False)
class Verification:
    """The state of a store's entries; it is true when none is `wrong`.

    Every witness was checked. A lower bound was proved again `by_theorem` or `by_enumeration`, or else is listed in
    `not_repeated`: it rests on an enumeration that was not run again.
    """

    by_theorem: int
    by_enumeration: int
    not_repeated: tuple[str, ...]
    wrong: tuple[str, ...]

    def __bool__(self) -> bool:
        return not self.wrong

    def _lines(self, most: int | None) -> str:
        total = self.by_theorem + self.by_enumeration + len(self.not_repeated) + len(self.wrong)
        lines = [
            f"{counted(total, 'stored code')}: {len(self.wrong):,} wrong.",
            "Of the others, every witness holds, and the lower bound",
            f"  follows from theorems for {self.by_theorem:,},",
            f"  was enumerated again for {self.by_enumeration:,},",
            f"  rests on an enumeration that was not repeated for {len(self.not_repeated):,}.",
        ]
        for title, entries in (("Not repeated", self.not_repeated), ("Wrong", self.wrong)):
            lines += [f"{title}: {entry}" for entry in entries[:most]]
            if most is not None and len(entries) > most:
                lines.append(f"... and {len(entries) - most:,} more; print() lists them all.")
        return "\n".join(lines)

    def __str__(self) -> str:
        return self._lines(None)

    def __repr__(self) -> str:
        return self._lines(_SHOWN)


def verify(
    store: Any, *, full: bool = False, threads: int | None = None, progress: Listener | None = None
) -> Verification:
    """Rechecks a store's witnesses and bounds. Enumerations are repeated only where that is quick, unless `full`."""
    effort = Effort.of(threads, None, listening(progress))
    theorem, repeated, trusted, wrong = 0, 0, [], []
    rings: dict[tuple[Any, ...], CyclicRing] = {}
    with closing(Store(store, create=False)) as file:
        total = file.count()
        quiet = replace(effort, progress=ignore, budget=math.inf if full else EASY, workload=total * 2e-3)
        try:
            for number, record in enumerate(file.records()):
                effort.progress(Progress("Verifying", number, total))
                name = f"q = {record[0]}, n = {record[2]}, generator {shorten(record[4])}"
                try:
                    ideal, change = ideal_of(record, rings), record[5]
                    outcome = outcome_of(ideal, change, record[6:])
                    form = "extended " if change > 0 else f"shortened by {-change} " if change else ""
                    name = f"d >= {outcome.lower} for {form}{ideal}"
                    search = Candidate(ideal, change).search()
                except (AlgebraError, ValueError, TypeError, AttributeError) as error:
                    wrong.append(f"{name}: {error}")
                    continue
                search.found(outcome.witness)
                search.run(quiet, AtLeast(outcome.lower))
                if search.lower < outcome.lower and not outcome.enumerated:
                    search.apply_theorems()
                if search.upper < outcome.lower:
                    wrong.append(f"{name}: there is a codeword of weight {search.upper}")
                elif search.lower < outcome.lower:
                    trusted.append(
                        name + " (recorded as a theorem, on this code or a larger one)" * (not outcome.enumerated)
                    )
                else:
                    theorem, repeated = theorem + (not search.enumerated), repeated + search.enumerated
        finally:
            effort.progress(Progress("Verifying", total, total, finished=True))
    return Verification(theorem, repeated, tuple(trusted), tuple(wrong))
