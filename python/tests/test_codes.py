"""These tests cover codes as objects, their input, and lists and files of them."""

import itertools
import math
import os
import pickle

import numpy as np
import pytest

import codeclass as cc


def sample_codes():
    return [
        cc.LinearCode([[1, 2, 3, 0], [2, 3, 1, 1]], q=4),
        cc.LinearCode(check_matrix=[[1, 1, 0, 2]], q=3),
        cc.AdditiveCode([[1, 2, 3], [3, 0, 7]], q=9),
        cc.StabilizerCode(["-XZZXI", "IXZZX"]),
        cc.StabilizerCode([[1, 1, 1, 0, 0, 0], [0, 0, 0, 1, 2, 0]], q=3, layout="xz"),
        cc.CSSCode([[1, 1, 1, 1]], [[1, 1, 0, 0]]),
    ]


def test_codes_print_and_pickle():
    codes = sample_codes()
    assert list(map(repr, codes)) == [
        "<linear [4,2] code over GF(4)>",
        "<linear [4,3] code over GF(3)>",
        "<additive (3,3^2) code over GF(9)>",
        "<stabilizer [[5,3]] code over GF(2)>",
        "<stabilizer [[3,1]] code over GF(3)>",
        "<CSS [[4,2]] code over GF(2)>",
    ]
    copies = pickle.loads(pickle.dumps(sample_codes()))
    assert copies == codes
    assert len({*codes, *copies}) == len(codes)
    assert copies[3].paulis == ["-XZZXI", "IXZZX"]


def test_equality_ignores_the_generators():
    assert cc.LinearCode([[1, 1, 0], [0, 1, 1], [1, 0, 1]]) == cc.LinearCode(check_matrix=[[1] * 3])
    assert cc.AdditiveCode([[1, 2], [2, 3]], 4) == cc.AdditiveCode([[3, 1], [1, 2], [0, 0]], 4)
    assert cc.StabilizerCode(["X0*X1", "-YY"]) == cc.CSSCode([[1, 1]], [[1, 1]])
    assert cc.StabilizerCode([[1, 0, 1, 0]], layout="interleaved") == cc.StabilizerCode(["XX"])
    assert cc.LinearCode([[1, 1]]) != cc.LinearCode([[1, 1]], q=3)
    assert cc.LinearCode([[1, 1]]) != cc.AdditiveCode([[1, 1]])
    assert cc.LinearCode([[0, 0]]) != cc.LinearCode([[0]])


def test_a_code_shares_no_array_with_its_user():
    rows = np.array([[1, 1, 0]], np.uint8)
    code = cc.LinearCode(rows)
    rows[0, 2] = 1
    code.generator_matrix[0, 0] = 0
    assert code.generator_matrix.tolist() == [[1, 1, 0]]


def test_codes_without_rows():
    zero = cc.LinearCode(np.zeros((0, 3)))
    assert (zero.k, zero.generator_matrix.shape, zero.dual().k) == (0, (0, 3), 3)
    assert zero.automorphism_group().generators[0](zero) == zero
    idle = cc.StabilizerCode([], n=2)
    assert idle == cc.CSSCode(np.zeros((0, 2), int), np.zeros((0, 2), int))
    assert idle.automorphism_group().order == 72


@pytest.mark.parametrize(
    ("rows", "q", "cause"),
    [
        ([[1.0, 0.0]], 2, "float64"),
        (np.eye(2), 2, "float64"),
        ([[1, -1]], 3, "-1 is outside GF.3."),
        ([[1, 2]], None, "2 is outside GF.2."),
        ([[1, 256]], 256, "256 is outside"),
        ([[1, 2**70]], 2, "must be integers"),
        ([[1, None]], 2, "must be integers"),
        (["101"], 2, "must be integers"),
        ([[1, 0], [1]], 2, "differ in length"),
        ([1, 0], 2, "expected a matrix"),
        ([], 2, "expected a matrix"),
        ([[1]], 6, "prime power"),
        ([[1]], 2.0, "q must be an integer"),
        (None, 2, "either"),
    ],
)
def test_bad_matrices(rows, q, cause):
    with pytest.raises(cc.InputError, match=cause):
        cc.LinearCode(rows, q)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: cc.StabilizerCode(["XX", "ZI"]), "^the stabilizers number 1 and 2 do not commute"),
        (lambda: cc.StabilizerCode(["XQ"]), "no Pauli string"),
        (lambda: cc.StabilizerCode("XX ZZ"), "must be a list"),
        (lambda: cc.StabilizerCode([[1, 0]]), "layout"),
        (lambda: cc.StabilizerCode([[1, 0, 0]], layout="xz"), "2n columns"),
        (lambda: cc.StabilizerCode([[1, 0]], layout="xz", signs=[0]), "1 or -1"),
        (lambda: cc.StabilizerCode(["XX"], q=3), "for qubits"),
        (lambda: cc.CSSCode([[1, 1]], [[1, 0]]), "do not commute"),
        (lambda: cc.CSSCode([[1, 1]], [[1]]), "columns"),
        (lambda: cc.classes([[[1, 1]]]), "expected a code"),
        (lambda: cc.classes(sample_codes()), "cannot be mixed"),
        (lambda: list(cc.unique(sample_codes())), "cannot mix"),
    ],
)
def test_bad_codes(make, cause):
    with pytest.raises(cc.InputError, match=cause):
        make()


