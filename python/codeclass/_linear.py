"""This module has the class of linear codes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ._code import Code
from ._errors import InputError
from ._fields import Elements, Integers
from ._isometries import LinearIsometry
from ._matrices import checked_matrix, matrix_of_reply
from ._notation import Record


class LinearCode(Code[LinearIsometry]):
    """This is a subspace of GF(q)^n, given by a generator matrix or by a parity-check matrix.

    The matrix may be a list of rows, a NumPy array, a sparse matrix of SciPy, an array of galois,
    or a matrix or code of Sage. Its rows may be dependent. Objects of galois and Sage know their
    field, and otherwise q is 2 unless it is given.
    """

    _kind = "linear"
    _rows_member = "generator"
    # This is set if the rows are parity checks.
    _has_checks = False

    def __init__(
        self, generator_matrix: Any = None, q: int | None = None, *, check_matrix: Any = None
    ) -> None:
        if (generator_matrix is None) == (check_matrix is None):
            raise InputError("a linear code needs either a generator matrix or a check_matrix")
        self._has_checks = check_matrix is not None
        rows, q, _ = checked_matrix(check_matrix if self._has_checks else generator_matrix, q)
        super().__init__(q, rows)

    @classmethod
    def _of_record(cls, record: Record) -> LinearCode:
        code = super()._of_record(record)
        # The kernel always writes a linear code by its reduced echelon basis.
        code._known_basis = code._rows
        return code

    def _record(self) -> Record:
        member = "checkMatrix" if self._has_checks else "generator"
        return {"q": self.q, "n": self.n, member: self._rows.tolist()}

    def _isometry(self, record: Record) -> LinearIsometry:
        return LinearIsometry._of_record(self.q, record)

    def _mapped(self, images_of: Callable[[Elements], Elements]) -> LinearCode:
        generators = self._basis() if self._has_checks else self._rows
        return self._of_rows(self.q, images_of(generators), self._k)

    def __repr__(self) -> str:
        return f"<linear [{self.n},{self.k}] code over GF({self.q})>"

    def dual(self) -> LinearCode:
        """Returns the Euclidean dual."""
        dual = self._of_rows(self.q, self._rows)
        dual._has_checks = not self._has_checks
        return dual

    @property
    def check_matrix(self) -> Integers:
        """This is a new array with the reduced echelon basis of the dual."""
        return self.dual().generator_matrix

    def low_weight_words(self, max_weight: int, **options: Any) -> Integers:
        """Returns the non-zero words of at most this weight as rows, up to scalar multiples."""
        record = self._result("weights", dict(max_weight=max_weight, words=True, **options))
        return matrix_of_reply(record["words"], self.n).astype(np.int64)

    def minimal_codewords(self, **options: Any) -> Integers:
        """Returns the words of minimal support as rows, up to scalar multiples."""
        return matrix_of_reply(self._result("minimal", options)["words"], self.n).astype(np.int64)
