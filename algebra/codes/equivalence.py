"""Equivalence and automorphisms of linear codes, through the graph algorithm BLISS.

The lightest words that span a code are preserved by exactly the maps that preserve the code. The graph joins each of
them to its symbols (position, label), and those to their positions. For monomial maps a position's symbols form a
directed cycle under a primitive element, whose rotations are the scalings; for permutations they are coloured.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from algebra._support import integer
from algebra.distance.enumeration import MAX_ENUMERATED_ORDER
from algebra.distance.listing import light_words
from algebra.distance.systematic import Systematic
from algebra.fields.elimination import row_reduce
from algebra.fields.field import FiniteField
from algebra.fields.matrix import FieldMatrix
from algebra.fields.word import Word, word_of_length

KINDS = ("monomial", "permutation")


@dataclass(frozen=True)
class MonomialMap:
    """Sends the symbol at position i, times `scales[i]` (a label), to position `permutation[i]`.

    Call it on a word or a matrix.
    """

    permutation: tuple[int, ...]
    scales: tuple[int, ...]
    field: FiniteField

    def __call__(self, value: Any) -> Any:
        arrays, n = self.field._arrays, len(self.permutation)
        if isinstance(value, FieldMatrix):
            return FieldMatrix([self(row) for row in value], self.field) if len(value) else value
        image = arrays.zeros(n)
        image[list(self.permutation)] = arrays.multiply(word_of_length(self.field, n, value)._array, self.scales)
        return Word._make(self.field, image)


def spanning_words(code: Systematic, distance: int) -> np.ndarray:
    """The words up to the least weight at which they span the code."""
    for weight in range(distance, code.n + 1) if code.k else ():
        words = light_words(code, weight)
        # A spread-out sample usually has full rank already, and is far quicker to reduce.
        for rows in (words[:: max(1, len(words) // (8 * code.k))], words):
            if len(row_reduce(code.arrays, rows)[1]) == code.k:
                return words
    return code.arrays.zeros(0, code.n)


def _graph(field: FiniteField, words: np.ndarray, kind: str) -> tuple[Any, list[int]]:
    import igraph

    integer("For equivalence, q", field.order, limit=MAX_ENUMERATED_ORDER)
    (count, n), units = words.shape, field.order - 1
    symbols = np.arange(n * units)
    rows, positions = words.nonzero()
    edges = [
        np.column_stack([n * field.order + rows, n + positions * units + words[rows, positions].astype(np.int64) - 1]),
        np.column_stack([n + symbols, symbols // units]),
    ]
    if kind == "monomial" and units > 1:
        turned = field._arrays.multiply(symbols % units + 1, field.primitive_element.label).astype(np.int64)
        edges.append(np.column_stack([n + symbols, n + symbols - symbols % units + turned - 1]))
    colours = [0] * n + (2 + symbols % units * (kind == "permutation")).tolist() + [1] * count
    return igraph.Graph(n=len(colours), edges=np.vstack(edges), directed=True), colours


def group_order(field: FiniteField, words: np.ndarray, kind: str) -> int:
    graph, colours = _graph(field, words, kind)
    return int(graph.count_automorphisms(color=colours))


def isomorphism(field: FiniteField, words: np.ndarray, others: np.ndarray, kind: str) -> MonomialMap | None:
    """A map that carries one set of words onto the other."""
    if words.shape != others.shape:
        return None
    (graph, colours), (target, _) = _graph(field, words, kind), _graph(field, others, kind)
    found, images, _ = graph.isomorphic_bliss(target, return_mapping_12=True, color1=colours, color2=colours)
    n, units = words.shape[1], field.order - 1
    if not found:
        return None
    return MonomialMap(tuple(images[:n]), tuple((images[n + i * units] - n) % units + 1 for i in range(n)), field)
