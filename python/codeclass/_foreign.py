"""This module translates between the kernel's field elements and those of galois and Sage.

Both libraries build GF(p^e) as GF(p)[x] modulo a polynomial that the user may choose. The
translation is the isomorphism that sends x to the root of that polynomial with the least number in
the kernel's field. For the Conway polynomial, which is their default, this is the kernel's own
generator. Neither library is imported here: whoever has one of its objects has imported it already.
"""

from __future__ import annotations

import functools
import sys
from typing import Any

import numpy as np

from ._errors import InputError
from ._fields import Elements, Field, Integers, digits_of, field_of


def is_instance(value: Any, module: str, name: str) -> bool:
    """Does what isinstance() does, for a class whose module need not be installed."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _is_galois_field(field: Any) -> bool:
    return isinstance(field, type) and hasattr(field, "irreducible_poly")


def order_of(field: Any) -> int:
    return int(field.order if _is_galois_field(field) else field.order())


def _values_at(field: Field, polynomials: Integers, points: Integers | int) -> Elements:
    """Evaluates polynomials, whose coefficients run upwards along the last axis."""
    values: Any = 0
    for coefficients in polynomials.T[::-1]:
        values = field.sums[field.products[values, points], coefficients]
    return np.asarray(values)


def _kernel_numbers(q: int, modulus: list[int]) -> Elements:
    """Returns the kernel's number of each polynomial in x, in the order of their base-p digits."""
    field = field_of(q)
    elements = np.arange(q)
    root = int(np.flatnonzero(_values_at(field, np.array(modulus), elements) == 0)[0])
    return _values_at(field, digits_of(elements, field.characteristic, field.degree), root)


@functools.cache
def _galois_numbers(field: Any) -> Elements:
    """Returns the kernel's number for each of the integers by which galois writes the elements."""
    return _kernel_numbers(field.order, field.irreducible_poly.coeffs.tolist()[::-1])


@functools.cache
def _sage_numbers(field: Any) -> dict[Any, int]:
    """Returns the kernel's number for each element of a finite field of Sage."""
    if not is_instance(field, "sage.rings.finite_rings.finite_field_base", "FiniteField"):
        raise InputError(f"expected a finite field of galois or Sage, not {field}")
    q = order_of(field)
    numbers = _kernel_numbers(q, [int(c) for c in field.modulus().list()])
    polynomials = digits_of(np.arange(q), int(field.characteristic()), int(field.degree()))
    return {
        sum(c * field.gen() ** i for i, c in enumerate(coefficients)): number
        for coefficients, number in zip(polynomials.tolist(), numbers.tolist())
    }


def from_foreign(value: Any) -> tuple[Any, Any]:
    """Returns the kernel's numbers for an array or element of galois or Sage, and its field.

    Sage's integers become Python's, and any other value stays as it is. The field is then None.
    """
    if is_instance(value, "galois", "FieldArray"):
        field: Any = type(value)
        return _galois_numbers(field)[np.asarray(value, np.int64)], field
    if is_instance(value, "sage.coding.linear_code", "AbstractLinearCode"):
        value = value.generator_matrix()
    if is_instance(value, "sage.structure.element", "Matrix"):
        ring, entries, shape = value.base_ring(), value.list(), value.dimensions()
    elif is_instance(value, "sage.structure.element", "Vector"):
        ring, entries, shape = value.base_ring(), value.list(), (len(value),)
    elif is_instance(value, "sage.structure.element", "RingElement"):
        ring, entries, shape = value.parent(), [value], ()
    else:
        return value, None
    if is_instance(ring, "sage.rings.integer_ring", "IntegerRing_class"):
        return np.reshape([int(entry) for entry in entries], shape), None
    numbers = _sage_numbers(ring)
    return np.array([numbers[entry] for entry in entries], np.uint8).reshape(shape), ring


def to_field(entries: Any, field: Any) -> Any:
    """Returns a word or a matrix of this package as one over a field of galois or Sage.

    This reverses the translation by which the package takes objects over that field.
    """
    array = np.asarray(entries)
    is_galois = _is_galois_field(field)
    elements: dict[int, Any]
    if is_galois:
        elements = {number: i for i, number in enumerate(_galois_numbers(field).tolist())}
    else:
        elements = {number: element for element, number in _sage_numbers(field).items()}
    try:
        translated = [elements[number] for number in array.ravel().tolist()]
    except KeyError as error:
        raise InputError(f"the entry {error} is no element of GF({len(elements)})") from None
    if is_galois:
        return field(np.array(translated, np.int64).reshape(array.shape))
    # In Sage, F ** n is a space of vectors, and F ** (m, n) one of matrices.
    return (field ** (array.shape if array.ndim == 2 else array.size))(translated)
