"""These are the examples of the guide and of the public interface. They use no private name."""

import doctest
from pathlib import Path

import codeclass as cc

HAMMING = [
    [1, 0, 0, 0, 0, 1, 1],
    [0, 1, 0, 0, 1, 0, 1],
    [0, 0, 1, 0, 1, 1, 0],
    [0, 0, 0, 1, 1, 1, 1],
]
SIMPLEX = [[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]]


def test_guide(tmp_path, monkeypatch):
    guide = Path(__file__).resolve().parents[1] / "README.md"
    monkeypatch.chdir(tmp_path)
    failed, attempted = doctest.testfile(str(guide), module_relative=False)
    assert (failed, attempted > 0) == (0, True)


def test_searches():
    (golay,) = cc.classify(24, 12, 8)
    assert golay.weight_distribution()[8] == 759
    assert cc.count(16, 8, self_dual=True) == 7
    assert cc.find(32, 16, 8).distance() == 8
    assert cc.optimal(16, 6, q=3).distance() == 7
    assert cc.table([14, 15], 5, 3)[14, 5] == 12836


def test_linear_codes():
    C = cc.LinearCode(HAMMING, q=2)
    assert (C.n, C.k, C.q) == (7, 4, 2)
    assert C.generator_matrix.tolist() == HAMMING
    assert C.check_matrix.tolist() == SIMPLEX
    assert cc.LinearCode(check_matrix=SIMPLEX) == C
    assert (C.distance(), C.distance_bounds(time_limit=10)) == (3, (3, 3))
    assert C.weight_distribution() == [1, 0, 0, 7, 7, 0, 0, 1]
    group = C.automorphism_group()
    assert (group.order, group.orbits) == (168, [list(range(7))])
    assert {g(C) for g in group.generators} == {C}

    D = cc.LinearCode([row[1:] + row[:1] for row in HAMMING])
    g = C.isometry_to(D)
    assert g(C) == D != C
    assert not (D.check_matrix @ g(HAMMING[0]) % 2).any()
    assert C.isometry_to(C.dual()) is None
    assert C.canonical_form() == D.canonical_form()
    assert C.canonical_key() == D.canonical_key()

    labels, representatives, isometries = cc.classes([C, C.dual(), D])
    assert (labels, representatives) == ([0, 1, 0], [C, C.dual()])
    assert isometries[2](D) == C


def test_other_kinds(tmp_path):
    five = cc.StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"])
    steane = cc.CSSCode(SIMPLEX, SIMPLEX)
    hexacode = cc.AdditiveCode(
        [
            [1, 0, 0, 1, 2, 2],
            [0, 1, 0, 2, 1, 2],
            [0, 0, 1, 2, 2, 1],
            [2, 0, 0, 2, 3, 3],
            [0, 2, 0, 3, 2, 3],
            [0, 0, 2, 3, 3, 2],
        ],
        q=4,
    )
    facts = [
        (C.n, C.k, C.distance(), C.automorphism_group().order) for C in (five, steane, hexacode)
    ]
    assert facts == [(5, 1, 3, 360), (7, 1, 3, 1008), (6, 6, 4, 2160)]

    codes = list(cc.classify_stabilizer(7, 1, 3))
    assert len(codes) == cc.count_stabilizer(7, 1, 3) == 19
    cc.write(tmp_path / "codes", codes)
    assert cc.read(tmp_path / "codes", stabilizer=True) == codes