def test_words_and_invariants(hamming):
    assert np.count_nonzero(hamming.minimum_word()) == 3
    assert [hamming.has_distance_at_least(d) for d in (3, 4)] == [True, False]
    assert hamming.low_weight_words(3).sum(axis=1).tolist() == [3] * 7
    assert hamming.minimal_codewords().shape == (14, 7)
    assert hamming.weight_distribution(max_weight=3) == [1, 0, 0, 7]
    assert hamming.invariant("covering_radius") == 1
    assert hamming.invariant("generalized_weights") == [3, 5, 6, 7]
    assert hamming.automorphism_group(colours=[1] + [0] * 6).order == 24


def test_an_order_of_thousands_of_digits(mock_kernel, hamming):
    mock_kernel(f'{{"order":"1{"0" * 5000}","generators":[],"orbits":[]}}', '{"type":"finished"}')
    group = hamming.automorphism_group()
    assert group.order == 10**5000
    assert len(repr(group)) > 5000


def test_a_subgroup_has_no_order(hamming):
    steane = cc.CSSCode(hamming.check_matrix, hamming.check_matrix)
    group = steane.automorphism_group(tanner=True)
    assert not isinstance(group, cc.AutomorphismGroup)
    assert group.subgroup_order == 2 * math.factorial(3)
    with pytest.raises(cc.LimitError):
        _ = group.order


def test_keys_never_change():
    assert cc.canonical_keys(sample_codes()) == [code.canonical_key() for code in sample_codes()]
    assert cc.canonical_keys(sample_codes()) == [
        "codeclass/linear/v1/semilinear/q4/n4/1000.0111",
        "codeclass/linear/v1/semilinear/q3/n4/1020.0120.0001",
        "codeclass/additive/v1/q9/n3/468.011",
        "codeclass/stabilizer/v1/clifford/q2/n5/1010000011.0111100010",
        "codeclass/stabilizer/v1/clifford/q3/n3/101222.012000",
        "codeclass/css/v1/clifford/q2/n4/11110000.00001100",
    ]


def test_keys_name_the_equivalence():
    code = cc.LinearCode([[1, 1]], q=4)
    choices = [
        {},
        {"equivalence": "monomial"},
        {"form": "hermitian"},
        {"canonical_form": 2},
        {"canonizer": "nauty"},
        {"colours": [0, 1]},
    ]
    assert len({code.canonical_key(**options) for options in choices}) == len(choices)
    assert "/hadamard/" in cc.StabilizerCode(["XX"]).canonical_key(gates="hadamard")
    assert cc.LinearCode([[1, 16]], 17).canonical_key().endswith("/q17/n2/0101")


def test_lists_agree_with_a_count(monkeypatch):
    monkeypatch.setattr("codeclass._lists._ENTRIES_PER_BATCH", 100)
    blocks = itertools.product(range(3), repeat=4)
    codes = [cc.LinearCode([[1, 0, a, b], [0, 1, c, d]], q=3) for a, b, c, d in blocks]
    labels, representatives, isometries = cc.classes(codes)
    assert len(representatives) == cc.count(4, 2, q=3, dual_distance=1)
    assert [g(code) for g, code in zip(isometries, codes)] == [representatives[i] for i in labels]
    assert list(cc.unique(iter(codes))) == representatives
    assert len(set(cc.canonical_forms(codes))) == len(representatives)
    assert (cc.classes([]), cc.canonical_forms([])) == (([], [], []), [])


def test_unique_is_lazy(hamming):
    assert next(cc.unique(itertools.repeat(hamming))) is hamming


@pytest.mark.parametrize("name", ["-", "a b;$(c)'\"\n", "é", os.fsdecode(b"\xff"), "selfDual"])
def test_file_names(name, hamming, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cc.write(name, hamming, format="plain")
    assert os.listdir() == [name]
    assert cc.read(name, from_="plain") == [hamming]


def test_reading(tmp_path):
    path = tmp_path / "codes.txt"
    path.write_text("1 0 2\n0 1 1\nsee the table on page seven\n")
    with pytest.warns(cc.CodeClassWarning, match="page seven") as warnings:
        (code,) = cc.read(path, q=3, attributes=["dual_distance"])
    assert warnings[0].filename == __file__
    assert code.attributes == {"dual_distance": 3}
    with pytest.raises(cc.InputError, match="missingFile"):
        cc.read(tmp_path / "missingFile")
