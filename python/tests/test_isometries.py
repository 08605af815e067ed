"""These tests cover the algebra of isometries, and check circuits by a dense simulation."""

import functools
import pickle

import numpy as np
import pytest

import codeclass as cc

# These unitary matrices are those of Stim's reference of gates.
GATES = {
    "I": np.eye(2),
    "X": np.array([[0, 1], [1, 0]]),
    "Y": np.array([[0, -1j], [1j, 0]]),
    "Z": np.diag([1, -1]),
    "H": np.array([[1, 1], [1, -1]]) / np.sqrt(2),
    "S": np.diag([1, 1j]),
    "SQRT_X": np.array([[1 + 1j, 1 - 1j], [1 - 1j, 1 + 1j]]) / 2,
    "C_XYZ": np.array([[1 - 1j, -1 - 1j], [1 - 1j, 1 + 1j]]) / 2,
    "C_ZYX": np.array([[1 + 1j, 1 + 1j], [-1 + 1j, 1 - 1j]]) / 2,
}


def operator_of(pauli):
    factors = [GATES[letter] for letter in pauli.lstrip("-")]
    return (-1 if pauli.startswith("-") else 1) * functools.reduce(np.kron, factors)


def projector_of(paulis):
    operators = [operator_of(pauli) for pauli in paulis]
    return functools.reduce(np.matmul, [(np.eye(len(P)) + P) / 2 for P in operators])


def unitary_of(circuit, n):
    # Axis i of this array is qubit i of the output.
    unitary = np.eye(2**n).reshape([2] * n + [2**n])
    for gate, *targets in map(str.split, circuit.splitlines()):
        qubits = list(map(int, targets))
        if gate == "SWAP":
            for first, second in zip(qubits[::2], qubits[1::2]):
                unitary = unitary.swapaxes(first, second)
        else:
            for qubit in qubits:
                unitary = np.moveaxis(np.tensordot(GATES[gate], unitary, (1, qubit)), 0, qubit)
    return unitary.reshape(2**n, 2**n)


def with_random_signs(code, random):
    return [random.choice(["", "-"]) + pauli for pauli in code.paulis]


def random_element(generators, random):
    factors = [generators[i] for i in random.integers(len(generators), size=25)]
    return functools.reduce(cc.Isometry.then, factors)


def test_circuits_restore_the_signs():
    random = np.random.default_rng(1)
    all_isometries = cc.StabilizerCode([], n=4).automorphism_group().generators
    used_gates = set()
    for code in cc.classify_stabilizer(4, range(3)):
        source = with_random_signs(code, random)
        signed = cc.StabilizerCode(source)
        moved = random_element(all_isometries, random)
        cases = [(g, source) for g in code.automorphism_group().generators]
        for g, target in [*cases, (moved, with_random_signs(moved(code), random))]:
            circuit = signed.circuit(g, None if target is source else cc.StabilizerCode(target))
            U = unitary_of(circuit, 4)
            assert np.allclose(U @ projector_of(source) @ U.conj().T, projector_of(target))
            # The circuit is this very isometry, and not another one between the two codes.
            for pauli in ["XIII", "IZII", "IIXI", "IIIZ", "ZXZX"]:
                overlap = np.trace(U @ operator_of(pauli) @ U.conj().T @ operator_of(g(pauli)))
                assert np.isclose(abs(overlap), 16)
            used_gates.update(line.split()[0] for line in circuit.splitlines())
    assert used_gates == {*GATES, "SWAP"}


def test_circuits_of_dependent_stabilizers():
    bell = cc.StabilizerCode(["XX", "ZZ", "-YY", "II"])
    for g in bell.automorphism_group().generators:
        U = unitary_of(bell.circuit(g), 2)
        assert np.allclose(U @ projector_of(bell.paulis) @ U.conj().T, projector_of(bell.paulis))
    with pytest.raises(cc.InputError, match="contradictory"):
        cc.StabilizerCode(["XX", "ZZ", "YY"]).circuit(g)
    with pytest.raises(cc.InputError, match="does not map"):
        bell.circuit(g, to=cc.StabilizerCode(["XI", "IX"]))
    with pytest.raises(cc.InputError, match="3 qubits"):
        cc.StabilizerCode(["XXX"]).circuit(g)


def test_logical_actions():
    code = cc.CSSCode([[1, 1, 1, 1]], [[1, 1, 1, 1]])
    group = code.automorphism_group(logical=True)
    logicals = code.logical_operators()
    assert np.array_equal(logicals, group.logical_operators)
    stabilizer = cc.LinearCode(code.generator_matrix)
    for g, action in zip(group.generators, group.logical_actions):
        differences = (g(logicals) + action @ logicals) % 2
        assert not (differences @ stabilizer.check_matrix.T % 2).any()


@pytest.mark.parametrize(
    ("make", "q"),
    [
        *[(cc.LinearCode, q) for q in (2, 5, 8, 9, 256)],
        *[(cc.AdditiveCode, q) for q in (3, 4, 8, 9)],
        *[(functools.partial(cc.StabilizerCode, layout="xz"), q) for q in (2, 3, 5)],
    ],
)
def test_isometries_form_a_group_that_acts(make, q):
    random = np.random.default_rng(q)
    generators = make([[0] * 6], q).automorphism_group().generators
    words = random.integers(q, size=(5, 6))
    for _ in range(5):
        g, h = random_element(generators, random), random_element(generators, random)
        assert np.array_equal((g @ h)(words), g(h(words)))
        assert np.array_equal(g.inverse()(g(words)), words)
        assert np.array_equal(g(words[0]), g(words)[0])
        assert g**-3 @ g @ g == g.inverse() == pickle.loads(pickle.dumps(g.inverse()))
        assert len({g**0, h @ h.inverse()}) == 1
        # The kernel applies isometries by its own code, so this compares the two conventions.
        code = make(words[:1], q)
        assert code.canonical_isometry()(code) == g(code).canonical_form()
        assert code.isometry_to(g(code))(code) == g(code)


def test_an_isometry_of_the_user():
    g = cc.LinearIsometry([1, 2, 0], [1, 2, 3], frobenius=1, q=4)
    assert g([2, 1, 0]).tolist() == [0, 3, 2]
    assert repr(g) == "LinearIsometry([1, 2, 0], [1, 2, 3], 1, q=4)"
    for bad in [
        lambda: cc.LinearIsometry([1, 2, 3]),
        lambda: cc.LinearIsometry([0, 1], [1, 0]),
        lambda: g([1, 1]),
        lambda: g(cc.LinearCode([[1, 1, 1]])),
        lambda: g @ cc.LinearIsometry([0, 1, 2]),
    ]:
        with pytest.raises(cc.InputError):
            bad()


def test_the_image_of_a_css_code_need_not_be_one():
    code = cc.CSSCode([[1, 1]], [[1, 1]])
    other = cc.StabilizerCode(["XZ", "ZX"])
    assert type(code.isometry_to(other)(code)) is cc.StabilizerCode
    assert type(code.canonical_isometry()(code)) is cc.CSSCode
    assert (code.hx.tolist(), code.hz.tolist()) == ([[1, 1]], [[1, 1]])
