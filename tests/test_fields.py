import itertools
import pickle
import subprocess
import sys

import brute
import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import algebra as al
from algebra import GF, FieldMatrix, Polynomial, Word

ORDERS = [2, 3, 4, 5, 8, 9, 16, 25, 27]
LARGE = [257, 2**10, 3**7, 2**17, 2**31 - 1, 2**61 - 1, 2**89 - 1, 2**106, (2**89 - 1) ** 2]


@pytest.mark.parametrize("q", ORDERS)
def test_arithmetic_matches_schoolbook_tables(q):
    sums, products = brute.tables(q)
    assert [[int(cell) for cell in row[1:]] for row in al.addition_table(q)] == sums.tolist()
    assert [[int(cell) for cell in row[1:]] for row in al.multiplication_table(q)] == products.tolist()
    rows, others = brute.random_rows(q, 5, 7, q), brute.random_rows(q + 1, 4, 7, q)
    assert (FieldMatrix(rows, q) @ FieldMatrix(others, q).T).tolist() == brute.dot(rows, others, q).tolist()


@pytest.mark.parametrize("q", LARGE)
def test_large_fields_obey_the_axioms_in_elements_and_matrices(q):
    field = GF(q)
    a, b, c = field(q - 2), field(q // 3), field(5)
    assert a * (b + c) == a * b + a * c and a / b * b == a and a ** (q - 1) == 1 and a - a == 0
    matrix = FieldMatrix([[a, b, 1], [c, 0, a], [1, 1, b]])
    assert matrix @ matrix.inverse() == FieldMatrix.identity(3, field)
    assert (matrix @ matrix)[0, 0] == int(a * a + b * c + 1)
    assert Word([a, b]).dot([c, a]) == a * c + a * b


def test_the_modulus_beyond_conways_table_is_fixed():
    assert GF(2**106).modulus == "x^106 + x^15 + 1"
    assert GF((2**89 - 1) ** 2).modulus.coefficients[1:] == (1, 1)


@pytest.mark.parametrize(
    ("small", "large"),
    [
        (GF(4), GF(16)),
        (GF(9), GF(3**4)),
        (GF(4), GF(16, "x^4+x^3+x^2+x+1")),
        (GF(8), GF(8, "x^3+x^2+1")),
        (GF(4), GF(2**106)),
    ],
)
def test_embeddings_are_homomorphisms(small, large):
    into = al.embedding(small, large)
    for a, b in itertools.product(small, repeat=2):
        assert into(a + b) == into(a) + into(b) and into(a * b) == into(a) * into(b) and into.preimage(into(a)) == a
    assert into.preimage(into(Word([1, 2, 3], small))) == Word([1, 2, 3], small)


@pytest.mark.parametrize(("q", "sub"), [(16, 2), (16, 4), (64, 8), (27, 3), (81, 9)])
def test_minimal_polynomials_traces_orders_and_logarithms(q, sub):
    field, m = GF(q), round(np.log(q) / np.log(sub))
    for element in field:
        minimal = element.minimal_polynomial(over=sub)
        assert minimal(element) == 0 and minimal.is_irreducible() and minimal.coefficients[-1] == 1
        assert field(element.trace(sub)) == sum(element ** (sub**i) for i in range(m))
        assert field(element.norm(sub)) == element ** ((q - 1) // (sub - 1))
        if element:
            assert element.order() == next(e for e in range(1, q) if element**e == 1)
            assert field.generator ** element.log() == element


def test_logarithm_in_a_field_without_tables():
    assert (GF(2**40).generator ** 987654321).log() == 987654321
    with pytest.raises(al.InputError, match="no power"):
        GF(16).generator.log(GF(16).generator ** 3)


@pytest.mark.parametrize(("q", "degree"), [(2, 6), (3, 4), (4, 3), (9, 2), (5, 1)])
def test_irreducible_and_primitive_polynomials(q, degree):
    def monic(d):
        return [Polynomial([*low, 1], q) for low in itertools.product(range(q), repeat=d)]

    reducible = {f * g for d in range(1, degree) for f in monic(d) for g in monic(degree - d)}
    irreducible = set(monic(degree)) - reducible
    assert set(al.irreducible_polynomials(degree, q)) == irreducible
    assert al.number_of_irreducible_polynomials(degree, q) == len(irreducible)
    assert (
        len(list(al.primitive_polynomials(degree, q)))
        == al.number_of_primitive_polynomials(degree, q)
        == sympy.totient(q**degree - 1) // degree
    )


@given(st.sampled_from([2, 3, 4, 9]), st.data())
def test_polynomial_laws(q, data):
    f, g = (Polynomial(data.draw(st.lists(st.integers(0, q - 1), min_size=2, max_size=5)), q) for _ in range(2))
    d, s, t = f.extended_gcd(g)
    assert d == s * f + t * g and d.divides(f) and d.divides(g)
    assert Polynomial(f"0 + {f}", q) == Polynomial(f.as_expr(), q) == f
    if g:
        assert f // g * g + f % g == f and (f % g).degree() < g.degree()
        assert g.roots() == tuple(element for element in GF(q) if g(element) == 0)
    if g.coefficient(0):
        x, power, period = Polynomial("x", q), Polynomial("x", q) % g, 1
        while not g.divides(power - 1):
            power, period = power * x % g, period + 1
        assert g.period() == period


@given(st.sampled_from([2, 3, 4, 9]), st.integers(1, 4), st.integers(1, 5), st.integers(0, 999))
def test_elimination(q, height, width, seed):
    rows = brute.random_rows(seed, height, width if q < 9 else 3, q, 0.7)
    matrix = FieldMatrix(rows, q)
    assert q ** matrix.rank() == len(brute.span(rows, q))
    assert brute.as_set(brute.span(matrix.rref(), q)) == brute.as_set(brute.span(rows, q))
    assert brute.as_set(brute.span(matrix.null_space(), q)) == brute.as_set(brute.dual(rows, q))


def test_tall_binary_elimination_agrees_with_the_short_one():
    rows = brute.random_rows(1, 30, 70, 2)
    assert FieldMatrix(np.tile(rows, (20, 1))).rref()[:30] == FieldMatrix(rows).rref()


def values():
    field = GF(16, "x^4+x^3+1")
    ring = al.CyclicRing(5, field)
    codes = [
        al.golay_code(24),
        al.bch_code(15, 5),
        al.hamming_code(2, 4),
        al.reed_muller_code(1, 3),
        al.goppa_code("x^2+x+1", 8),
    ]
    for code in codes:
        code.minimum_distance(), code.decode([0] * code.n)
    simple = [
        field,
        field(7),
        Polynomial([3, 1], field),
        Word([1, 15], field),
        FieldMatrix([[1, 2]], field),
        al.embedding(4, field),
    ]
    return [
        *simple,
        ring,
        ring("x"),
        ring.ideal("x+1"),
        al.QuotientRing("x^2", 3),
        al.BooleanFunction("0110"),
        al.crc_code(0x13, 9),
        *codes,
    ]


@pytest.mark.parametrize("value", values(), ids=lambda value: type(value).__name__)
def test_values_are_immutable_hashable_picklable_and_typeset(value):
    copy = pickle.loads(pickle.dumps(value))
    assert copy == value and hash(copy) == hash(value) and repr(copy) == repr(value)
    assert "texttt" not in sympy.latex(value) and value._repr_latex_().startswith("$")
    name = next(name for name in ("field", "order", "ring", "m", "domain") if hasattr(value, name))
    with pytest.raises(AttributeError):
        setattr(value, name, 5)


def test_an_element_keeps_its_field_beside_a_sympy_symbol():
    x, y = sympy.symbols("x y")
    b = GF(16, "x^4 + x^3 + 1").generator
    assert x**2 - b * x + b**5 == Polynomial("x^2 + a x + a^5", b.field) and (x / b).field == b.field
    assert y * Polynomial("x + 1") == y * (x + 1) and Polynomial("x + 1").subs(x, y) == y + 1
    with pytest.raises(al.FieldMismatchError):
        al.CyclicCode(15, 16, x + GF(4).generator)
    assert GF(256, 0x11B).modulus == "x^8 + x^4 + x^3 + x + 1"


def test_printing_and_sympy():
    x, a = sympy.symbols("x a")
    f = Polynomial([2, 0, 2, 1], q=3)
    assert str(f) == "x^3 + 2x^2 + 2" and f.as_expr() == x**3 + 2 * x**2 + 2
    assert Polynomial(f.as_poly()) == f == Polynomial(x**3 - x**2 - 1, q=3)
    assert sympy.expand(f * sympy.Integer(2)) == 2 * x**3 + x**2 + 1
    assert sympy.latex(Polynomial("a^5 + a^9 x + x^2", 16)) == "x^{2} + a^{9} x + a^{5}"
    assert FieldMatrix(sympy.Matrix([[1, a**2]]), 4).tolist() == [[1, 3]]
    assert GF(9).generator ** 4 == -1


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: GF(6), r"no field of order 6.*2 \* 3"),
        (lambda: GF(1), "no field of order 1"),
        (lambda: GF(7, "x + 1"), "takes no modulus"),
        (lambda: GF(2, 7), r"GF\(p\*\*m\)"),
        (lambda: al.hamming_code(3).random_codeword(seed=-1), "seed"),
        (lambda: GF(2.0), "must be an integer"),
        (lambda: GF(16, "x^4 + 1"), r"reducible.*x \+ 1"),
        (lambda: GF(16, "x^3 + x + 1"), "must have degree 4"),
        (lambda: al.CyclicRing(0, 2), "at least 1, not 0"),
        (
            lambda: al.CyclicCode(7, 2, "x^3 + 1"),
            r"does not divide x\^7 - 1 over GF\(2\) \(remainder x \+ 1\).*generated by x \+ 1",
        ),
        (lambda: al.LinearCode(["101", "11"]), "row 1 has 3 entries and row 2 has 2"),
        (lambda: al.LinearCode(["102"]), "q="),
        (lambda: GF(4)(2) + GF(8)(2), "Cannot mix"),
        (lambda: Word([GF(4)(2), GF(8)(2)]), "Cannot mix"),
        (lambda: Word("101", 3) in al.repetition_code(3), "Cannot mix"),
        (lambda: Polynomial("x + 2", 4), r"ambiguous.*\(a\)"),
        (lambda: Word([-1], 4), "negative"),
        (lambda: GF(4).one / 0, "no inverse"),
        (lambda: al.embedding(4, 8), "not a subfield"),
        (lambda: FieldMatrix(["11", "11"]).inverse(), "rank 1"),
    ],
)
def test_bad_input_gets_one_clear_message(attempt, message):
    with pytest.raises(al.AlgebraError, match=message) as caught:
        attempt()
    assert isinstance(caught.value, ValueError | TypeError | ZeroDivisionError)


def test_small_questions_load_neither_numba_nor_galois():
    script = (
        "import sys, algebra, explorers; explorers.census(23); algebra.quadratic_residue_code(47).minimum_distance();"
        "algebra.golay_code(24).weight_distribution(); print({'numba', 'galois'} & set(sys.modules))"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "set()\n"
    )
