"""Claims that only a cyclic code or an ideal has."""

from typing import Any

from algebra._support import shorten
from explorers.checking.codes import LINEAR_CLAIMS
from explorers.checking.context import Context, Test, compare_sets, integer_list


def _divisor(name: str) -> Test:
    def test(context: Context, claimed: Any) -> str | None:
        code, polynomial = context.thing, context.polynomial(claimed)
        truth, modulus = getattr(code, name), code.ring.polynomial
        polynomial = polynomial.reciprocal() if context.variant == "reciprocal" else polynomial
        if (polynomial.monic() or modulus) == truth:
            return None
        right = f"The {name.replace('_polynomial', '')} polynomial is {shorten(truth, 200)}."
        if polynomial and (remainder := modulus % polynomial):
            spans = ", though it does span the same ideal" * (modulus.gcd(polynomial) == truth)
            return f"It does not divide {code.ring._polynomial_text} (remainder {shorten(remainder)}){spans}. {right}"
        return f"It divides {code.ring._polynomial_text}, but belongs to another code. {right}"

    return test


def _idempotent(context: Context, claimed: Any) -> str | None:
    code = context.thing
    truth, element = code.idempotent, code.ring(context.polynomial(claimed))
    if element == truth:
        return None
    if element * element != element:
        return f"Its square is {shorten(element * element)}, so it is no idempotent. Here it is {shorten(truth, 200)}."
    other = code.ring.ideal(element).generator
    return f"It is the idempotent of the code of {shorten(other)}. This code's is {shorten(truth, 200)}."


def _zeros(context: Context, claimed: Any) -> str | None:
    """All the zeros, or one from each coset."""
    code = context.thing
    given = [i % code.ring._splitting.root_order for i in integer_list(claimed)]
    cosets = [code.ring._splitting.coset_of.get(i) for i in given]
    if None not in cosets and len(set(cosets)) == len(given) and code.ring.ideal_from_zeros(given).zeros == code.zeros:
        return None
    problem = compare_sets(given, code.zeros)
    return problem and f"{problem} The zeros are {shorten(', '.join(map(str, code.zeros)), 200)}."


CYCLIC_CLAIMS = LINEAR_CLAIMS | {
    "generator": _divisor("generator"),
    "check_polynomial": _divisor("check_polynomial"),
    "idempotent": _idempotent,
    "zeros": _zeros,
}
