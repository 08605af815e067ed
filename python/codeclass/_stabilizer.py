"""This module has the classes of stabilizer codes and of CSS codes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from ._code import Code, request_on
from ._errors import InputError
from ._fields import Elements, Integers
from ._isometries import CliffordIsometry
from ._matrices import checked_matrix, matrix_of_reply
from ._notation import Record, integer_of
from ._paulis import pauli_string, record_of_paulis
from ._protocol import Request, ask


class StabilizerCode(Code[CliffordIsometry]):
    """This is an [[n,k]] stabilizer code on qudits of a prime dimension q.

    The stabilizers may be dependent. On qubits they may be Pauli strings, such as "XZZXI", "-XZZX_"
    or "X0*Z8". Sparse strings need `n` if they leave out the last qubit. Otherwise they are the
    rows of a symplectic matrix, whose `layout` must be given as "xz", "zx" or "interleaved", and
    whose `signs` are 1 unless given. Every word or matrix that is returned has the layout X|Z.

    Only circuit() heeds the signs. Equality, equivalence and isometries ignore them.
    """

    _kind = "stabilizer"
    _rows_member = "stabilizers"
    _columns_per_coordinate = 2
    # If this is None, all signs are 1.
    _signs: tuple[int, ...] | None = None

    def __init__(
        self,
        stabilizers: Any,
        q: int | None = None,
        *,
        n: int | None = None,
        layout: str | None = None,
        signs: Sequence[int] | None = None,
    ) -> None:
        if isinstance(stabilizers, str):
            raise InputError(f"the stabilizers must be a list, such as {stabilizers.split()}")
        if layout is None:
            paulis = _checked_paulis(stabilizers)
            if q not in (None, 2) or signs is not None:
                raise InputError("Pauli strings are for qubits, and carry their own signs")
            record = record_of_paulis(paulis, n)
            signs = [-1 if pauli.startswith("-") else 1 for pauli in paulis]
        else:
            record = _record_of_matrix(stabilizers, q, layout)
            if n not in (None, record["n"]):
                raise InputError(f"n is {n}, but the matrix has {record['n']} qudits")
        rows = matrix_of_reply(record["stabilizers"], 2 * record["n"])
        super().__init__(record["q"], rows, record["k"])
        if signs is not None:
            if len(signs) != len(rows) or not set(signs) <= {1, -1}:
                raise InputError("signs must list 1 or -1 for each stabilizer")
            self._signs = tuple(map(int, signs))

    def _isometry(self, record: Record) -> CliffordIsometry:
        return CliffordIsometry._of_record(self.q, record)

    def __repr__(self) -> str:
        kind = "CSS" if self._kind == "css" else "stabilizer"
        return f"<{kind} [[{self.n},{self.k}]] code over GF({self.q})>"

    @property
    def check_matrix(self) -> Integers:
        """This is a new array with the stabilizers as they were given, in rows X|Z."""
        return self._rows.astype(np.int64)

    @property
    def signs(self) -> list[int]:
        """These are the signs of the rows of check_matrix, in which x = z = 1 stands for Y."""
        return list(self._signs or [1] * len(self._rows))

    @property
    def paulis(self) -> list[str]:
        """These are the stabilizers of a code on qubits as dense strings, with their signs."""
        if self.q != 2:
            raise InputError("Pauli strings are for qubits: see the attribute check_matrix")
        return [
            ("-" if sign < 0 else "") + pauli_string(row)
            for sign, row in zip(self.signs, self._rows)
        ]

    def logical_operators(self) -> Integers:
        """Returns the logical operators X_1, ..., X_k, Z_1, ..., Z_k as rows X|Z."""
        record = self._result("basis", {"logical": True})
        return matrix_of_reply(record["logicals"], 2 * self.n).astype(np.int64)

    def normalizer_weight_distribution(self, **options: Any) -> list[int]:
        """Does for the normalizer what weight_distribution() does for the stabilizer."""
        record = self._result("weights", options)
        return list(map(integer_of, record["normalizerWeightDistribution"]))

    def circuit(self, isometry: CliffordIsometry, to: StabilizerCode | None = None) -> str:
        """Returns an automorphism of a code on qubits as a circuit in Stim's text format.

        The circuit applies the gates, swaps the qubits, and ends with Pauli gates that restore the
        signs of all stabilizers. Those are determined only up to a logical Pauli operator. If `to`
        is given, the isometry must map this code onto that one, whose signs are then reached.
        """
        if not isinstance(isometry, CliffordIsometry):
            raise InputError(f"a circuit needs an isometry of stabilizer codes, not {isometry!r}")
        target = self if to is None else to
        if not isinstance(target, StabilizerCode):
            raise InputError(f"a circuit must lead to a stabilizer code, not to {to!r}")
        circuit = {
            "permutation": [position + 1 for position in isometry.permutation],
            "gates": isometry.gates,
            "signs": [self.signs, target.signs],
        }
        _, last = ask(request_on([self, target], "circuit", {}, circuit=circuit))
        return str(last["text"])


class CSSCode(StabilizerCode):
    """This is the stabilizer code with the X checks `hx` and the Z checks `hz`.

    The matrices and q are given as for a LinearCode. The image under an isometry is a CSSCode if
    each check is mapped to an X check or a Z check, and otherwise a StabilizerCode. The two classes
    have different canonical forms and keys.
    """

    _kind = "css"

    def __init__(self, hx: Any, hz: Any, q: int | None = None) -> None:
        x_checks, q, _ = checked_matrix(hx, q)
        z_checks, _, _ = checked_matrix(hz, q)
        if x_checks.shape[1] != z_checks.shape[1]:
            raise InputError(f"hx has {x_checks.shape[1]} columns, but hz has {z_checks.shape[1]}")
        rows = np.block([[x_checks, np.zeros_like(x_checks)], [np.zeros_like(z_checks), z_checks]])
        super().__init__(rows, q, layout="xz")

    def _mapped(self, images_of: Callable[[Elements], Elements]) -> StabilizerCode:
        rows = images_of(self._rows)
        has_x, has_z = (half.any(axis=1) for half in np.hsplit(rows, 2))
        kind = StabilizerCode if (has_x & has_z).any() else CSSCode
        return kind._of_rows(self.q, rows, self._k)

    @property
    def hx(self) -> Integers:
        """This is a new array with the non-zero X checks."""
        return _non_zero_rows(self.check_matrix[:, : self.n])

    @property
    def hz(self) -> Integers:
        """This is a new array with the non-zero Z checks."""
        return _non_zero_rows(self.check_matrix[:, self.n :])


def _checked_paulis(stabilizers: Any) -> list[str]:
    paulis = list(stabilizers) if isinstance(stabilizers, Iterable) else [stabilizers]
    if not all(isinstance(pauli, str) for pauli in paulis):
        raise InputError(
            'give Pauli strings, or a matrix with its layout: "xz", "zx" or "interleaved"'
        )
    return paulis


def _record_of_matrix(matrix: Any, q: int | None, layout: str) -> Record:
    """Returns the kernel's record of the code, once it has checked that the rows commute."""
    rows, q, _ = checked_matrix(matrix, q)
    # A record without rows must state its length. Otherwise the kernel refuses an odd width.
    code = {
        "q": q,
        "stabilizers": rows.tolist(),
        **({} if len(rows) else {"n": rows.shape[1] // 2}),
    }
    (record,), _ = ask(Request("convert", {"stabilizer": True, "layout": layout}, [code]))
    return record


def _non_zero_rows(matrix: Integers) -> Integers:
    return matrix[np.flatnonzero(matrix.any(axis=1))]
