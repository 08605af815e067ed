"""This module holds the tables of GF(q) that the kernel supplies.

An element of GF(p^e) is the integer whose base-p digits are its coefficients in 1, z, ..., z^(e-1),
where z is a root of the Conway polynomial. So in a prime field it is the residue itself.
"""

from __future__ import annotations

import functools
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._protocol import Request, ask

# The package stores elements as bytes. It gives them to users in a wider type, in which their own
# sums and products do not overflow.
Elements = NDArray[np.uint8]
Integers = NDArray[np.int64]


class Field(NamedTuple):
    """Here sums[a, b] is a + b, products[a, b] is a b, and frobenius[f, a] is a^(p^f)."""

    characteristic: int
    degree: int
    sums: Elements
    products: Elements
    inverses: Elements
    frobenius: Elements


@functools.cache
def field_of(q: int) -> Field:
    """Returns the tables of GF(q), or raises InputError if the kernel has no such field."""
    _, last = ask(Request("field", {"q": q}))
    sums, products, frobenius = (
        np.array(last[name], np.uint8) for name in ("sums", "products", "frobenius")
    )
    inverses = (products == 1).argmax(axis=1).astype(np.uint8)
    return Field(last["characteristic"], len(frobenius), sums, products, inverses, frobenius)


def digits_of(elements: Integers | Elements, p: int, count: int) -> Integers:
    """Returns the base-p digits of each element along a new last axis, the lowest first."""
    return np.asarray(elements[..., None] // p ** np.arange(count) % p, np.int64)
