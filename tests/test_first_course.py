"""Results that a first course asks for, each in a line or two."""

import pytest
from sympy import Rational, expand, simplify, symbols

import algebra as al
from algebra import GF, BlockCode, CyclicCode, CyclicRing, LinearCode
from explorers import census

x, y, p, n, q = symbols("x y p n q")


def test_fields():
    a = GF(16, modulus="x^4+x+1").generator
    assert (
        a**7 == a**3 + a + 1
        and (a**6).minimal_polynomial() == "x^4+x^3+x^2+x+1"
        and (a**5).minimal_polynomial() == "x^2+x+1"
    )
    assert al.embedding(4, 16)(a.minimal_polynomial(over=GF(4))) == "x^2+x+a^5"
    assert repr(al.embedding(GF(8, "x^3+x+1"), GF(8, "x^3+x^2+1"))).endswith("a -> a^5")
    b = GF(27, "x^3+2x^2+1").generator ** 2
    assert [(b**i).minimal_polynomial() for i in (1, 2, 4)] == ["x^3+2x^2+2x+2", "x^3+2x+2", "x^3+x^2+x+2"]
    aes = GF(256, "x^8+x^4+x^3+x+1")
    assert [int(field(0x80) * field(2)) for field in (GF(256), aes)] == [
        0x1D,
        0x1B,
    ] and not aes.generator.is_primitive()


def test_rings():
    def factors(n, q):
        return {str(factor).replace(" ", "") for factor, _ in CyclicRing(n, q).factorization()}

    assert al.cyclotomic_cosets(15, 2) == ((0,), (1, 2, 4, 8), (3, 6, 12, 9), (5, 10), (7, 14, 13, 11))
    assert factors(9, 2) == {"x+1", "x^2+x+1", "x^6+x^3+1"} and "x^11+x^10+x^6+x^5+x^4+x^2+1" in factors(23, 2)
    assert factors(11, 3) == {"x+2", "x^5+x^4+2x^3+x^2+2", "x^5+2x^3+x^2+2x+2"}
    assert [CyclicRing(*ring).number_of_ideals() for ring in ((90, 3), (15, 4), (127, 2), (255, 2))] == [
        10_000,
        512,
        524_288,
        2**35,
    ]
    assert CyclicRing(7, 2).ideal("1+x+x^3").idempotent.as_expr() == x + x**2 + x**4


def test_linear_codes():
    code = LinearCode(["100011", "010101", "001110"])
    assert code.minimum_distance() == 3 and code.coset_weight_distribution()[:3] == (1, 6, 1)
    assert list(code.coset_leaders("100100")) == ["100100", "010010", "001001"]
    assert al.correct_decoding_probability(code, 0.001) == pytest.approx(0.999986, abs=5e-7)
    code = LinearCode(["0000", "0111", "1011", "1100"])
    assert code.weight_enumerator() == x**4 + x**2 * y**2 + 2 * x * y**3
    assert al.undetected_error_probability(code) == (1 - p) ** 2 * p**2 + 2 * p**3 * (1 - p)
    assert al.correct_decoding_probability(code) == (1 - p) ** 4 + 3 * p * (1 - p) ** 3
    code = LinearCode(["0121", "2011"], q=3)
    assert code.is_perfect() and code.is_mds() and code.standard_form()[0] == ["1022", "0121"]
    assert LinearCode(["1100", "0011"]).standard_form()[1] == (0, 2, 1, 3)
    assert LinearCode.from_check_matrix(["001000", "100100", "110010", "010001"]).decode("111111") == "110101"


def test_block_codes_and_channels():
    code = BlockCode(["00000", "11100", "00111", "10101"])
    assert (code.is_linear(), code.minimum_distance(), code.rate, len(code.nearest_codewords("11001"))) == (
        False,
        2,
        Rational(2, 5),
        2,
    )
    for code in (BlockCode(["000", "111"]), al.repetition_code(3)):
        assert (
            code.decode("100") == "000" and code.most_probable_codeword("100", "1/4", {"000": 0.1, "111": 0.9}) == "111"
        )
    isbn, luhn = al.isbn10_code(), al.luhn_code(16)
    assert (
        (isbn.n, isbn.k, isbn.q, isbn.minimum_distance()) == (10, 9, 11, 2)
        and isbn.detects_transpositions()
        and "0-8044-2957-X" in isbn
    )
    assert (luhn.size, luhn.minimum_distance(), luhn.is_mds()) == (10**15, 2, True)
    source = [Rational(1, 2), Rational(1, 4), Rational(1, 8), Rational(1, 8)]
    assert (al.entropy(source), al.redundancy(source), al.coding_gain(al.hamming_code(3))) == (
        Rational(7, 4),
        Rational(1, 8),
        Rational(12, 7),
    )
    assert al.correct_decoding_probability(al.golay_code(24), 0.1, radius=3) == pytest.approx(0.785738, abs=5e-7)
    assert al.correct_decoding_probability(al.hamming_code(4), 0.1) == pytest.approx(0.549043, abs=5e-7)


