"""These tests send malformed requests to the commands that the kernel has for this package."""

import pytest

import codeclass as cc
from codeclass._protocol import Request, ask

PAIR = {"paulis": ["XX"]}
CIRCUIT = {"permutation": [2, 1], "gates": ["I", "I"], "signs": [[1], [1]]}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"permutation": [1, 1]}, "needs a permutation"),
        ({"permutation": [0, 1]}, "needs a permutation"),
        ({"permutation": [1]}, "a gate and a position"),
        ({"gates": ["I", "T"]}, "the gate T"),
        ({"gates": [1, 2]}, "needs the lists"),
        ({"signs": [[1]]}, "needs the lists"),
        ({"signs": [[1], [0]]}, "1 or -1"),
        ({"signs": [[1], [1, 1]]}, "1 or -1"),
    ],
)
def test_bad_circuits(changes, cause):
    request = Request("circuit", {"stabilizer": True}, [PAIR, PAIR], circuit=CIRCUIT | changes)
    with pytest.raises(cc.InputError, match=cause):
        ask(request)


@pytest.mark.parametrize(
    ("command", "options", "codes", "cause"),
    [
        ("circuit", {"stabilizer": True}, [PAIR], "two stabilizer codes"),
        ("circuit", {"stabilizer": True}, [PAIR, PAIR], "needs the lists"),
        ("basis", {}, [{"generator": [[1]]}], "convert"),
        ("basis", {"additive": True, "logical": True}, [{"basis": [[1]]}], "does not apply"),
        ("field", {}, [], "needs the option q"),
    ],
)
def test_bad_requests(command, options, codes, cause):
    with pytest.raises(cc.InputError, match=cause):
        ask(Request(command, options, codes))
