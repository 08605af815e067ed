"""These tests cover the objects of SciPy, galois and Sage. Each is skipped without its library."""

import numpy as np
import pytest

import codeclass as cc

# The coefficients of these polynomials run upwards. None of them is a Conway polynomial.
OTHER_MODULI = {8: [1, 0, 1, 1], 9: [1, 0, 1]}


def test_scipy(hamming):
    sparse = pytest.importorskip("scipy.sparse")
    checks = sparse.csr_matrix(hamming.check_matrix)
    assert cc.LinearCode(check_matrix=checks) == hamming
    assert cc.CSSCode(checks, checks.tocoo()).distance() == 3


def galois_field(q, modulus=None):
    galois = pytest.importorskip("galois")
    polynomial = modulus and modulus[::-1]
    return galois.GF(q, irreducible_poly=polynomial, compile="python-calculate")


@pytest.mark.parametrize(("q", "modulus"), [(3, None), (8, None), (9, None), *OTHER_MODULI.items()])
def test_galois(q, modulus):
    field = galois_field(q, modulus)
    rows = field.Random((3, 7), seed=q)
    code = cc.LinearCode(rows)
    # The elimination of galois commutes with the translation only if that respects the arithmetic.
    assert np.array_equal(cc.to_field(code.generator_matrix, field), rows.row_space())
    assert cc.LinearCode(list(rows)) == cc.LinearCode([list(row) for row in rows]) == code
    assert modulus or cc.LinearCode(rows.tolist(), q) == code
    g = code.canonical_isometry()
    assert type(g(rows)) is field
    assert cc.LinearCode(g(rows)) == g(code)


def test_galois_is_never_guessed():
    field, other = galois_field(8), galois_field(8, OTHER_MODULI[8])
    with pytest.raises(cc.InputError, match="q is 9"):
        cc.LinearCode(field([[1, 2]]), q=9)
    for rows in ([field([1, 2]), other([1, 2])], [[field(2), 2]]):
        with pytest.raises(cc.InputError, match="mix"):
            cc.LinearCode(rows)


@pytest.mark.parametrize(
    ("q", "modulus"), [*((q, None) for q in (2, 3, 4, 8, 9)), *OTHER_MODULI.items()]
)
def test_sage(q, modulus):
    sage = pytest.importorskip("sage.all")
    sage.set_random_seed(q)
    field = sage.GF(q, "a", modulus=modulus)
    theirs = sage.codes.random_linear_code(field, 7, 3)
    rows = theirs.generator_matrix()
    code = cc.LinearCode(theirs)
    assert cc.to_field(code.generator_matrix, field) == rows.echelon_form()
    assert cc.LinearCode(rows.rows()) == cc.LinearCode([list(row) for row in rows]) == code
    group = code.automorphism_group()
    assert group.order == theirs.automorphism_group_gens()[1]
    assert all(g(row) in theirs for g in group.generators for row in rows)


def test_sage_integers():
    sage = pytest.importorskip("sage.all")
    assert cc.LinearCode(sage.matrix([[1, 2]]), sage.ZZ(3)) == cc.LinearCode([[1, 2]], 3)
    assert cc.count(sage.ZZ(7), sage.ZZ(4), sage.ZZ(3), time_limit=sage.RR(60)) == 1
    with pytest.raises(cc.InputError, match="finite field"):
        cc.LinearCode(sage.matrix(sage.Zmod(4), [[1, 2]]), 4)
