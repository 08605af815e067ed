"""This module has the class of additive codes."""

from __future__ import annotations

from typing import Any

from ._code import Code
from ._fields import field_of
from ._isometries import AdditiveIsometry
from ._matrices import checked_matrix
from ._notation import Record


class AdditiveCode(Code[AdditiveIsometry]):
    """This is the subgroup of GF(q)^n that the rows generate, with p^k words in characteristic p.

    The matrix and q are given as for a LinearCode.
    """

    _kind = "additive"
    _rows_member = "basis"

    def __init__(self, generator_matrix: Any, q: int | None = None) -> None:
        rows, q, _ = checked_matrix(generator_matrix, q)
        super().__init__(q, rows)

    def _isometry(self, record: Record) -> AdditiveIsometry:
        return AdditiveIsometry._of_record(self.q, record)

    def __repr__(self) -> str:
        p = field_of(self.q).characteristic
        return f"<additive ({self.n},{p}^{self.k}) code over GF({self.q})>"
