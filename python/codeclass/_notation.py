"""This module translates names and values between Python and the kernel's JSON.

The kernel writes names in camelCase, large integers as decimal strings, and coordinates from 1.
"""

from __future__ import annotations

import math
import numbers
import operator
import os
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from ._errors import InputError

# A record is a JSON object of the protocol (doc/protocol.xml).
Record = dict[str, Any]


def camel_case(name: str) -> str:
    """Returns the kernel's name for a Python name. A keyword such as `from` is written `from_`."""
    first, *others = name.split("_")
    return first + "".join(word.capitalize() for word in others)


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda capital: f"_{capital[0].lower()}", name)


def integer_of(digits: str) -> int:
    """Returns the value of a decimal string. Unlike int(), this takes more than 4300 digits."""
    return int(Decimal(digits))


def decoded(value: Any) -> Any:
    """Returns a part of a reply with names in snake_case, and integers for decimal strings."""
    if isinstance(value, dict):
        return {
            snake_case(name): item if name == "checksum" else decoded(item)
            for name, item in value.items()
            if name != "type"
        }
    if isinstance(value, list):
        return [decoded(item) for item in value]
    return integer_of(value) if isinstance(value, str) and value.isdecimal() else value


def checked_integer(value: Any, what: str) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise InputError(f"{what} must be an integer, not {value!r}") from None


def checked_permutation(images: Any) -> tuple[int, ...]:
    """Returns the list of the images of 0, 1, ... under a permutation, or raises InputError."""
    try:
        permutation = tuple(map(operator.index, images))
        if sorted(permutation) == list(range(len(permutation))):
            return permutation
    except TypeError:
        pass
    raise InputError(f"a permutation must list the images of 0, 1, ..., n - 1, unlike {images!r}")


def encoded_options(options: Mapping[str, Any]) -> Record:
    """Returns the options as a request holds them, without those that are None.

    The kernel judges all names and values.
    """
    return {
        camel_case(name): _encoded_option(name, value)
        for name, value in options.items()
        if value is not None
    }


def _encoded_option(name: str, value: Any) -> Any:
    if name == "permutations":
        return ";".join(_cycles(checked_permutation(images)) for images in value) or "()"
    if name in ("by", "attributes"):
        return [camel_case(str(word)) for word in ([value] if isinstance(value, str) else value)]
    return _encoded_value(name, value)


def _encoded_value(name: str, value: Any) -> Any:
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.tolist()
    if isinstance(value, (str, bool)):
        return value
    if isinstance(value, numbers.Integral):
        return int(value) if abs(int(value)) < 2**63 else str(Decimal(int(value)))
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else str(float(value))
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    # This serves the isometries in the option automorphisms.
    if hasattr(value, "_record"):
        return value._record()
    if isinstance(value, Iterable) and not isinstance(value, Mapping):
        return [_encoded_value(name, item) for item in value]
    raise InputError(f"the option {name} cannot have the value {value!r}")


def _cycles(permutation: tuple[int, ...]) -> str:
    """Writes a permutation as a product of disjoint cycles, on points that count from 1."""
    unvisited = dict(enumerate(permutation))
    text = ""
    for point in range(len(permutation)):
        cycle = []
        while point in unvisited:
            cycle.append(str(point + 1))
            point = unvisited.pop(point)
        text += f"({','.join(cycle)})" if len(cycle) > 1 else ""
    return text or "()"
