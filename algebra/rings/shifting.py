"""Van Lint and Wilson's shifting bound.

Let S be the exact set of zeros of a word. Exponents i_1, ..., i_t and shifts j_1, ..., j_t with i_a + j_b in S for
a < b, and i_b + j_b outside S, give a triangular submatrix of (c(b^(i+j))), whose rank is the word's weight. So the
weight is at least t. A codeword may have more zeros than its code, so the bound is the least over all supersets.
"""

import heapq
from dataclasses import replace

from algebra.rings.zero_sets import ZeroBound, ZeroSet, longest_run, members, rotated

_BEAM = 24
#: Supersets beyond this many are covered by their BCH bound alone, which may weaken the result but keeps it true.
_MOST_CASES = 400

Chain = tuple[tuple[int, int], ...]


def _chain(zeros: ZeroSet, enough: int) -> Chain:
    """A long chain of (i, j), by a beam search that keeps the most shifts alive."""
    n = zeros.n
    fitting = [rotated(zeros.mask, i, n) for i in range(n)]
    # Only differences matter, so the first exponent can be 0.
    beam: dict[int, Chain] = {fitting[0]: ((0, members(~zeros.mask & (1 << n) - 1)[0]),)}
    best = beam[fitting[0]]
    while beam and len(best) < enough:
        following: dict[int, Chain] = {}
        for alive, chain in beam.items():
            for i, fits in enumerate(fitting):
                if (lost := alive & ~fits) and alive & fits not in following:
                    following[alive & fits] = best = (*chain, (i, lost.bit_length() - 1))
        beam = {alive: following[alive] for alive in heapq.nlargest(_BEAM, following, key=int.bit_count)}
    return best


def shifting(zeros: ZeroSet, cosets: list[int]) -> ZeroBound:
    """`cosets` are the masks of the cyclotomic cosets."""
    everything, bound = (1 << zeros.n) - 1, zeros.n + 1
    cases: dict[tuple[int, ...], Chain] = {}
    seen, waiting = {zeros.mask}, [zeros.mask]
    for mask in waiting:
        case = replace(zeros, mask=mask)
        by_run = longest_run(case)[0] + 1
        if by_run >= bound:
            continue  # Its supersets have the same run.
        if len(cases) >= _MOST_CASES:
            bound = by_run
            continue
        chain = _chain(case, bound)
        bound = min(bound, max(by_run, len(chain)))
        cases[tuple(map(zeros.exponent, case.members))] = tuple(
            (zeros.exponent(i), j * zeros.twist_order) for i, j in chain
        )
        larger = sorted({mask | coset for coset in cosets} - seen - {everything})
        seen.update(larger)
        waiting += larger
    reason = (
        f"van Lint-Wilson shifting: each set of zeros that a codeword can have has an independent set of size {bound} "
        f"or a run of {bound - 1} ({len(cases)} examined)"
    )
    return ZeroBound(bound, reason, {"chains": cases})
