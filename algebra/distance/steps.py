"""What a method of proof offers the search: steps, made of pieces that can run anywhere."""

from collections.abc import Callable, Iterator

import numpy as np

#: Called with (below, enough): a codeword lighter than `below`, or None. It may stop at one of weight <= `enough`.
Piece = Callable[[int, int], np.ndarray | None]


class Step:
    """Work that meets, up to symmetry, every codeword of weight at most `weight`."""

    weight: int
    cost: float
    #: Whether its pieces return their lightest word, as against the first that is light enough.
    finds_lightest = False
    #: Whether a step for a smaller weight is simply the start of this one, so that taking it first costs nothing.
    is_incremental = False

    def pieces(self, seconds: float, workload: float) -> Iterator[tuple[Piece, float]]:
        """Pieces of about this length, with their costs. How the work is cut never changes what it finds first."""
        raise NotImplementedError

    def may_compile(self, workload: float) -> bool:
        """Whether the first piece might have to wait for Numba."""
        return False

    def completed(self) -> str:
        """Notes that every piece has run, and says what they covered."""
        raise NotImplementedError
