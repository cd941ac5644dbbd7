"""Decoders of Reed-Muller codes."""

import itertools

import numpy as np

from algebra.boolean.transforms import moebius, walsh_hadamard
from algebra.decoding.decoder import Decoder, Request, tie
from algebra.errors import DecodingError
from algebra.fields.field import GF


class Majority(Decoder):
    """Reed's decoder. Summed over any subcube in its variables, a monomial of top degree gives its coefficient and
    every other monomial gives 0; the subcubes are disjoint, so an error spoils one vote only.
    """

    radius: int

    def __init__(self, r: int, m: int) -> None:
        self.field, self.r, self.m, self.radius = GF(2), r, m, ((1 << m - r) - 1) // 2

    def error(self, request: Request) -> np.ndarray:
        m, rest = self.m, request.received.copy()
        votes: dict[tuple[int, ...], tuple[int, int]] = {}
        request.values["votes"] = votes
        for degree in range(self.r, -1, -1):
            coefficients = np.zeros(1 << m, dtype=np.uint8)
            for axes in itertools.combinations(range(m), degree):
                ones = int((rest.reshape((2,) * m).sum(axis=axes) & 1).sum())
                variables, zeros = tuple(axis + 1 for axis in axes), (1 << m - degree) - ones
                votes[variables] = zeros, ones
                if zeros == ones and not request.complete:
                    raise self.too_many(f"the vote on {''.join(f'v{i}' for i in variables) or 1} is a tie")
                coefficients[sum(1 << m - i for i in variables)] = ones > zeros
            rest ^= moebius(coefficients)
        if rest.sum() > self.radius and not request.complete:
            raise DecodingError(
                f"The votes lead to a codeword at distance {rest.sum()}, beyond the {self.radius} errors that they "
                "are sure to correct, and another may be nearer. Pass complete=True to take it."
            )
        return rest


class Hadamard(Decoder):
    """For R(1, m): the Walsh spectrum holds the word's correlation with every affine function at once."""

    def __init__(self, m: int) -> None:
        self.field, self.m, self.radius = GF(2), m, ((1 << m - 1) - 1) // 2

    def _affine(self, spectrum: np.ndarray, index: int) -> np.ndarray:
        return (np.bitwise_count(np.arange(len(spectrum)) & index) & 1) ^ np.uint8(spectrum[index] < 0)

    def error(self, request: Request) -> np.ndarray:
        spectrum = walsh_hadamard(request.received)
        peaks = (abs(spectrum) == abs(spectrum).max()).nonzero()[0].tolist()
        request.values.update(spectrum=tuple(spectrum.tolist()), peak=peaks[0])
        if len(peaks) > 1 and not request.complete:
            raise tie([self.word(self._affine(spectrum, peak)) for peak in peaks[:5]], "equally near")
        return np.asarray(request.received ^ self._affine(spectrum, peaks[0]))
