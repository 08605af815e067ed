"""These isometries compose, invert, and act on codes and words, by the kernel's tables."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

from ._code import Code
from ._errors import InputError
from ._fields import Elements, Integers, digits_of, field_of
from ._foreign import to_field
from ._matrices import checked_entries
from ._notation import Record, checked_integer, checked_permutation
from ._paulis import pauli_string, record_of_paulis

SameIsometry = TypeVar("SameIsometry", bound="Isometry")

# These are Stim's names of the Clifford gates on a qubit, by the entries of their matrices.
_GATE_NAMES: dict[tuple[int, ...], str] = {
    (1, 0, 0, 1): "I",
    (0, 1, 1, 0): "H",
    (1, 1, 0, 1): "S",
    (1, 0, 1, 1): "SQRT_X",
    (1, 1, 1, 0): "C_XYZ",
    (0, 1, 1, 1): "C_ZYX",
}


class Isometry(ABC):
    """An isometry changes entry i of a word, and then moves it to the position permutation[i].

    It is called on a code, a word, or a matrix of words. As for functions, `g @ h` applies h first,
    and `g.then(h)` applies g first. Isometries are immutable, and can be compared and hashed.
    """

    # The isometry acts on the codes of these kinds.
    _kinds: tuple[str, ...]
    _columns_per_coordinate = 1

    def __init__(self, q: int, permutation: Sequence[int]) -> None:
        self._q = q
        self._permutation = tuple(permutation)

    @property
    def q(self) -> int:
        return self._q

    @property
    def n(self) -> int:
        return len(self._permutation)

    @property
    def permutation(self) -> list[int]:
        return list(self._permutation)

    @abstractmethod
    def _changed(self, words: Elements) -> Elements:
        """Returns the words with their entries changed, but not yet moved."""

    @abstractmethod
    def _then(self: SameIsometry, other: SameIsometry) -> SameIsometry:
        """Does what then() does, for an isometry of the same type, field and length."""

    @abstractmethod
    def _changes(self) -> object:
        """Returns a hashable value that determines how the entries are changed."""

    @abstractmethod
    def inverse(self: SameIsometry) -> SameIsometry:
        """Returns the isometry that undoes this one."""

    def then(self: SameIsometry, other: SameIsometry) -> SameIsometry:
        """Returns the isometry that applies this one, and then the other."""
        if type(other) is not type(self) or (other.q, other.n) != (self.q, self.n):
            raise InputError("only isometries of one kind, field and length can be composed")
        return self._then(other)

    def __matmul__(self: SameIsometry, other: SameIsometry) -> SameIsometry:
        return other.then(self) if isinstance(other, Isometry) else NotImplemented

    def __pow__(self: SameIsometry, exponent: int) -> SameIsometry:
        if exponent == 0:
            return self._then(self.inverse())
        if exponent < 0:
            return self.inverse() ** -exponent
        half = self ** (exponent // 2)
        return half._then(half)._then(self) if exponent % 2 else half._then(half)

    def __call__(self, argument: Any) -> Any:
        """Returns the image of a code, or of words. Words of galois or Sage stay in their field."""
        if isinstance(argument, Code):
            return self._image_of_code(argument)
        words, _, foreign_field = checked_entries(argument, self.q)
        width = self.n * self._columns_per_coordinate
        if words.ndim not in (1, 2) or words.shape[-1] != width:
            raise InputError(f"expected words of {width} entries, but the shape is {words.shape}")
        images = self._images(words).astype(np.int64)
        return images if foreign_field is None else to_field(images, foreign_field)

    def _image_of_code(self, code: Code[Any]) -> Code[Any]:
        if code._kind not in self._kinds or (code.q, code.n) != (self.q, self.n):
            raise InputError(
                f"an isometry of {self._kinds[0]} codes with q = {self.q} and n = {self.n} "
                f"cannot act on {code!r}"
            )
        return code._mapped(self._images)

    def _images(self, words: Elements) -> Elements:
        # A row X|Z consists of two blocks of n entries, which are moved alike.
        blocks = self._changed(words).reshape(-1, self.n)
        return blocks[:, self._inverse_permutation()].reshape(words.shape)

    def _inverse_permutation(self) -> Integers:
        return np.argsort(self._permutation).astype(np.int64)

    def _permutation_then(self, other: Isometry) -> list[int]:
        return [other._permutation[position] for position in self._permutation]

    def _identity(self) -> tuple[object, ...]:
        return type(self), self.q, self._permutation, self._changes()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Isometry):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())


class LinearIsometry(Isometry):
    """This raises entry i to the power p^frobenius, multiplies it by scalars[i], and moves it.

    Here p is the characteristic. If no scalars are given, all are 1.
    """

    _kinds = ("linear",)

    def __init__(
        self,
        permutation: Sequence[int],
        scalars: Any = None,
        frobenius: int = 0,
        q: int | None = None,
    ) -> None:
        permutation = checked_permutation(permutation)
        factors, q, _ = checked_entries([1] * len(permutation) if scalars is None else scalars, q)
        if factors.shape != (len(permutation),) or not factors.all():
            raise InputError("an isometry needs a non-zero scalar for each coordinate")
        super().__init__(q, permutation)
        self._scalars = factors
        self._frobenius = checked_integer(frobenius, "frobenius") % field_of(q).degree

    @classmethod
    def _of_parts(
        cls, q: int, permutation: Sequence[int], scalars: Elements, frobenius: int
    ) -> LinearIsometry:
        """Returns the isometry of parts that need no check."""
        isometry = cls.__new__(cls)
        Isometry.__init__(isometry, q, permutation)
        isometry._scalars, isometry._frobenius = scalars, frobenius
        return isometry

    @classmethod
    def _of_record(cls, q: int, record: Record) -> LinearIsometry:
        permutation = [position - 1 for position in record["permutation"]]
        scalars = np.array(record["scalars"], np.uint8)
        return cls._of_parts(q, permutation, scalars, record["frobenius"])

    def _record(self) -> Record:
        positions = [position + 1 for position in self._permutation]
        return {"permutation": positions, "scalars": self.scalars, "frobenius": self.frobenius}

    @property
    def scalars(self) -> list[int]:
        return list(self._scalars.tobytes())

    @property
    def frobenius(self) -> int:
        return self._frobenius

    def _changes(self) -> object:
        return self._scalars.tobytes(), self._frobenius

    def _changed(self, words: Elements) -> Elements:
        field = field_of(self.q)
        return np.asarray(field.products[self._scalars, field.frobenius[self._frobenius][words]])

    def _then(self, other: LinearIsometry) -> LinearIsometry:
        field = field_of(self.q)
        raised = field.frobenius[other._frobenius][self._scalars]
        scalars = field.products[raised, other._scalars[self.permutation]]
        frobenius = (self._frobenius + other._frobenius) % field.degree
        return self._of_parts(self.q, self._permutation_then(other), scalars, frobenius)

    def inverse(self) -> LinearIsometry:
        field = field_of(self.q)
        sources = self._inverse_permutation()
        frobenius = -self._frobenius % field.degree
        scalars = field.frobenius[frobenius][field.inverses[self._scalars[sources]]]
        return self._of_parts(self.q, sources.tolist(), scalars, frobenius)

    def __repr__(self) -> str:
        if self.q == 2:
            return f"LinearIsometry({self.permutation})"
        return f"LinearIsometry({self.permutation}, {self.scalars}, {self.frobenius}, q={self.q})"


SameMatrixIsometry = TypeVar("SameMatrixIsometry", bound="_MatrixIsometry")


class _MatrixIsometry(Isometry):
    """This multiplies the row of the digits of entry i by matrices[i] over GF(p), and moves it."""

    def __init__(self, q: int, permutation: Sequence[int], matrices: Integers) -> None:
        super().__init__(q, permutation)
        self._matrices = matrices

    @classmethod
    def _of_record(cls: type[SameMatrixIsometry], q: int, record: Record) -> SameMatrixIsometry:
        permutation = [position - 1 for position in record["permutation"]]
        return cls(q, permutation, np.array(record["matrices"], np.int64))

    @property
    def matrices(self) -> Integers:
        return self._matrices.copy()

    @property
    def _p(self) -> int:
        return field_of(self.q).characteristic

    def _changes(self) -> object:
        return self._matrices.tobytes()

    def _changed_digits(self, digits: Integers | Elements) -> Integers:
        """Takes words whose last two axes run over the coordinates and the digits."""
        return np.asarray(np.einsum("...ij,ijk->...ik", digits, self._matrices) % self._p)

    def _then(self: SameMatrixIsometry, other: SameMatrixIsometry) -> SameMatrixIsometry:
        matrices = self._matrices @ other._matrices[self.permutation] % self._p
        return type(self)(self.q, self._permutation_then(other), matrices)

    def inverse(self: SameMatrixIsometry) -> SameMatrixIsometry:
        # Row j of an inverse matrix is that row of digits which is mapped to the unit vector j.
        p, size = self._p, self._matrices.shape[1]
        all_rows = digits_of(np.arange(p**size), p, size)
        units = p ** np.arange(size)
        sources = self._inverse_permutation()
        images = (all_rows @ self._matrices[sources] % p) @ units
        return type(self)(self.q, sources.tolist(), all_rows[np.argsort(images)[:, units]])

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.permutation} with matrices {self._matrices.tolist()}>"


class AdditiveIsometry(_MatrixIsometry):
    """This is an isometry of additive codes, as their methods return it.

    The base-p digits of entry i, the lowest first, are multiplied by matrices[i] from the right.
    """

    _kinds = ("additive",)

    def _changed(self, words: Elements) -> Elements:
        p, size = self._p, self._matrices.shape[1]
        digits = self._changed_digits(digits_of(words, p, size))
        return np.asarray(digits @ p ** np.arange(size), np.uint8)


class CliffordIsometry(_MatrixIsometry):
    """This is an isometry of stabilizer codes, as their methods return it. It ignores signs.

    It applies a Clifford gate to each qudit i, which multiplies (x, z) by matrices[i] from the
    right, and then permutes the qudits. A word is a row X|Z, or on qubits also a Pauli string.
    """

    _kinds = ("stabilizer", "css")
    _columns_per_coordinate = 2

    @property
    def gates(self) -> list[str]:
        """These are Stim's names of the gates on the qubits."""
        if self.q != 2:
            raise InputError("only gates on qubits have names: see the attribute matrices")
        return [_GATE_NAMES[tuple(entries)] for entries in self._matrices.reshape(-1, 4).tolist()]

    def _changed(self, words: Elements) -> Elements:
        pairs = words.reshape(-1, 2, self.n).swapaxes(1, 2)
        return self._changed_digits(pairs).swapaxes(1, 2).reshape(words.shape).astype(np.uint8)

    def __call__(self, argument: Any) -> Any:
        if not isinstance(argument, str):
            return super().__call__(argument)
        if self.q != 2:
            raise InputError("Pauli strings are for qubits: give a row X|Z")
        (row,) = record_of_paulis([argument], self.n)["stabilizers"]
        return pauli_string(self._images(np.array(row, np.uint8)))

    def __repr__(self) -> str:
        if self.q != 2:
            return super().__repr__()
        return f"<CliffordIsometry {self.permutation} with gates {' '.join(self.gates)}>"
