"""These tests cover the searches, their options, and the ways in which they can end."""

import itertools
import pickle

import numpy as np
import pytest

import codeclass as cc


def test_options_take_python_values(tmp_path):
    assert cc.count(np.int64(7), np.array([3, 4]), 3, verify=np.True_, threads=None) == 5
    assert cc.count(7, 4, 3, time_limit=float("inf"), report=tmp_path / "report") == 1
    assert (tmp_path / "report").exists()
    assert cc.count(22, 1, min_group_order=10**20) == 1


def test_prescribed_groups_count_from_zero():
    shift = [1, 2, 3, 4, 5, 6, 0]
    for options in [{"permutations": [shift]}, {"automorphisms": [cc.LinearIsometry(shift)]}]:
        (code,) = cc.classify(7, 4, **options)
        assert cc.LinearIsometry(shift)(code) == code
    with pytest.raises(cc.InputError, match="images of 0"):
        cc.count(3, 1, permutations=[[2, 3, 1]])


def test_attributes_and_report():
    search = cc.classify(7, 4, 3, attributes=["group_order"], verify=True)
    assert search.report is None
    assert [code.attributes for code in search] == [{"group_order": 168}]
    assert list(search) == []
    assert (search.report["count"], search.report["group"]["equivalence"]) == (1, "semilinear")
    assert search.report["verification"]


def test_other_kinds_of_codes():
    (steane,) = cc.classify_css(7, 1, 3)
    assert cc.LinearCode(steane.hx).weight_distribution()[4] == 7
    assert cc.count_css(7, 1, 3) == 1
    assert len(set(cc.classify_additive(4, 4, q=4))) == cc.count_additive(4, 4, q=4) == 70
    table = cc.table(5, range(5), stabilizer=True)
    assert [table[5, k] for k in range(5)] == [11, 36, 40, 19, 5]
    assert "total 111" in repr(table)
    five = cc.optimal(5, 1, stabilizer=True)
    assert five.normalizer_weight_distribution() == [1, 0, 0, 30, 15, 18]


def test_related_codes(hamming):
    (extended,) = cc.extend(hamming, 8, 4, 4, as_="punctured")
    assert list(cc.subcodes(hamming, 3, 4)) == [hamming.dual()]
    assert [code.distance() for code in cc.supercodes([hamming.dual()], 4, 3)] == [3]
    assert [code.distance() for code in cc.neighbours(extended, 4)] == [4]


def test_finding():
    assert cc.find(7, 4, 4) is None
    assert [len(cc.find_several(number, 7, 3, 3)) for number in (2, 9)] == [2, 4]
    with pytest.raises(cc.StoppedError, match="shard"):
        cc.find(7, 4, 4, shard=(0, 2))


def test_tables():
    table = cc.table([7, 8], 4, 3, by="dual_distance")
    assert table.rows[0] == {"n": 7, "k": 4, "dual_distance": 4, "count": 1}
    assert (table[8, 4], table.total) == (5, 6)
    assert "7,4,4,1" in table.format("csv")
    with pytest.raises(KeyError):
        table[9, 4]
    best = cc.optimal_table([7, 8], 4, classes=True)
    assert (best[8, 4]["upper"], best[8, 4]["classes"], best[8, 4]["code"].distance()) == (4, 1, 4)
    assert "4(1)" in repr(best)


def test_estimate():
    assert cc.estimate(7, 4, 3).count == 1


def test_hereditary_filter_may_call_the_package():
    def is_even(code):
        return not any(code.weight_distribution()[1::2])

    assert cc.count(8, 3, hereditary_filter=is_even) == cc.count(8, 3, even=True)
    with pytest.raises(ZeroDivisionError):
        cc.count(8, 3, hereditary_filter=lambda code: 1 / 0)
    with pytest.raises(cc.InputError, match="True or False"):
        cc.count(8, 3, hereditary_filter=lambda code: None)


def test_errors_name_options_in_snake_case():
    with pytest.raises(cc.InputError, match=r"self_duel.*self_dual"):
        cc.count(8, 4, self_duel=True)


def test_a_limit_is_no_bad_input():
    with pytest.raises(cc.LimitError, match="beyond the limits"):
        cc.count(100, 50, 3)
    with pytest.raises(cc.LimitError, match="covering radius"):
        cc.LinearCode([[1] * 80]).invariant("covering_radius")


def test_a_stopped_search_never_reads_as_finished():
    search = cc.classify(9, 4, limit=2)
    assert len(list(itertools.islice(search, 2))) == 2
    with pytest.raises(cc.StoppedError) as caught:
        next(search)
    assert pickle.loads(pickle.dumps(caught.value)).reason == "limit"
    with pytest.raises(cc.StoppedError):
        list(search)


def test_time_limits():
    with pytest.raises(cc.StoppedError) as caught:
        cc.count(24, 12, 4, time_limit=0.01)
    assert caught.value.reason == "time_limit"
    code = cc.LinearCode(np.random.default_rng(1).integers(2, size=(150, 300)))
    lower, upper = code.distance_bounds(time_limit=0.01)
    assert lower < upper
    with pytest.raises(cc.StoppedError):
        code.distance(time_limit=0.01)
    with pytest.warns(cc.CodeClassWarning, match="undecided"):
        cell = cc.optimal_table(32, 14, time_limit=0.01, q=3)[32, 14]
    assert cell["lower"] < cell["upper"]
