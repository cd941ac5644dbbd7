"""Claims about fields, elements, polynomials and rings."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from algebra import FieldElement, InputError, Polynomial
from algebra._support import integer, shorten
from algebra.fields import formulas
from algebra.fields.evaluation import polynomial_value
from algebra.fields.printing import coefficient_text, factors_text
from explorers.checking.context import Context, Test, compare_sets, flag, integer_list, items, listed, number


def power_and_sum(element: FieldElement) -> str:
    power = coefficient_text(element._scalars, element.label)
    return power if power == str(element) else f"{power} = {element}"


def _element(name: str, actual: Callable[[Context], FieldElement]) -> Test:
    def test(context: Context, claimed: Any) -> str | None:
        truth = actual(context)
        # A trace or a norm may be written in the subfield's generator or in the large field's.
        large = context.field(truth)
        if isinstance(claimed, FieldElement) and claimed.field == truth.field:
            claimed = context.field(claimed)
        return (
            None
            if context.field(claimed) == large
            else f"The {name} is {power_and_sum(large)}, not {shorten(claimed)}."
        )

    return test


def _minimal_polynomial(context: Context, claimed: Any) -> str | None:
    element = context.thing
    truth = element.minimal_polynomial(context.options.get("over"))
    lifted = truth._lifted(element._scalars)
    if truth.field.degree > 1 and getattr(claimed, "field", None) != truth.field:
        # Books write these coefficients in the large field's generator, as in x^2 + x + a^5.
        try:
            if context.polynomial(claimed) == lifted:
                return None
        except InputError:
            pass
    polynomial = context.polynomial(claimed, claimed.field if isinstance(claimed, Polynomial) else truth.field)
    if polynomial == truth:
        return None
    right = f"The minimal polynomial is {truth}."
    if value := polynomial(element):
        order = element.order() if element else 0
        divides = not order or not polynomial or pow(polynomial._new((0, 1)), order, polynomial) == 1
        why = "" if divides else f" It does not even divide x^{order} - 1, though the element has order {order}."
        return f"At the element, {shorten(polynomial)} is {power_and_sum(value)}, not 0.{why} {right}"
    fault = "is not monic" if polynomial.monic() == truth else "is not the one of least degree over the subfield"
    return f"{shorten(polynomial)} has the element as a root, but {fault}. {right}"


def _log(context: Context, claimed: Any) -> str | None:
    base = context.field(context.options.get("base", context.field.primitive_element))
    value = base ** integer_list([claimed])[0]
    return None if value == context.thing else f"That power is {value}. The logarithm is {context.thing.log(base)}."


def _elements(actual: Callable[[Context], Any], over: bool = False) -> Test:
    def test(context: Context, claimed: Any) -> str | None:
        truth = list(actual(context))
        field = truth[0].field if truth and over else context.field
        return compare_sets(map(field, items(claimed)), truth, lambda e: coefficient_text(e._scalars, e.label))

    return test


def _primitive_element(context: Context, claimed: Any) -> str | None:
    element = context.field(claimed)
    if element.is_primitive():
        return None
    order = f"has order {element.order()}, not {context.field.order - 1}" if element else "has no order"
    return f"{element} {order}. One primitive element is {context.field.primitive_element}."


ELEMENT_CLAIMS: dict[str, Test] = {
    "equals": _element("element", lambda c: c.thing),
    "inverse": _element("inverse", lambda c: c.thing**-1),
    "trace": _element("trace", lambda c: c.thing.trace(c.options.get("over"))),
    "norm": _element("norm", lambda c: c.thing.norm(c.options.get("over"))),
    "order": number("order", FieldElement.order),
    "primitive": flag(
        "primitive", FieldElement.is_primitive, lambda e: f"its order is {e.order()}" if e else "it is 0"
    ),
    "log": _log,
    "conjugates": _elements(lambda c: c.thing.conjugates(c.options.get("over"))),
    "minimal_polynomial": _minimal_polynomial,
}
FIELD_CLAIMS: dict[str, Test] = {
    "order": number("order", lambda field: field.order),
    "characteristic": number("characteristic", lambda field: field.characteristic),
    "primitive_element": _primitive_element,
    "primitive_elements": _elements(lambda c: c.thing.primitive_elements()),
}


def _factored(polynomial: Polynomial) -> str:
    return shorten(factors_text(polynomial.factorization()), 400)


def _tree_factors(context: Context, tree: Any) -> list[tuple[Polynomial, int]]:
    if isinstance(tree, tuple) and tree[0] in ("*", "-"):
        sign = [(Polynomial(-1, context.field), 1)] * (tree[0] == "-")
        return sign + [pair for part in tree[1:] for pair in _tree_factors(context, part)]
    if isinstance(tree, tuple) and tree[0] == "^" and (power := formulas.integer_value(tree[2])) >= 0:
        return [(factor, count * power) for factor, count in _tree_factors(context, tree[1])]
    return [(Polynomial._make(context.field._scalars, polynomial_value(context.field._scalars, tree)), 1)]


def _claimed_factors(context: Context, claimed: Any) -> list[tuple[Polynomial, int]]:
    """From a product, a list of factors, or pairs of a factor and its multiplicity."""
    if isinstance(claimed, str) and len(items(claimed)) == 1:
        return _tree_factors(context, formulas.parse(claimed.rpartition("=")[2]))
    if formulas.is_sympy(claimed):
        return _tree_factors(context, formulas.from_sympy(claimed))
    factors = []
    for entry in (
        claimed.items()
        if isinstance(claimed, Mapping)
        else [claimed]
        if isinstance(claimed, Polynomial)
        else items(claimed)
    ):
        if isinstance(entry, tuple | list) and len(entry) == 2 and not isinstance(entry[0], int):
            factors.append((context.polynomial(entry[0]), integer("A multiplicity", entry[1], least=0)))
        elif formulas.is_sympy(entry) or (isinstance(entry, str) and not entry.isdigit()):
            factors += _claimed_factors(context, entry)
        else:
            factors.append((context.polynomial(entry), 1))
    return factors


def _factorization(context: Context, claimed: Any) -> str | None:
    whole = getattr(context.thing, "polynomial", context.thing)
    factors = _claimed_factors(context, claimed)
    right = f"The factorization is {_factored(whole)}."
    product = math.prod((factor**count for factor, count in factors), start=whole**0)
    # A list of monic factors leaves the leading coefficient unsaid, as our own does.
    if product != whole and not (
        product == whole.monic() and not isinstance(claimed, str) and not formulas.is_sympy(claimed)
    ):
        strangers = [factor for factor, count in factors if count and not factor.divides(whole)]
        why = f" {listed(strangers)} {'does' if len(strangers) == 1 else 'do'} not divide it." if strangers else ""
        return f"The product is {shorten(product)}, not {shorten(whole)}.{why} {right}"
    for factor, count in factors:
        if count and factor.degree() > 0 and not factor.is_irreducible():
            return f"The product is right, but {shorten(factor)} is {_factored(factor)}. {right}"
    return None


def polynomial_claim(name: str, actual: Callable[[Context], Polynomial], up_to_scalar: bool = False) -> Test:
    def test(context: Context, claimed: Any) -> str | None:
        truth, polynomial = actual(context), context.polynomial(claimed)
        if polynomial == truth or (up_to_scalar and polynomial.monic() == truth.monic()):
            return None
        return f"The {name} is {shorten(truth, 200)}, not {shorten(polynomial)}."

    return test


def _why_reducible(f: Polynomial) -> str:
    return (
        "it is a constant"
        if f.degree() < 1
        else "it has no proper factor"
        if f.is_irreducible()
        else f"it is {_factored(f)}"
    )


def _why_primitive(f: Polynomial) -> str:
    if f.is_irreducible() and f.coefficient(0):
        return f"its period is {f.period()}, and q^m - 1 is {f.field.order ** f.degree() - 1}"
    return "its root is 0" if f.is_irreducible() else _why_reducible(f)


POLYNOMIAL_CLAIMS: dict[str, Test] = {
    "equals": polynomial_claim("polynomial", lambda c: c.thing),
    "degree": number("degree", Polynomial.degree),
    "period": number("period", Polynomial.period),
    "irreducible": flag("irreducible", Polynomial.is_irreducible, _why_reducible),
    "primitive": flag("primitive", Polynomial.is_primitive, _why_primitive),
    "factorization": _factorization,
    "roots": _elements(lambda c: c.thing.roots(c.options.get("over")), over=True),
    "reciprocal": polynomial_claim("reciprocal", lambda c: c.thing.reciprocal(), up_to_scalar=True),
    "quotient": polynomial_claim("quotient", lambda c: c.thing // c.polynomial(c.option("divisor"))),
    "remainder": polynomial_claim("remainder", lambda c: c.thing % c.polynomial(c.option("divisor"))),
    "gcd": polynomial_claim("greatest common divisor", lambda c: c.thing.gcd(c.polynomial(c.option("divisor"))), True),
}


def _cosets(context: Context, claimed: Any) -> str | None:
    if isinstance(claimed, str) and claimed.count("{") > 1 and "{{" not in claimed.replace(" ", "").replace("\\", ""):
        claimed = f"{{{claimed}}}"
    order = context.thing._splitting.root_order
    cosets = [frozenset(i % order for i in integer_list(coset)) for coset in items(claimed)]
    return compare_sets(
        cosets,
        map(frozenset, context.thing.cosets),
        lambda coset: str(sorted(coset)).replace("[", "{").replace("]", "}"),
    )


def _residues(actual: Callable[[Any], Any]) -> Test:
    def test(context: Context, claimed: Any) -> str | None:
        return compare_sets(
            (context.thing(context.polynomial(entry)) for entry in items(claimed)), actual(context.thing)
        )

    return test


def _generators(context: Context, claimed: Any) -> str | None:
    ring = context.thing
    return compare_sets(
        (ring.ideal(context.polynomial(g)) for g in items(claimed)), ring.ideals(), lambda i: f"({i.generator})"
    )


QUOTIENT_CLAIMS: dict[str, Test] = {
    "order": number("number of elements", lambda ring: ring.order),
    "field": flag(
        "a field",
        lambda ring: ring.is_field(),
        lambda ring: _why_reducible(ring.polynomial).replace("it", "the modulus", 1),
    ),
    "factorization": _factorization,
    "units": _residues(lambda ring: ring.units()),
    "zero_divisors": _residues(lambda ring: ring.zero_divisors()),
    "number_of_units": number("number of units", lambda ring: ring.number_of_units()),
    "primitive_idempotents": _residues(lambda ring: ring.primitive_idempotents()),
}
RING_CLAIMS = QUOTIENT_CLAIMS | {
    "cosets": _cosets,
    "number_of_ideals": number("number of ideals", lambda ring: ring.number_of_ideals()),
    "ideals": _generators,
}