def test_enumerators():
    assert al.hamming_code(3).weight_enumerator() == x**7 + 7 * x**4 * y**3 + 7 * x**3 * y**4 + y**7
    assert (
        al.gleason_decomposition(al.hamming_code(3).extended()).as_expr()
        == (x**2 + y**2) ** 4 - 4 * (x * y * (x**2 - y**2)) ** 2
    )
    assert al.golay_code(11).weight_distribution() == (1, 0, 0, 0, 0, 132, 132, 0, 330, 110, 0, 24)
    assert al.golay_code(11).dual().weight_distribution() == (1, 0, 0, 0, 0, 0, 132, 0, 0, 110, 0, 0)
    hamming = al.macwilliams(x**n + n * x ** ((n - 1) / 2) * y ** ((n + 1) / 2), q=2)
    assert simplify(hamming - ((x + y) ** n + n * (x + y) ** ((n - 1) / 2) * (x - y) ** ((n + 1) / 2)) / (n + 1)) == 0
    assert expand(al.macwilliams(x**n, q).subs({n: 2, q: 3})) == al.whole_space(2, 3).weight_enumerator()
    assert LinearCode(["1020", "0110"], 3).average_weight() == (4 - 1) * (1 - Rational(1, 3))
    assert al.sphere_size(90, 2) == 2**12 and not al.perfect_code_exists(90, 2)


def test_cyclic_codes():
    rows = census(7, 2)
    first, second = rows.filter(perfect=True, k=4)
    assert len(rows) == 8 and first.d == 3 and first.code.is_equivalent(second.code) and not rows.filter(k=[2, 5])
    code = CyclicCode(7, 2, "1+x+x^3")
    assert (
        str(code.encode("1011")) == "1111111" and code.encode("1100", systematic=True, order="descending") == "1100010"
    )
    code = CyclicCode(15, 2, "1+x+x^2+x^3+x^6")
    assert (code.k, code.minimum_distance(), code.burst_correcting_capability()) == (9, 3, 3)
    trapped = code.decoding("111011101100000", "error_trapping")
    assert (trapped.values["syndrome"], trapped.values["shifts"], trapped.codeword) == (
        "1+x+x^4+x^5",
        9,
        "111011000100000",
    )
    assert (
        code.interleaved(4).generator == "1+x^4+x^8+x^12+x^24"
        and code.interleaved(4).burst_correcting_capability() == 12
    )
    code = CyclicCode(13, 3, "2+2x+x^4+2x^5+x^6+x^7")
    assert (al.bch_bound(code).bound, code.minimum_distance()) == (5, 6)


def test_bch_and_reed_solomon():
    code = al.bch_code(15, 5)
    decoding = code.decoding("001110111000000", "quadratic")
    assert code.generator == "1+x^4+x^6+x^7+x^8" and code.burst_correcting_capability() == 4
    assert (decoding.values["S1"], decoding.values["S3"], decoding.codeword) == ("a^13", "a^10", "001100111001000")
    code = al.bch_code(127, 21).extended()
    assert (code.n, code.k, code.minimum_distance()) == (128, 64, 22)
    code = CyclicCode.from_zeros(5, 16, [1, 2, 3])
    assert (
        code.generator == "x^3+a^11x^2+a^2x+a^3"
        and code.minimum_distance() == 4
        and (code.binary_image().n, code.binary_image().k) == (20, 8)
    )
    code = al.reed_solomon_code(n=255, k=231, q=256)
    image = code.binary_image()
    assert (code.minimum_distance(), image.n, image.k) == (25, 2040, 1848) and image.burst_correcting_capability() >= 89
    code = CyclicCode(al.Polynomial("x^16+x^12+x^5+1").period(), 2, "x^16+x^12+x^5+1")
    assert (code.n, code.k, code.minimum_distance()) == (32767, 32751, 4)


def test_boolean_functions():
    f = al.BooleanFunction.from_expression("(v1 and v2) implies v3")
    assert f.truth_table == "11111101" and str(f) == "1 + v1v2 + v1v2v3"
    code = al.reed_muller_code(1, 5)
    assert (code.n, code.k, code.minimum_distance()) == (32, 6, 16) and al.reed_muller_code(5, 5).dual().k == 0
    assert al.reed_muller_code(3, 5).is_equivalent(al.hamming_code(5).extended())


def test_where_other_systems_have_gone_wrong():
    dual = al.bch_code(63, 9).dual()
    assert isinstance(dual, CyclicCode) and (dual.n, dual.k) == (63, 24)
    for zero in (LinearCode(["000"]), al.whole_space(3).dual(), al.whole_space(1).dual()):
        assert zero.k == 0 and not zero.is_perfect() and not zero.is_mds() and zero.decode([1] * zero.n).weight() == 0
    assert al.gilbert_varshamov_bound(3, 1, 2) == al.gilbert_varshamov_bound(3, 1, 2, linear=True) == 8
    code = al.bch_code(31, 9)
    assert code == al.bch_code(31, 11) and code.k == 11 and code.decode("1" * 5 + "0" * 26).weight() == 0
