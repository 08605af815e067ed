"""This module checks the matrices and words that users give. All other modules trust them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ._errors import InputError
from ._fields import Elements, field_of
from ._foreign import from_foreign, order_of
from ._notation import checked_integer


class Entries(NamedTuple):
    """This is an array over GF(q), with the field of galois or Sage that it came from, or None."""

    array: Elements
    q: int
    foreign_field: Any


def checked_entries(value: Any, q: int | None) -> Entries:
    """Returns a copy of a word or a matrix in the kernel's numbering, or raises InputError.

    If q is None, it is the order of the entries' field, or 2 for plain integers.
    """
    fields: set[Any] = set()
    is_plain = type(value) is np.ndarray and value.dtype != object
    array = value if is_plain else _array_of(_translated(value, fields))
    if len(fields) > 1:
        raise InputError(
            "the entries mix different fields, or field elements with integers other than 0 and 1"
        )
    foreign_field = fields.pop() if fields else None
    own_order = None if foreign_field is None else order_of(foreign_field)
    q = (own_order or 2) if q is None else checked_integer(q, "q")
    if own_order not in (None, q):
        raise InputError(f"the entries lie in GF({own_order}), but q is {q}")
    field_of(q)
    if array.size > 0:
        _check_elements(array, q)
    return Entries(array.astype(np.uint8), q, foreign_field)


def checked_matrix(value: Any, q: int | None) -> Entries:
    """Does what checked_entries() does, for a matrix with at least one column."""
    entries = checked_entries(value, q)
    if entries.array.ndim != 2 or entries.array.shape[1] == 0:
        raise InputError(
            f"expected a matrix, but its shape is {entries.array.shape}: give a list of rows, "
            "and for a matrix without rows a zero row"
        )
    return entries


def _translated(value: Any, fields: set[Any]) -> Any:
    """Returns the value with the kernel's numbers for its elements, and collects their fields.

    An integer above 1 counts as of the field None, since it means different things to the kernel
    and to Sage.
    """
    if isinstance(value, np.ndarray) and value.dtype == object:
        value = value.tolist()
    if isinstance(value, (list, tuple)):
        if not set(map(type, value)) <= {int}:
            return [_translated(item, fields) for item in value]
        if max(value, default=0) > 1:
            fields.add(None)
        return value
    # SciPy's sparse matrices and arrays have the method toarray.
    numbers, field = from_foreign(value.toarray() if hasattr(value, "toarray") else value)
    array = _array_of(numbers)
    if field is not None or (array.dtype.kind in "iu" and (array > 1).any()):
        fields.add(field)
    return array


def _array_of(value: Any) -> Any:
    try:
        return np.asarray(value)
    except ValueError:
        raise InputError("the rows of the matrix differ in length") from None


def _check_elements(array: Any, q: int) -> None:
    if array.dtype.kind not in "biu":
        raise InputError(
            f"the entries must be integers from 0 to {q - 1}, or elements of a finite field, "
            f"but they have the type {array.dtype}"
        )
    if array.min() < 0 or array.max() >= q:
        entry = array[(array < 0) | (array >= q)][0]
        advice = "reduce negative entries" if entry < 0 else "check q"
        raise InputError(
            f"the entry {entry} is outside GF({q}), whose elements are 0 to {q - 1}: {advice}"
        )


def matrix_of_reply(rows: list[list[int]], columns: int) -> Elements:
    """Returns a matrix that the kernel has sent, and that may have no rows."""
    return np.array(rows, np.uint8).reshape(len(rows), columns)
